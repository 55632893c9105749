import type { Runnable } from '../../scenario/examples/example';
import { namedDofs } from '../../scenario/dofs';
import { dropStarterPulse } from '../../scenario/edits/edits';
import { LIMITS } from '../../scenario/schema/limits';
import { editScenario } from '../../state/store';
import { bindTo } from '../bind';
import { LabelledNumber, LabelledSelect } from '../controls/Fields';
import { dofUnits } from '../dof-units';
import { GroundRecordButtons, LoadRecordButton } from '../records/RecordButtons';
import { columnsFor } from './columns';
import { EditTable } from './EditTable';
import { HistoryFields } from './HistoryFields';
import { HistoryPreview } from './HistoryPreview';
import { AddButton, FormGroup, RemoveButton } from './FormGroup';
import { startingHistory } from '../../scenario/history';
import { isNodal } from '../../scenario/model';

type Load = NonNullable<Runnable['loads']>[number];
type Ground = NonNullable<Runnable['ground']>;

/** Each preview is a chart, so a long list of loads has them only at its head. */
const PREVIEWED = 8;

export function LoadsForm({ scenario }: { scenario: Runnable }) {
  const { loads = [], model, time } = scenario;
  const dofs = namedDofs(model);
  const setLoads = (next: Load[]) =>
    editScenario((draft) => {
      draft.loads = next;
      dropStarterPulse(draft);
    });
  const add = () =>
    setLoads([...loads, { at: dofs[0], scale: loads.at(-1)?.scale ?? 1, history: { kind: 'constant' } }]);
  return (
    <FormGroup title="Loads">
      {loads.map((load, i) => {
        if (!isNodal(load)) return null;
        const bind = bindTo(load, (change) => setLoads(loads.with(i, { ...load, ...change })), ['loads', i]);
        const unit = dofUnits(scenario, load.at).load;
        return (
          <div key={i} className="form-item stack" role="group" aria-label={`Load ${i + 1}`}>
            <div className="row">
              <LabelledSelect label="Acts on" options={dofs} {...bind('at')} />
              <LabelledNumber label={`Size (${unit})`} {...bind('scale')} />
              <RemoveButton label={`Remove load ${i + 1}`} onClick={() => setLoads(loads.toSpliced(i, 1))} />
            </div>
            <HistoryFields duration={time.duration} {...bind('history')} />
            <div className="row">
              <LoadRecordButton index={i} />
            </div>
            {i < PREVIEWED && <HistoryPreview {...load} unit={unit} duration={time.duration} />}
          </div>
        );
      })}
      <AddButton disabled={dofs.length === 0 || loads.length >= LIMITS.loads} onClick={add}>
        Add load
      </AddButton>
    </FormGroup>
  );
}

const setGround = (next: Runnable['ground']) => editScenario((draft) => (draft.ground = next));

function GroundFields({ scenario: { model, time }, ground }: { scenario: Runnable; ground: Ground }) {
  const bind = bindTo(ground, (change) => setGround({ ...ground, ...change }), ['ground']);
  const hasValues = 'values' in ground.history || 'points' in ground.history;
  return (
    <div className="form-item stack" role="group" aria-label="Ground motion">
      {ground.label && <p className="truncate">{ground.label}</p>}
      <div className="row">
        <LabelledNumber label={hasValues ? 'Factor on the values, in g' : 'Peak (g)'} {...bind('scale', 1)} />
        {(model.kind === 'frame' || ground.direction === 'y') && (
          <LabelledSelect label="Direction" options={['x', 'y']} {...bind('direction', 'x')} />
        )}
        <RemoveButton label="Remove the ground motion" onClick={() => setGround(undefined)} />
      </div>
      <HistoryFields
        {...bind('history')}
        duration={time.duration}
        onChange={(history) => setGround({ ...ground, history, label: undefined })}
      />
      <HistoryPreview {...ground} unit="g" duration={time.duration} />
    </div>
  );
}

export function GroundForm({ scenario }: { scenario: Runnable }) {
  const { ground, time } = scenario;
  const add = () => setGround({ scale: 0.2, history: startingHistory('sine', time.duration) });
  return (
    <FormGroup title="Ground motion">
      {ground && <GroundFields scenario={scenario} ground={ground} />}
      <div className="row wrap">
        {!ground && <AddButton onClick={add}>Add ground motion</AddButton>}
        <GroundRecordButtons />
      </div>
    </FormGroup>
  );
}

export function InitialForm({ scenario }: { scenario: Runnable }) {
  const { displacement = {}, velocity = {} } = scenario.initial ?? {};
  const given = [new Map(Object.entries(displacement)), new Map(Object.entries(velocity))];
  const rows = [...new Set(given.flatMap((values) => [...values.keys()]))].map((dof) => ({
    dof,
    u: given[0].get(dof) ?? 0,
    v: given[1].get(dof) ?? 0,
  }));
  const unused = namedDofs(scenario.model).filter((dof) => !given.some((values) => values.has(dof)));
  const setRows = (next: typeof rows) =>
    editScenario((draft) => {
      draft.initial = {
        displacement: Object.fromEntries(next.map(({ dof, u }) => [dof, u])),
        velocity: Object.fromEntries(next.filter(({ v }) => v !== 0).map(({ dof, v }) => [dof, v])),
      };
    });
  const unitList = (key: 'u' | 'v') =>
    [...new Set(rows.map(({ dof }) => dofUnits(scenario, dof)[key]))].join(', ');
  const column = columnsFor<(typeof rows)[number]>((i, change) =>
    setRows(rows.with(i, { ...rows[i], ...change })),
  );

  return (
    <FormGroup title="Initial conditions">
      <EditTable
        noun="initial condition"
        items={rows}
        columns={[
          column.choice('DOF', 'dof', ({ dof }) => [dof, ...unused]),
          column.number(`Displacement (${unitList('u')})`, 'u'),
          column.number(`Velocity (${unitList('v')})`, 'v'),
        ]}
        onAdd={unused.length > 0 ? () => setRows([...rows, { dof: unused[0], u: 0, v: 0 }]) : undefined}
        onRemove={(i) => setRows(rows.toSpliced(i, 1))}
      />
    </FormGroup>
  );
}
