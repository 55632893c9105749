/** Keeps a frame's contacts in step with its nodes and members. Each function changes a draft in place. */
import { contactsOf } from '../model';
import type { FrameModel } from '../schema/model-schema';
import type { Contact } from '../schema/nonlinear-schema';

interface Ends {
  from: string;
  to: string;
}

/** In either direction. */
export const joins = ({ from, to }: Ends, a: string, b: string) =>
  [a, b].every((end) => end === from || end === to);

export const touches = ({ with: target }: Contact, member: Ends) =>
  target.kind === 'member' && target.from !== target.to && joins(member, target.from, target.to);

/** Drops the contacts whose node or member is gone, or whose node has become an end of its member. */
export function mendContacts(model: FrameModel): void {
  const isSound = (contact: Contact) =>
    model.nodes.some(({ id }) => id === contact.node) &&
    (contact.with.kind === 'line' ||
      model.members.some(
        (member) => touches(contact, member) && ![member.from, member.to].includes(contact.node),
      ));
  if (!contactsOf(model).every(isSound)) model.contacts = contactsOf(model).filter(isSound);
}

/** What touched a member now touches each of the members that take its place. */
export function moveContacts(model: FrameModel, member: Ends, successors: Ends[]): void {
  model.contacts &&= model.contacts.flatMap((contact) =>
    touches(contact, member)
      ? successors.map(({ from, to }): Contact => ({ ...contact, with: { kind: 'member', from, to } }))
      : contact,
  );
}
