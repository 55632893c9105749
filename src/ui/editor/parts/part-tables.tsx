/** The tables of members and of links. */
import { RIGIDITIES } from '../../../engine/members/member-type';
import { MEMBER_KINDS, memberTypeOf } from '../../../engine/members/registry';
import { FREEDOMS } from '../../../engine/structure/assembly';
import { ENDS } from '../../../engine/structure/frame';
import { present } from '../../../math/lists';
import { removeSelection, type Selection } from '../../../scenario/edits/edits';
import {
  GROUND,
  linksOf,
  mustBeWhole,
  partNames,
  partsOf,
  plasticEnds,
  pointsOf,
} from '../../../scenario/model';
import { count, name, nonNegative } from '../../../scenario/schema/fields';
import { LIMITS } from '../../../scenario/schema/limits';
import type { FrameModel, Link, Member, Model } from '../../../scenario/schema/model-schema';
import { problemWith, quote } from '../../../scenario/schema/validation';
import { unitsOf } from '../../../scenario/units';
import { Select } from '../../controls/Fields';
import { TextField } from '../../controls/TextField';
import { columnsFor } from '../columns';
import { editFrame, editLink, editMember, editParts, editSprings } from '../edit-model';
import { NOTHING } from '../editor-state';
import type { Column } from '../EditTable';
import { AddMemberLoad } from '../loads/AddMemberLoad';
import { LoadList } from '../loads/LoadList';
import { LinkLaw, MemberLaw } from '../nonlinear/PartLaws';
import type { Solved } from '../nonlinear/starts';
import { massUnit } from './mass-unit';
import type { PartTable } from './part-table';

const member = columnsFor<Member>(editMember, ['model', 'members']);
const link = columnsFor<Link>(editLink, ['model', 'links']);

const remove = (selection: Partial<Selection>) =>
  editParts((scenario) => removeSelection(scenario, { ...NOTHING, ...selection }));

/** A blank name stands for that of its ends. */
function partName<T extends Member | Link>(
  model: Model,
  update: (index: number, change: { id?: string }) => void,
): Column<T> {
  function cell(item: T, index: number, label: string) {
    const parts = partsOf(model);
    const names = partNames(parts);
    const own = parts.indexOf(item);
    function commit(id: string): string | void {
      if (names.some((other, i) => other === id && i !== own)) return `The name ${quote(id)} is taken.`;
      return id === '' ? update(index, { id: undefined }) : (problemWith(name, id) ?? update(index, { id }));
    }
    return (
      <TextField
        label={label}
        value={item.id ?? ''}
        placeholder={names[own]}
        onCommit={(text) => commit(text.trim())}
      />
    );
  }
  return { heading: 'Name', cell };
}

export const RIGIDITY_NAMES = [
  ['no', 'No'],
  ['axial', 'Axially'],
  ['full', 'Fully'],
] as const;

export const rigidityOf = (choice: string) => RIGIDITIES.find((each) => each === choice);

const RIGID: Column<Member> = {
  heading: 'Rigid',
  cell: ({ rigid }, i, label) => (
    <Select
      label={label}
      value={rigid ?? 'no'}
      options={RIGIDITY_NAMES}
      onChange={(choice) => editMember(i, { rigid: rigidityOf(choice) })}
    />
  ),
};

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
  const joints = [member.choice('From', 'from', ends), member.choice('To', 'to', ends)];
  const section = member.choice(
    'Section',
    'section',
    sections.map(({ id }) => id),
  );
  const type = member.choice('Type', 'type', MEMBER_KINDS);
  const divisions: Column<Member> = {
    ...DIVISIONS,
    cell: (item, ...rest) => (mustBeWhole(frame, item) ? UNDIVIDED : DIVISIONS).cell(item, ...rest),
  };
  const material = {
    name: 'Material',
    isUsed: (item: Member) => !!item.law || plasticEnds(item).length > 0,
    form: (i: number) => <MemberLaw solved={solved} model={frame} index={i} />,
  };
  return {
    title: 'Members',
    noun: 'member',
    field: 'model.members',
    items: members,
    columns: [...joints, section, type, divisions],
    panel: material,
    fields: (shown) =>
      present(
        partName(frame, editMember),
        section,
        RIGID,
        member.number(`Added mass (${massUnit(unitsOf(solved.scenario), -1)})`, 'massPerLength', nonNegative),
        divisions,
        memberTypeOf(shown).bends &&
          member.ticks('Hinged at', 'hinges', ENDS, (item, end) => (end === 'from' ? item.from : item.to)),
      ),
    below: (i) => (
      <>
        <LoadList scenario={solved.scenario} member={partNames(members)[i]} />
        <AddMemberLoad member={i}>Load this member</AddMemberLoad>
      </>
    ),
    rare: () => [
      ...joints,
      type,
      member.rayleigh('mass'),
      member.rayleigh('stiffness'),
      member.flag('Explicit, in the coupled method', 'explicit'),
    ],
    belowRare: material.form,
    usesRare: (item) => material.isUsed(item) || !!item.rayleigh || !!item.explicit,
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
  const columns = present(
    link.choice('From', 'from', ends),
    link.choice('To', 'to', ends),
    model.kind === 'frame' && link.choice('Along', 'direction', ['axial', ...FREEDOMS]),
    link.number(`k (${unit('')})`, 'stiffness', nonNegative),
    link.number(`c (${unit('·s')})`, 'damping', nonNegative),
  );
  const material = (i: number) => <LinkLaw solved={solved} index={i} />;
  return {
    title: 'Springs and dashpots',
    noun: 'link',
    field: 'model.links',
    items: links,
    columns,
    panel: { name: 'Material', isUsed: ({ law }) => !!law, form: material },
    fields: () => columns,
    below: material,
    rare: () => [
      partName(model, editLink),
      link.rayleigh('stiffness'),
      link.flag('Explicit, in the coupled method', 'explicit'),
    ],
    usesRare: ({ id, rayleigh, explicit }) => !!(id ?? rayleigh ?? explicit),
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
