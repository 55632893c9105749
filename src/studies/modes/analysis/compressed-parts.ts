/** The members and links in compression, each by its most compressed element. */
import { memberTypeOf } from '../../../engine/members/registry';
import { toDigits } from '../../../math/scalars';
import { partNames, partsOf } from '../../../scenario/model';
import type { FrameModel } from '../../../scenario/schema/model-schema';
import type { Strut } from './axial-forces';

/** A force that ends at 0 may pass it by this share of its size. */
const OVERSHOOT = 1e-9;

export const isCompressed = ({ least, size }: Strut) => least < -OVERSHOOT * size;

/** The most compressed first, and equals in the model's order. */
export function compressedParts(model: FrameModel, struts: Strut[]) {
  const names = partNames(partsOf(model));
  const sections = new Map(model.sections.map((section) => [section.id, section]));
  const worst = new Map<number, Strut>();
  for (const strut of struts.filter(isCompressed))
    if (strut.least <= (worst.get(strut.part) ?? strut).least) worst.set(strut.part, strut);
  return [...worst.values()]
    .map((strut) => {
      const member = model.members.at(strut.part);
      const section = member?.rigid === 'full' ? undefined : member && sections.get(member.section);
      const [N, divisions] = [strut.least, member?.divisions ?? 1];
      const length = strut.length * divisions;
      return {
        name: names[strut.part],
        N,
        divisions,
        length,
        isBeam: !!member && memberTypeOf(member).bends,
        /** The load factor at which it would buckle between two pins. What cannot bend never does. */
        euler: section?.I ? ((Math.PI / length) ** 2 * section.E * section.I) / -N : Infinity,
      };
    })
    .sort((a, b) => toDigits(a.N, 9) - toDigits(b.N, 9));
}

export type CompressedPart = ReturnType<typeof compressedParts>[number];
