import { FREEDOMS } from '../../scenario/dofs';
import { freshId, freshNodeId, removePoint, renamePoint } from '../../scenario/edits';
import { count, nonNegative, positive } from '../../scenario/fields';
import { LIMITS } from '../../scenario/limits';
import type { FrameModel } from '../../scenario/model-schema';
import type { Units } from '../../scenario/units';
import { Check, LabelledSelect } from '../controls/Fields';
import { columnsFor, nameColumn } from './columns';
import { modelEditor } from './edit-model';
import { EditTable, type Column } from './EditTable';
import { Section } from './Section';

type Node = FrameModel['nodes'][number];

const edit = modelEditor('frame');
const node = columnsFor<Node>((i, change) => edit(({ nodes }) => Object.assign(nodes[i], change)));
const section = columnsFor<FrameModel['sections'][number]>((i, change) =>
  edit(({ sections }) => Object.assign(sections[i], change)),
);
const member = columnsFor<FrameModel['members'][number]>((i, change) =>
  edit(({ members }) => Object.assign(members[i], change)),
);

const supports: Column<Node> = {
  heading: 'Held in',
  cell: ({ fix = [] }, i, label) => (
    <div className="row">
      {FREEDOMS.map((freedom) => (
        <Check
          key={freedom}
          label={`${label}: ${freedom}`}
          checked={fix.includes(freedom)}
          onChange={(held) =>
            edit(
              ({ nodes }) =>
                (nodes[i].fix = FREEDOMS.filter((f) => (f === freedom ? held : fix.includes(f)))),
            )
          }
        >
          {freedom}
        </Check>
      ))}
    </div>
  ),
};

function renameSection({ sections, members }: FrameModel, from: string, to: string): void {
  for (const each of sections) if (each.id === from) each.id = to;
  for (const each of members) if (each.section === from) each.section = to;
}

function addNode({ nodes }: FrameModel): void {
  const { x, y } = nodes.at(-1) ?? { x: -1, y: 0 };
  nodes.push({ id: freshNodeId(nodes), x: x + 1, y });
}

function addMember({ nodes, sections, members }: FrameModel): void {
  const [from, to] = nodes.slice(-2);
  members.push({ from: from.id, to: to.id, section: sections[0].id });
}

function addSection({ sections }: FrameModel): void {
  sections.push({
    ...(sections.at(-1) ?? { E: 1, A: 1, I: 1, density: 1 }),
    id: freshId('section', sections),
  });
}

export function FrameForm({ model, units: { length, force, mass } }: { model: FrameModel; units: Units }) {
  const { nodes, sections, members, massMatrix = 'consistent' } = model;
  const ends = nodes.map(({ id }) => id);
  return (
    <>
      <Section title="Sections">
        <EditTable
          noun="section"
          items={sections}
          columns={[
            nameColumn(sections, (from, to) => edit((draft) => renameSection(draft, from, to))),
            section.number(`E (${force}/${length}²)`, 'E', positive),
            section.number(`A (${length}²)`, 'A', positive),
            section.number(`I (${length}⁴)`, 'I', nonNegative),
            section.number(`ρ (${mass}/${length}³)`, 'density', nonNegative),
          ]}
          onAdd={() => edit(addSection)}
          onRemove={(i) => edit((draft) => draft.sections.splice(i, 1))}
        />
        <LabelledSelect
          label="Mass matrix"
          value={massMatrix}
          options={[
            ['consistent', 'Consistent'],
            ['lumped', 'Lumped at the nodes, without rotary inertia'],
          ]}
          onChange={(value) => edit((draft) => (draft.massMatrix = value))}
        />
      </Section>
      <Section title="Nodes">
        <EditTable
          noun="node"
          items={nodes}
          columns={[
            nameColumn(nodes, (from, to) => edit((_, scenario) => renamePoint(scenario, from, to))),
            node.number(`x (${length})`, 'x'),
            node.number(`y (${length})`, 'y'),
            node.number(`Mass (${mass})`, 'mass', nonNegative),
            supports,
          ]}
          onAdd={() => edit(addNode)}
          onRemove={(i) => edit((_, scenario) => removePoint(scenario, nodes[i].id))}
        />
      </Section>
      <Section title="Members">
        <EditTable
          noun="member"
          items={members}
          columns={[
            member.choice('From', 'from', ends),
            member.choice('To', 'to', ends),
            member.choice(
              'Section',
              'section',
              sections.map(({ id }) => id),
            ),
            member.choice('Type', 'type', ['beam', 'truss']),
            member.number('Elements', 'divisions', count.max(LIMITS.dofs), 1),
          ]}
          onAdd={nodes.length > 1 && sections.length > 0 ? () => edit(addMember) : undefined}
          onRemove={(i) => edit((draft) => draft.members.splice(i, 1))}
        />
      </Section>
    </>
  );
}
