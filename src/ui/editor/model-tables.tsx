/** The parts of a model as tables. The drawing's selection shows one row of these as a form. */
import type { Runnable } from '../../scenario/examples/example';
import { namedDofs } from '../../scenario/dofs';
import {
  freshNodeId,
  removePoint,
  removeSelection,
  renamePoint,
  setInitial,
  setLoad,
  type Selection,
} from '../../scenario/edits/edits';
import { count, nonNegative } from '../../scenario/schema/fields';
import { LIMITS } from '../../scenario/schema/limits';
import { GROUND, isNodal, linksOf, mustBeWhole, plasticEnds, pointsOf } from '../../scenario/model';
import type { FrameModel, FrameNode, Link, Member, SpringsModel } from '../../scenario/schema/model-schema';
import { addMass } from '../../scenario/edits/network-edits';
import { unitsOf } from '../../scenario/units';
import { editScenario, editStructure } from '../../state/store';
import { ENDS } from '../../engine/structure/frame';
import { FREEDOMS } from '../../engine/structure/assembly';
import { MEMBER_KINDS, memberTypeOf } from '../../engine/members/registry';
import { NumberField } from '../controls/NumberField';
import { dofUnits } from '../dof-units';
import { columnsFor, nameColumn } from './columns';
import { editFrame, editLink, editMember, editSprings } from './edit-model';
import { NOTHING, select } from './editor-state';
import type { Column, TableSpec } from './EditTable';
import { LinkLaw, MemberLaw } from './nonlinear/PartLaws';
import type { Solved } from './nonlinear/starts';
import type { Path } from '../../scenario/parameters/paths';

export interface PartTable<T> extends TableSpec<T> {
  title: string;
  /** The list's field in the scenario. */
  field: string;
  /** The selection that is one row. */
  selectionOf: (index: number) => Partial<Selection>;
  /** What the form shows beyond the table's columns. */
  details: (item: T) => Column<T>[];
}

const mass = columnsFor<SpringsModel['masses'][number]>(
  (i, change) => editSprings(({ masses }) => Object.assign(masses[i], change)),
  ['model', 'masses'],
);
const node = columnsFor<FrameNode>(
  (i, change) => editFrame(({ nodes }) => Object.assign(nodes[i], change)),
  ['model', 'nodes'],
);
const member = columnsFor<Member>(editMember, ['model', 'members']);
const link = columnsFor<Link>(editLink, ['model', 'links']);

const remove = (selection: Partial<Selection>) =>
  editStructure((scenario) => removeSelection(scenario, { ...NOTHING, ...selection }));

function pointTable<T extends { id: string }>(items: readonly T[]) {
  function rename(from: string, to: string): void {
    editStructure((scenario) => renamePoint(scenario, from, to));
    select({ points: [to] });
  }
  return {
    items,
    name: nameColumn(items, rename),
    selectionOf: (i: number) => ({ points: [items[i].id] }),
    onRemove: (i: number) => editStructure((scenario) => removePoint(scenario, items[i].id)),
  };
}

function valueColumn<T>(
  heading: string,
  value: number,
  at: Path,
  set: (scenario: Runnable, value: number) => void,
): Column<T> {
  return {
    heading,
    cell: (_, __, label) => (
      <NumberField
        label={label}
        value={value}
        at={at}
        onChange={(next) => editScenario((draft) => set(draft, next))}
      />
    ),
  };
}

function loadColumn<T>(scenario: Runnable, name: string, dof: string): Column<T> {
  const { loads = [] } = scenario;
  const found = loads.findIndex((load) => isNodal(load) && load.at === dof);
  const index = found < 0 ? loads.length : found;
  return valueColumn(
    `${name} (${dofUnits(scenario, dof).load})`,
    loads.at(index)?.scale ?? 0,
    ['loads', index, 'scale'],
    (draft, value) => setLoad(draft, dof, value),
  );
}

export function massTable(
  scenario: Runnable,
  { masses }: SpringsModel,
): PartTable<SpringsModel['masses'][number]> {
  const units = unitsOf(scenario);
  const { name, ...table } = pointTable(masses);
  const initial = (kind: 'displacement' | 'velocity', id: string, unit: string) =>
    valueColumn(
      `Initial ${kind === 'velocity' ? 'v' : 'u'} (${unit})`,
      new Map(Object.entries(scenario.initial?.[kind] ?? {})).get(id) ?? 0,
      ['initial', kind, id],
      (draft, value) => setInitial(draft, kind, id, value),
    );
  return {
    ...table,
    title: 'Masses',
    noun: 'mass',
    field: 'model.masses',
    columns: [name, mass.number(`Mass (${units.mass})`, 'mass', nonNegative)],
    details: ({ id }) => [
      loadColumn(scenario, 'Force', id),
      initial('displacement', id, units.length),
      initial('velocity', id, `${units.length}/s`),
      mass.rayleigh('mass'),
    ],
    // A mass from the table continues the chain.
    onAdd: () =>
      editSprings((model) =>
        model.links.push({
          from: model.masses.at(-1)?.id ?? GROUND,
          stiffness: model.links.at(-1)?.stiffness ?? 100,
          to: addMass(model),
        }),
      ),
  };
}

const LOAD_NAMES = { x: 'Force x', y: 'Force y', rz: 'Moment' };

export function nodeTable(scenario: Runnable, model: FrameModel): PartTable<FrameNode> {
  const units = unitsOf(scenario);
  const { name, ...table } = pointTable(model.nodes);
  const { x, y } = model.nodes.at(-1) ?? { x: -1, y: 0 };
  return {
    ...table,
    title: 'Nodes',
    noun: 'node',
    field: 'model.nodes',
    columns: [
      name,
      node.number(`x (${units.length})`, 'x'),
      node.number(`y (${units.length})`, 'y'),
      node.number(`Mass (${units.mass})`, 'mass', nonNegative),
      node.ticks('Held in', 'fix', FREEDOMS),
    ],
    details: ({ id }) =>
      FREEDOMS.filter((freedom) => namedDofs(model).includes(`${id}.${freedom}`)).map((freedom) =>
        loadColumn(scenario, LOAD_NAMES[freedom], `${id}.${freedom}`),
      ),
    onAdd: () => editFrame(({ nodes }) => nodes.push({ id: freshNodeId(nodes), x: x + 1, y })),
  };
}

const DIVISIONS = member.number('Elements', 'divisions', count.max(LIMITS.dofs), 1);
const UNDIVIDED = member.number(
  'Elements',
  'divisions',
  count.refine((value) => value === 1, 'Under large displacements a truss bar is one element.'),
  1,
);

export function memberTable(solved: Solved, frame: FrameModel): PartTable<Member> {
  const { nodes, sections, members } = frame;
  const ends = nodes.map(({ id }) => id);
  const [from, to] = ends.slice(-2);
  return {
    title: 'Members',
    noun: 'member',
    field: 'model.members',
    items: members,
    columns: [
      member.choice('From', 'from', ends),
      member.choice('To', 'to', ends),
      member.choice(
        'Section',
        'section',
        sections.map(({ id }) => id),
      ),
      member.choice('Type', 'type', MEMBER_KINDS),
      {
        ...DIVISIONS,
        cell: (item, ...rest) => (mustBeWhole(frame, item) ? UNDIVIDED : DIVISIONS).cell(item, ...rest),
      },
    ],
    panel: {
      name: 'Material',
      isUsed: (item) => !!item.law || plasticEnds(item).length > 0,
      form: (i) => <MemberLaw solved={solved} model={frame} index={i} />,
    },
    details: (shown) => [
      ...(!memberTypeOf(shown).bends
        ? []
        : [member.ticks('Hinged at', 'hinges', ENDS, (item, end) => (end === 'from' ? item.from : item.to))]),
      member.rayleigh('mass'),
      member.rayleigh('stiffness'),
      member.flag('Explicit, in the coupled method', 'explicit'),
    ],
    selectionOf: (i) => ({ members: [i] }),
    onAdd:
      to && sections.length > 0
        ? () => editFrame((model) => model.members.push({ from, to, section: sections[0].id }))
        : undefined,
    onRemove: (i) => remove({ members: [i] }),
  };
}

export function linkTable(solved: Solved): PartTable<Link> {
  const { scenario } = solved;
  const { model } = scenario;
  const { force, length } = unitsOf(scenario);
  const links = linksOf(model);
  const ends = [GROUND, ...pointsOf(model).map(({ id }) => id)];
  const turning = links.filter(({ direction }) => direction === 'rz').length;
  const unit = (time: string) =>
    [turning < links.length && `${force}${time}/${length}`, turning > 0 && `${force}·${length}${time}`]
      .filter(Boolean)
      .join(', ');
  const added: Link = { from: ends[ends.length - 1], to: GROUND, stiffness: links.at(-1)?.stiffness ?? 100 };
  return {
    title: 'Springs and dashpots',
    noun: 'link',
    field: 'model.links',
    items: links,
    columns: [
      link.choice('From', 'from', ends),
      link.choice('To', 'to', ends),
      ...(model.kind === 'frame' ? [link.choice('Along', 'direction', ['axial', ...FREEDOMS])] : []),
      link.number(`k (${unit('')})`, 'stiffness', nonNegative),
      link.number(`c (${unit('·s')})`, 'damping', nonNegative),
    ],
    panel: {
      name: 'Material',
      isUsed: ({ law }) => !!law,
      form: (i) => <LinkLaw solved={solved} index={i} />,
    },
    details: () => [link.rayleigh('stiffness'), link.flag('Explicit, in the coupled method', 'explicit')],
    selectionOf: (i) => ({ links: [i] }),
    onAdd:
      ends.length < 2
        ? undefined
        : () =>
            model.kind === 'frame'
              ? editFrame((frame) => (frame.links ??= []).push({ ...added, direction: 'x' }))
              : editSprings((network) => network.links.push(added)),
    onRemove: (i) => remove({ links: [i] }),
  };
}
