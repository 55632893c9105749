import type { Fault } from '../../math/errors';
import { unitsOf } from '../../scenario/units';
import { LabelledSelect } from '../controls/Fields';
import { floorsOf } from '../drawing/network/towers';
import { editFrame, editSprings } from './edit-model';
import { NOTHING, useSelection } from './editor-state';
import { EditTable } from './EditTable';
import { MatricesForm } from './MatricesForm';
import type { PartTable } from './parts/part-table';
import { linkTable, memberTable } from './parts/part-tables';
import { massTable, nodeTable } from './parts/point-tables';
import { ContactsForm } from './nonlinear/ContactsForm';
import { GeometryForm } from './nonlinear/GeometryForm';
import type { Solved } from './nonlinear/starts';
import { FormGroup } from './FormGroup';
import { SectionsForm } from './parts/SectionsForm';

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
    <FormGroup title={table.title}>
      <EditTable {...table} lookOf={lookOf} />
    </FormGroup>
  );
}

export function ModelForm({ solved, fault }: { solved: Solved; fault?: Fault }) {
  const { scenario } = solved;
  const { model } = scenario;
  if (model.kind === 'matrices')
    return <MatricesForm model={model} units={unitsOf(scenario)} fault={fault} />;
  if (model.kind === 'springs') {
    return (
      <>
        <Table table={massTable(scenario, model)} fault={fault} />
        <Table table={linkTable(solved)} fault={fault} />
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
      <Table table={nodeTable(solved, model)} fault={fault} />
      <Table table={memberTable(solved, model)} fault={fault} />
      <Table table={linkTable(solved)} fault={fault} />
      <FormGroup title="Contacts">
        <ContactsForm solved={solved} model={model} />
      </FormGroup>
      <FormGroup title="Geometry, weight and mass">
        <GeometryForm model={model} />
        <LabelledSelect
          label="Mass matrix"
          value={model.massMatrix ?? 'consistent'}
          options={[
            ['consistent', 'Consistent'],
            ['lumped', 'Lumped at the nodes, without rotary inertia'],
          ]}
          onChange={(value) => editFrame((draft) => (draft.massMatrix = value))}
        />
      </FormGroup>
    </>
  );
}
