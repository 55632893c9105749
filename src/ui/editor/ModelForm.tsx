import type { Fault } from '../../engine/errors';
import type { Runnable } from '../../examples/example';
import { unitsOf } from '../../scenario/units';
import { Labelled, LabelledSelect } from '../controls/Fields';
import { floorsOf } from '../drawing/towers';
import { editFrame, editSprings } from './edit-model';
import { countOf, NOTHING, useSelection } from './editor-state';
import { EditTable } from './EditTable';
import { MatricesForm } from './MatricesForm';
import { linkTable, massTable, memberTable, nodeTable, type PartTable } from './model-tables';
import { Section } from './Section';
import { SectionsForm } from './SectionsForm';

/** Returns the test of whether a row is selected. */
function useRowTest<T>({ selectionOf }: PartTable<T>) {
  const { points, members, links } = useSelection();
  return (index: number) => {
    const row = { ...NOTHING, ...selectionOf(index) };
    return points.includes(row.points[0]) || members.includes(row.members[0]) || links.includes(row.links[0]);
  };
}

function Table<T>({ table, fault }: { table: PartTable<T>; fault?: Fault }) {
  const isSelected = useRowTest(table);
  const lookOf = (i: number) =>
    fault?.field?.startsWith(`${table.field}[${i}]`) ? 'faulty' : isSelected(i) ? 'selected' : undefined;
  return (
    <Section title={table.title}>
      <EditTable {...table} lookOf={lookOf} />
    </Section>
  );
}

function SelectedRow<T>({ table }: { table: PartTable<T> }) {
  const isSelected = useRowTest(table);
  const index = table.items.findIndex((_, i) => isSelected(i));
  if (index < 0) return null;
  const item = table.items[index];
  return (
    <div key={index} className="form-item selection stack" role="group" aria-label="Selection">
      <h3>Selected {table.noun}</h3>
      <div className="field-grid">
        {[...table.columns, ...table.details(item)].map(({ heading, cell }) => (
          <Labelled key={heading} label={heading} isGroup>
            {cell(item, index, heading)}
          </Labelled>
        ))}
      </div>
    </div>
  );
}

/** Every property of the one thing that is selected in the drawing. */
export function SelectionForm({ scenario }: { scenario: Runnable }) {
  const { model } = scenario;
  if (countOf(useSelection()) !== 1) return null;
  return (
    <>
      {model.kind === 'springs' && <SelectedRow table={massTable(scenario, model)} />}
      {model.kind === 'frame' && <SelectedRow table={nodeTable(scenario, model)} />}
      {model.kind === 'frame' && <SelectedRow table={memberTable(model)} />}
      <SelectedRow table={linkTable(scenario)} />
    </>
  );
}

export function ModelForm({ scenario, fault }: { scenario: Runnable; fault?: Fault }) {
  const { model } = scenario;
  if (model.kind === 'matrices')
    return <MatricesForm model={model} units={unitsOf(scenario)} fault={fault} />;
  if (model.kind === 'springs') {
    return (
      <>
        <Table table={massTable(scenario, model)} fault={fault} />
        <Table table={linkTable(scenario)} fault={fault} />
        {model.masses.length > 0 && floorsOf(model) && (
          <LabelledSelect
            label="Animate as"
            value={model.drawAs ?? 'masses'}
            options={[
              ['masses', 'Masses on a line'],
              ['building', 'A shear building'],
            ]}
            onChange={(drawAs) => editSprings((draft) => (draft.drawAs = drawAs))}
          />
        )}
      </>
    );
  }
  return (
    <>
      <SectionsForm scenario={scenario} model={model} />
      <Table table={nodeTable(scenario, model)} fault={fault} />
      <Table table={memberTable(model)} fault={fault} />
      <Table table={linkTable(scenario)} fault={fault} />
      <LabelledSelect
        label="Mass matrix"
        value={model.massMatrix ?? 'consistent'}
        options={[
          ['consistent', 'Consistent'],
          ['lumped', 'Lumped at the nodes, without rotary inertia'],
        ]}
        onChange={(value) => editFrame((draft) => (draft.massMatrix = value))}
      />
    </>
  );
}
