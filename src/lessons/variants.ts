/** Each student's own numbers. Hand-ins are marked by drawing them again, so the draw must never change. */
import { InputError } from '../math/errors';
import { recordOf } from '../math/lists';
import { clamp, toDigits } from '../math/scalars';
import type { Range } from './lesson';
import { shareFor } from '../math/hash';

/** The drawn values, by the ids of their parameters. */
export type Variant = Record<string, number>;

/** Capitals and stray spaces make no other student. */
export const normalId = (id: string) => id.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();

/** Without a step of its own, a range has between 20 and 200 steps of a power of ten. */
export const usualStep = ({ min, max }: Range) => 10 ** Math.floor(Math.log10((max - min) / 20) + 1e-9);

/** `share` runs from 0 to 1, and every value on the grid is as likely as any other. */
export function valueIn(range: Range, share: number): number {
  const { id, min, max, step = usualStep(range) } = range;
  if (!(min < max)) throw new InputError(`The range of ${id} must end above its start.`);
  const last = Math.floor((max - min) / step + 1e-9);
  return toDigits(min + step * clamp(Math.floor(share * (last + 1)), 0, last), 12);
}

export const variantWith = (ranges: Range[], shareOf: (range: Range, index: number) => number): Variant =>
  recordOf(
    ranges.map(({ id }) => id),
    (_, i) => valueIn(ranges[i], shareOf(ranges[i], i)),
  );

/** Each parameter has a seed of its own, so that a further range leaves the other values as they are. */
export const variantFor = (ranges: Range[], student: string) =>
  variantWith(ranges, ({ id }) => shareFor(`${normalId(student)}\n${id}`));
