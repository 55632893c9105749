import { freshId, removePoint, renamePoint } from '../../scenario/edits';
import { nonNegative } from '../../scenario/fields';
import { GROUND, type SpringsModel } from '../../scenario/model-schema';
import type { Units } from '../../scenario/units';
import { columnsFor, nameColumn } from './columns';
import { modelEditor } from './edit-model';
import { EditTable } from './EditTable';
import { Section } from './Section';

const edit = modelEditor('springs');
const mass = columnsFor<SpringsModel['masses'][number]>((i, change) =>
  edit(({ masses }) => Object.assign(masses[i], change)),
);
const link = columnsFor<SpringsModel['links'][number]>((i, change) =>
  edit(({ links }) => Object.assign(links[i], change)),
);

/** A new mass continues the chain. */
function addMass({ masses, links }: SpringsModel): void {
  const last = masses.at(-1);
  const id = freshId(last?.id.replace(/\d+$/, '') ?? 'm', masses);
  links.push({ from: last?.id ?? GROUND, to: id, stiffness: links.at(-1)?.stiffness ?? 1 });
  masses.push({ id, mass: last?.mass ?? 1 });
}

function addLink({ masses, links }: SpringsModel): void {
  links.push({ from: masses[masses.length - 1].id, to: GROUND, stiffness: links.at(-1)?.stiffness ?? 1 });
}

export function SpringsForm({ model: { masses, links }, units }: { model: SpringsModel; units: Units }) {
  const ends = [GROUND, ...masses.map(({ id }) => id)];
  return (
    <>
      <Section title="Masses">
        <EditTable
          noun="mass"
          items={masses}
          columns={[
            nameColumn(masses, (from, to) => edit((_, scenario) => renamePoint(scenario, from, to))),
            mass.number(`Mass (${units.mass})`, 'mass', nonNegative),
          ]}
          onAdd={() => edit(addMass)}
          onRemove={(i) => edit((_, scenario) => removePoint(scenario, masses[i].id))}
        />
      </Section>
      <Section title="Springs and dashpots">
        <EditTable
          noun="link"
          items={links}
          columns={[
            link.choice('From', 'from', ends),
            link.choice('To', 'to', ends),
            link.number(`k (${units.force}/${units.length})`, 'stiffness', nonNegative),
            link.number(`c (${units.force}·s/${units.length})`, 'damping', nonNegative),
          ]}
          onAdd={masses.length > 0 ? () => edit(addLink) : undefined}
          onRemove={(i) => edit((model) => model.links.splice(i, 1))}
        />
      </Section>
    </>
  );
}
