import { Plus, X } from 'lucide-react';
import type { Runnable } from '../../scenario/examples/example';
import { namedDofs } from '../../scenario/dofs';
import { dropStarterPulse } from '../../scenario/edits/edits';
import { LIMITS } from '../../scenario/schema/limits';
import { editScenario } from '../../state/store';
import { Button } from '../controls/Button';
import { LabelledNumber, LabelledSelect, Select } from '../controls/Fields';
import { NumberField } from '../controls/NumberField';
import { dofUnits } from '../dof-units';
import { GroundRecordButtons, LoadRecordButton } from '../records/RecordButtons';
import { EditTable } from './EditTable';
import { HistoryFields, startingHistory } from './HistoryFields';
import { HistoryPreview } from './HistoryPreview';
import { FormGroup } from './FormGroup';

type Load = NonNullable<Runnable['loads']>[number];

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
  const update = (i: number, change: Partial<Load>) => setLoads(loads.with(i, { ...loads[i], ...change }));
  const add = () =>
    setLoads([...loads, { at: dofs[0], scale: loads.at(-1)?.scale ?? 1, history: { kind: 'constant' } }]);
  return (
    <FormGroup title="Loads">
      {loads.map(({ at, scale, history }, i) => (
        <div key={i} className="form-item stack" role="group" aria-label={`Load ${i + 1}`}>
          <div className="row">
            <LabelledSelect
              label="Acts on"
              value={at}
              options={dofs}
              onChange={(dof) => update(i, { at: dof })}
            />
            <LabelledNumber
              label={`Size (${dofUnits(scenario, at).load})`}
              value={scale}
              onChange={(value) => update(i, { scale: value })}
            />
            <Button
              look="quiet"
              icon={X}
              label={`Remove load ${i + 1}`}
              onClick={() => setLoads(loads.toSpliced(i, 1))}
            />
          </div>
          <HistoryFields
            history={history}
            duration={time.duration}
            onChange={(next) => update(i, { history: next })}
          />
          <div className="row">
            <LoadRecordButton index={i} />
          </div>
          {i < PREVIEWED && (
            <HistoryPreview
              history={history}
              scale={scale}
              unit={dofUnits(scenario, at).load}
              duration={time.duration}
            />
          )}
        </div>
      ))}
      <Button
        className="start"
        icon={Plus}
        disabled={dofs.length === 0 || loads.length >= LIMITS.loads}
        onClick={add}
      >
        Add load
      </Button>
    </FormGroup>
  );
}

export function GroundForm({ scenario: { ground, model, time } }: { scenario: Runnable }) {
  const setGround = (next: Runnable['ground']) => editScenario((draft) => (draft.ground = next));
  return (
    <FormGroup title="Ground motion">
      {ground && (
        <div className="form-item stack" role="group" aria-label="Ground motion">
          {ground.label && <p className="truncate">{ground.label}</p>}
          <div className="row">
            <LabelledNumber
              label={
                'values' in ground.history || 'points' in ground.history
                  ? 'Factor on the values, in g'
                  : 'Peak (g)'
              }
              value={ground.scale ?? 1}
              onChange={(scale) => setGround({ ...ground, scale })}
            />
            {(model.kind === 'frame' || ground.direction === 'y') && (
              <LabelledSelect
                label="Direction"
                value={ground.direction ?? 'x'}
                options={['x', 'y']}
                onChange={(direction) => setGround({ ...ground, direction })}
              />
            )}
            <Button
              look="quiet"
              icon={X}
              label="Remove the ground motion"
              onClick={() => setGround(undefined)}
            />
          </div>
          <HistoryFields
            history={ground.history}
            duration={time.duration}
            onChange={(history) => setGround({ ...ground, history, label: undefined })}
          />
          <HistoryPreview
            history={ground.history}
            scale={ground.scale ?? 1}
            unit="g"
            duration={time.duration}
          />
        </div>
      )}
      <div className="row wrap">
        {!ground && (
          <Button
            icon={Plus}
            onClick={() => setGround({ scale: 0.2, history: startingHistory('sine', time.duration) })}
          >
            Add ground motion
          </Button>
        )}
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

  return (
    <FormGroup title="Initial conditions">
      <EditTable
        noun="initial condition"
        items={rows}
        columns={[
          {
            heading: 'DOF',
            cell: (row, i, label) => (
              <Select
                label={label}
                value={row.dof}
                options={[row.dof, ...unused]}
                onChange={(dof) => setRows(rows.with(i, { ...row, dof }))}
              />
            ),
          },
          ...(['u', 'v'] as const).map((key) => ({
            heading: `${key === 'u' ? 'Displacement' : 'Velocity'} (${unitList(key)})`,
            cell: (row: (typeof rows)[number], i: number, label: string) => (
              <NumberField
                label={label}
                value={row[key]}
                onChange={(value) => setRows(rows.with(i, { ...row, [key]: value }))}
              />
            ),
          })),
        ]}
        onAdd={unused.length > 0 ? () => setRows([...rows, { dof: unused[0], u: 0, v: 0 }]) : undefined}
        onRemove={(i) => setRows(rows.toSpliced(i, 1))}
      />
    </FormGroup>
  );
}
