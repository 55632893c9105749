import { InputError } from '../math/errors';
import type { FrameContact } from '../engine/structure/frame-contact';
import { LIMITS } from '../scenario/schema/limits';
import { touches } from '../scenario/edits/contact-edits';
import { contactsOf } from '../scenario/model';
import type { FrameModel } from '../scenario/schema/model-schema';
import { quote } from '../scenario/schema/validation';

export function resolveContacts(
  model: FrameModel,
  findNode: (id: string, field: string) => number,
): FrameContact[] {
  return contactsOf(model).map((given, i) => {
    const { node, with: target, kind = 'general', friction = 0, smoothing = 0, penalty } = given;
    const contact = { node: findNode(node, `model.contacts[${i}].node`), kind, friction, smoothing, penalty };
    if (target.kind === 'line')
      return { ...contact, target: { ...target, angle: (target.angle * Math.PI) / 180 } };

    const field = `model.contacts[${i}].with`;
    const name = `member from ${quote(target.from)} to ${quote(target.to)}`;
    const member = model.members.findIndex((candidate) => touches(given, candidate));
    if (member < 0) throw new InputError(`There is no ${name}.`, field);
    if ([target.from, target.to].includes(node))
      throw new InputError(`${quote(node)} is an end of the ${name}, so it cannot touch it.`, field);
    if ((model.members[member].divisions ?? 1) > LIMITS.contactSegments)
      throw new InputError(
        `The ${name} is touched, so it may have up to ${LIMITS.contactSegments} divisions.`,
        field,
      );
    return { ...contact, target: member };
  });
}
