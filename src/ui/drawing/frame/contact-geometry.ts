import { blankResponse } from '../../../engine/elements/behaviour';
import { readMotion, type FrameMesh } from '../../../engine/structure/frame';
import { contactElement } from '../../../engine/structure/frame-contact';
import { touches } from '../../../scenario/edits/contact-edits';
import { contactsOf } from '../../../scenario/model';
import type { FrameModel } from '../../../scenario/schema/model-schema';
import type { Contact } from '../../../scenario/schema/nonlinear-schema';
import type { Point } from '../glyphs';

const radians = (degrees: number) => (degrees * Math.PI) / 180;

/** A rigid line by its point nearest to the node, and the direction that has the solid on its right. */
export function rigidLine({ nodes }: FrameModel, { node, with: line }: Contact) {
  const place = nodes.find(({ id }) => id === node);
  if (!place || line.kind !== 'line') return undefined;
  const [cos, sin] = [Math.cos(radians(line.angle)), Math.sin(radians(line.angle))];
  const offset = cos * (place.y - line.y) - sin * (place.x - line.x);
  const direction: Point = offset < -1e-9 ? [-cos, -sin] : [cos, sin];
  return { x: place.x + offset * sin, y: place.y - offset * cos, direction };
}

/** The places that a view of the frame at rest must hold. */
export const landmarks = (model: FrameModel) => [
  ...model.nodes,
  ...contactsOf(model).flatMap((contact) => rigidLine(model, contact) ?? []),
];

/** The index of the member that a contact touches, or −1. */
export const touchedMember = ({ members }: FrameModel, contact: Contact) =>
  members.findIndex((member) => touches(contact, member));

/** Returns the function that tells, for each contact of a sound model, whether its node penetrates. */
export function penetrationTest(model: FrameModel, mesh: FrameMesh): (u: Float64Array) => boolean[] {
  const elements = contactsOf(model).map((contact) => {
    const { node, with: line } = contact;
    const target =
      line.kind === 'line' ? { ...line, angle: radians(line.angle) } : touchedMember(model, contact);
    const law = { kind: 'general', friction: 0, smoothing: 0, penalty: 1 } as const;
    return contactElement({ ...law, node: model.nodes.findIndex(({ id }) => id === node), target }, mesh, []);
  });
  return (u) =>
    elements.map(({ coordinates, behaviour }) => {
      const untouched = new Float64Array(behaviour?.stateSize ?? 0);
      const answer = blankResponse(coordinates.length, untouched.slice());
      const q = Float64Array.from(coordinates, (motion) => readMotion(motion, u));
      behaviour?.respond(q, untouched, answer);
      return answer.deformation > 0;
    });
}
