import { useState } from 'react';
import { Labelled } from '../../controls/Fields';
import { countOf, useSelection } from '../editor-state';
import type { Column } from '../EditTable';
import { FormGroup } from '../FormGroup';
import type { Solved } from '../nonlinear/starts';
import type { PartTable } from './part-table';
import { linkTable, memberTable } from './part-tables';
import { massTable, nodeTable } from './point-tables';
import { SelectionCard } from './SelectionCard';
import { SeveralMembers } from './SeveralMembers';

function PartForm<T>({ table, index }: { table: PartTable<T>; index: number }) {
  const item = table.items[index];
  const [startsOpen] = useState(table.usesRare(item));
  const grid = (columns: Column<T>[]) =>
    columns.length > 0 && (
      <div className="field-grid">
        {columns.map(({ heading, cell }) => (
          <Labelled key={heading} label={heading} isGroup>
            {cell(item, index, heading)}
          </Labelled>
        ))}
      </div>
    );
  return (
    <SelectionCard title={`Selected ${table.noun}`}>
      {grid(table.fields(item))}
      {table.below?.(index)}
      <FormGroup title="More" open={startsOpen}>
        {grid(table.rare(item))}
        {table.belowRare?.(index)}
      </FormGroup>
    </SelectionCard>
  );
}

/** Every property of the one thing that is selected in the drawing, or those that several members can share. */
export function SelectionForm({ solved }: { solved: Solved }) {
  const { scenario } = solved;
  const { model } = scenario;
  const selection = useSelection();
  const { points, members, links } = selection;
  const formOf = <T,>(table: PartTable<T>, index: number) => (
    <PartForm key={`${table.field} ${index}`} {...{ table, index }} />
  );
  const isChosen = ({ id }: { id: string }) => id === points[0];

  // A box around one member takes its nodes along.
  if (model.kind === 'frame' && members.length === 1) return formOf(memberTable(solved, model), members[0]);
  if (model.kind === 'frame' && members.length > 1)
    return <SeveralMembers {...{ scenario, model }} indices={members} />;
  if (countOf(selection) !== 1 || model.kind === 'matrices') return null;
  if (links.length > 0) return formOf(linkTable(solved), links[0]);
  return model.kind === 'frame'
    ? formOf(nodeTable(solved, model), model.nodes.findIndex(isChosen))
    : formOf(massTable(scenario, model), model.masses.findIndex(isChosen));
}
