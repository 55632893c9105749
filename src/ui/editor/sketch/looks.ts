import type { Fault } from '../../../math/errors';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { splitDof } from '../../../scenario/dofs';
import type { Selection } from '../../../scenario/edits/edits';
import { contactsOf, nodalLoads, pointsOf } from '../../../scenario/model';
import type { Looks } from '../../drawing/scene';
import type { Size } from '../../use-size';
import type { Tool } from '../editor-state';

/** What is selected, and what a fault or a mechanism lies in. */
export function sketchLooks(
  { model, loads }: Runnable,
  selection: Selection,
  fault?: Fault,
  mechanism: string[] = [],
): Looks {
  const [, list, place] = /^(?:model\.)?(\w+)\[(\d+)\]/.exec(fault?.field ?? '') ?? [];
  const index = Number(place);
  const dofs = [
    ...(fault ? (fault.dofs ?? []) : mechanism),
    ...(list === 'loads' ? nodalLoads(loads?.slice(index, index + 1)).map(({ at }) => at) : []),
  ];
  const points = new Set(dofs.map((dof) => splitDof(model, dof).owner));
  const isAtFault = (name: string, i: number) => list === name && i === index;
  if (list === 'nodes' || list === 'masses') points.add(pointsOf(model)[index]?.id);
  if (list === 'contacts') points.add(contactsOf(model)[index]?.node);
  // A member of zero length shows only by its nodes.
  const member = list === 'members' && model.kind === 'frame' ? model.members.at(index) : undefined;
  if (member) points.add(member.from).add(member.to);

  const look = (isSelected: boolean, isFaulty: boolean) =>
    (isFaulty ? 'faulty ' : '') + (isSelected ? 'selected' : '');
  return {
    point: (id) => look(selection.points.includes(id), points.has(id)),
    member: (i) => look(selection.members.includes(i), isAtFault('members', i)),
    link: (i) => look(selection.links.includes(i), isAtFault('links', i)),
  };
}

/** The attributes of a drawing that takes the pointer and the keys. */
export const sheetAttributes = (tool: Tool) => ({
  className: `drawing sheet ${tool}`,
  role: 'application',
  'aria-label': 'Drawing',
  'aria-describedby': 'sketch-keys',
  tabIndex: 0,
});

export interface SketchProps {
  scenario: Runnable;
  size: Size;
  tool: Tool;
  looks: Looks;
}
