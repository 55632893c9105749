import { present } from '../../../math/lists';
import { toDigits } from '../../../math/scalars';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { isRotation, namedDofs } from '../../../scenario/dofs';
import {
  displacementKind,
  initialDofs,
  initialValues,
  listInitial,
  moveInitial,
  tidyInitial,
  type InitialKind,
} from '../../../scenario/edits/initial-edits';
import { removeStaticLoad } from '../../../scenario/edits/load-edits';
import { twinsOf } from '../../../scenario/edits/dead-loads';
import { dropStarters } from '../../../scenario/edits/starters';
import { count } from '../../../scenario/schema/fields';
import { scaleOf } from '../../../scenario/units';
import { bindTo } from '../../bind';
import { LabelledNumber, LabelledSelect, Select } from '../../controls/Fields';
import { dofUnits } from '../../dof-units';
import { editParts } from '../edit-model';
import { EditTable, type Column } from '../EditTable';
import { AddButton, FormGroup, RemoveButton } from '../FormGroup';
import { FollowsStatically, InitialField } from './InitialField';
import { likelyDof } from './likely-dof';
import { describeLoad } from './load-words';
import { USUAL_MOTION } from './MotionFields';

type ModeStart = NonNullable<NonNullable<Runnable['initial']>['mode']>;

function InitialTable({ scenario }: { scenario: Runnable }) {
  const rows = initialDofs(scenario);
  const dofs = namedDofs(scenario.model);
  const unused = dofs.filter((dof) => !rows.includes(dof));
  const next = likelyDof(scenario, unused);
  const column = (name: string, kind: InitialKind): Column<string> => {
    const units = new Set(rows.map((dof) => dofUnits(scenario, dof)[kind === 'velocity' ? 'v' : 'u']));
    return {
      heading: `${name} (${[...units].join(', ')})`,
      cell: (dof, _, label) => <InitialField {...{ scenario, kind, dof, label }} />,
    };
  };
  const kind = displacementKind(scenario);
  const hasBoth = kind !== 'static' && initialValues(scenario, 'static').size > 0;
  const columns = present<Column<string>>(
    {
      heading: 'DOF',
      cell: (dof, _, label) => (
        <Select
          label={label}
          value={dof}
          options={[dof, ...unused]}
          onChange={(to) => editParts((draft) => moveInitial(draft, dof, to))}
        />
      ),
    },
    hasBoth && column('Held at', 'static'),
    column('Displacement', kind),
    column('Velocity', 'velocity'),
  );
  return (
    <>
      <EditTable
        noun="initial condition"
        items={rows}
        columns={columns}
        onAdd={next === undefined ? undefined : () => editParts((draft) => listInitial(draft, next))}
        onRemove={(i) => editParts((draft) => moveInitial(draft, rows[i]))}
      />
      {rows.length > 0 && dofs.length > 1 && <FollowsStatically scenario={scenario} />}
    </>
  );
}

function setMode(mode?: ModeStart): void {
  editParts((draft) => {
    if (mode) dropStarters(draft);
    (draft.initial ??= {}).mode = mode && Object.assign(draft.initial.mode ?? {}, mode);
    tidyInitial(draft);
  });
}

function ModeFields({ scenario }: { scenario: Runnable }) {
  const { model, initial } = scenario;
  const dofs = namedDofs(model);
  if (!initial?.mode) {
    const at = likelyDof(scenario, dofs);
    if (at === undefined || (dofs.length < 2 && model.kind !== 'frame')) return null;
    const displacement = toDigits(
      USUAL_MOTION.displacement / (isRotation(model, at) ? 1 : scaleOf(scenario).metres),
      1,
    );
    return (
      <AddButton onClick={() => setMode({ number: 1, at, displacement })}>Start in a mode’s shape</AddButton>
    );
  }
  const { mode } = initial;
  const bind = bindTo(mode, (change) => setMode({ ...mode, ...change }), ['initial', 'mode']);
  return (
    <div className="form-item stack" role="group" aria-label="Start in a mode’s shape">
      <div className="row">
        <LabelledNumber label="Mode" rule={count} {...bind('number')} />
        <LabelledSelect label="Scaled at" options={dofs} {...bind('at')} />
        <LabelledNumber label={`to (${dofUnits(scenario, mode.at).u})`} {...bind('displacement')} />
        <RemoveButton label="Remove the start in a mode’s shape" onClick={() => setMode()} />
      </div>
    </div>
  );
}

/** The loads that hold the structure at its start and are then let go. Dead loads stay, and are among the loads. */
function ReleasedLoads({ scenario }: { scenario: Runnable }) {
  const twins = twinsOf(scenario);
  return scenario.initial?.static?.loads?.map(
    (load, i) =>
      !twins.includes(i) && (
        <div key={i} className="form-item row item-heading">
          <p className="grow">
            {describeLoad(scenario, load)}
            <span className="soft">, released at t = 0</span>
          </p>
          <RemoveButton
            label={`Remove released load ${i + 1}`}
            onClick={() => editParts((draft) => removeStaticLoad(draft, i))}
          />
        </div>
      ),
  );
}

export function InitialForm({ scenario }: { scenario: Runnable }) {
  return (
    <FormGroup title="Initial conditions">
      <InitialTable scenario={scenario} />
      <ReleasedLoads scenario={scenario} />
      <ModeFields scenario={scenario} />
    </FormGroup>
  );
}
