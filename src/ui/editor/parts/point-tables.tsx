/** The tables of masses and of nodes. */
import { FREEDOMS } from '../../../engine/structure/assembly';
import { present } from '../../../math/lists';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { namedDofs } from '../../../scenario/dofs';
import { freshNodeId, removePoint, renamePoint } from '../../../scenario/edits/edits';
import { displacementKind, initialDofs, type InitialKind } from '../../../scenario/edits/initial-edits';
import { loadAt, setLoad } from '../../../scenario/edits/load-edits';
import { continueChain } from '../../../scenario/edits/network-edits';
import { setMassByDirection } from '../../../scenario/edits/node-mass';
import { contactsOf, massOf } from '../../../scenario/model';
import { formatNumber } from '../../../scenario/numbers';
import { nonNegative } from '../../../scenario/schema/fields';
import type { FrameModel, FrameNode, SpringsModel } from '../../../scenario/schema/model-schema';
import { unitsOf } from '../../../scenario/units';
import { Button } from '../../controls/Button';
import { Check } from '../../controls/Fields';
import { NumberField } from '../../controls/NumberField';
import { dofUnits } from '../../dof-units';
import { columnsFor, nameColumn } from '../columns';
import { editFrame, editParts, editSprings } from '../edit-model';
import { select } from '../editor-state';
import type { Column } from '../EditTable';
import { editLoad } from '../loads/edit-load';
import { FollowsStatically, InitialField } from '../loads/InitialField';
import { ContactsForm } from '../nonlinear/ContactsForm';
import type { Solved } from '../nonlinear/starts';
import { massUnit } from './mass-unit';
import type { PartTable } from './part-table';

type Mass = SpringsModel['masses'][number];

const mass = columnsFor<Mass>(
  (i, change) => editSprings(({ masses }) => Object.assign(masses[i], change)),
  ['model', 'masses'],
);
const node = columnsFor<FrameNode>(
  (i, change) => editFrame(({ nodes }) => Object.assign(nodes[i], change)),
  ['model', 'nodes'],
);

function pointTable<T extends { id: string }>(items: readonly T[]) {
  function rename(from: string, to: string): void {
    editParts((scenario) => renamePoint(scenario, from, to));
    select({ points: [to] });
  }
  return {
    items,
    name: nameColumn(items, rename),
    selectionOf: (i: number) => ({ points: [items[i].id] }),
    onRemove: (i: number) => editParts((scenario) => removePoint(scenario, items[i].id)),
  };
}

function loadColumn<T>(scenario: Runnable, name: string, dof: string): Column<T> {
  const { index, load } = loadAt(scenario, dof);
  return {
    heading: `${name} (${dofUnits(scenario, dof).load})`,
    cell: (_, __, label) => (
      <NumberField
        label={label}
        value={load?.scale ?? 0}
        at={['loads', index, 'scale']}
        onChange={(next) => editParts((draft) => setLoad(draft, dof, next))}
        onCommitted={() => editLoad(index)}
      />
    ),
  };
}

function initialColumn<T>(scenario: Runnable, name: string, kind: InitialKind, dof: string): Column<T> {
  return {
    heading: `Initial ${name} (${dofUnits(scenario, dof)[kind === 'velocity' ? 'v' : 'u']})`,
    cell: (_, __, label) => <InitialField {...{ scenario, kind, dof, label }} />,
  };
}

const followsStatically = (scenario: Runnable, dofs: string[]) =>
  namedDofs(scenario.model).length > 1 &&
  initialDofs(scenario).some((dof) => dofs.includes(dof)) && <FollowsStatically scenario={scenario} />;

export function massTable(scenario: Runnable, { masses, drawAs }: SpringsModel): PartTable<Mass> {
  const units = unitsOf(scenario);
  const { name, ...table } = pointTable(masses);
  const height = mass.optional(`Height (${units.length})`, 'height', 'none');
  const hasHeights = drawAs === 'building' || masses.some((each) => each.height !== undefined);
  const columns = present(
    name,
    mass.number(`Mass (${units.mass})`, 'mass', nonNegative),
    hasHeights && height,
  );
  return {
    ...table,
    title: 'Masses',
    noun: 'mass',
    field: 'model.masses',
    columns,
    fields: ({ id }) => [
      ...columns,
      loadColumn(scenario, 'Force', id),
      initialColumn(scenario, 'u', displacementKind(scenario), id),
      initialColumn(scenario, 'v', 'velocity', id),
    ],
    below: (i) => followsStatically(scenario, [masses[i].id]),
    rare: () => present(!hasHeights && height, mass.rayleigh('mass')),
    usesRare: ({ rayleigh }) => !!rayleigh,
    onAdd: () => editSprings(continueChain),
  };
}

const LOAD_NAMES = { x: 'Force x', y: 'Force y', rz: 'Moment' };

function directedMassColumns(scenario: Runnable): Column<FrameNode>[] {
  const units = unitsOf(scenario);
  return FREEDOMS.map((freedom) => ({
    heading: freedom === 'rz' ? `Inertia J (${massUnit(units, 2)})` : `Mass along ${freedom} (${units.mass})`,
    cell: (item, i, label) => (
      <NumberField
        label={label}
        rule={nonNegative}
        at={['model', 'nodes', i, 'mass', freedom]}
        value={massOf(item)[freedom]}
        onChange={(value) =>
          editFrame(({ nodes }) => Object.assign(nodes[i].mass ?? {}, { [freedom]: value }))
        }
      />
    ),
  }));
}

/** A mass by direction has no room in a row, so its cell opens the node's form. */
function massColumn(unit: string): Column<FrameNode> {
  const { heading, cell } = node.number(`Mass (${unit})`, 'mass', nonNegative);
  return {
    heading,
    cell: (item, ...rest) =>
      typeof item.mass === 'object' ? (
        <Button
          className="directed-mass"
          title="Edit the mass by direction"
          onClick={() => select({ points: [item.id] })}
        >
          <span className="truncate">
            {FREEDOMS.map((freedom) => formatNumber(massOf(item)[freedom])).join(', ')}
          </span>
        </Button>
      ) : (
        cell(item, ...rest)
      ),
  };
}

export function nodeTable(solved: Solved, model: FrameModel): PartTable<FrameNode> {
  const { scenario } = solved;
  const units = unitsOf(scenario);
  const { name, ...table } = pointTable(model.nodes);
  const { x, y } = model.nodes.at(-1) ?? { x: -1, y: 0 };
  const place = [name, node.number(`x (${units.length})`, 'x'), node.number(`y (${units.length})`, 'y')];
  const [pointMass, held] = [massColumn(units.mass), node.ticks('Held in', 'fix', FREEDOMS)];
  const dofsOf = ({ id }: FrameNode) => FREEDOMS.map((freedom) => `${id}.${freedom}`);
  const freedomsOf = (id: string) =>
    FREEDOMS.filter((freedom) => namedDofs(model).includes(`${id}.${freedom}`));
  const initial = (id: string, symbol: string, kind: InitialKind, turns: boolean) =>
    freedomsOf(id)
      .filter((freedom) => kind === 'velocity' || (freedom === 'rz') === turns)
      .map((freedom) => initialColumn<FrameNode>(scenario, symbol + freedom, kind, `${id}.${freedom}`));
  return {
    ...table,
    title: 'Nodes',
    noun: 'node',
    field: 'model.nodes',
    columns: [...place, pointMass, held],
    fields: ({ id, mass: given }) => [
      ...place,
      ...(typeof given === 'object' ? directedMassColumns(scenario) : [pointMass]),
      held,
      ...freedomsOf(id).map((freedom) =>
        loadColumn<FrameNode>(scenario, LOAD_NAMES[freedom], `${id}.${freedom}`),
      ),
      ...initial(id, '', displacementKind(scenario), false),
    ],
    below: (i) => followsStatically(scenario, dofsOf(model.nodes[i])),
    rare: ({ id }) => [
      ...initial(id, '', displacementKind(scenario), true),
      ...initial(id, 'v in ', 'velocity', true),
    ],
    belowRare: (i) => (
      <>
        <Check
          value={typeof model.nodes[i].mass === 'object'}
          onChange={(isOn) => editFrame(({ nodes }) => setMassByDirection(nodes[i], isOn))}
        >
          Mass by direction, with rotary inertia
        </Check>
        <ContactsForm solved={solved} model={model} node={model.nodes[i]} />
      </>
    ),
    usesRare: (item) =>
      contactsOf(model).some((contact) => contact.node === item.id) ||
      dofsOf(item).some((dof) => scenario.initial?.velocity?.[dof]),
    onAdd: () => editFrame(({ nodes }) => nodes.push({ id: freshNodeId(nodes), x: x + 1, y })),
  };
}
