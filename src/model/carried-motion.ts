/**
 * The part of a motion that moving ground or supports make known beforehand.
 *
 * Where a given displacement d has corners, the load −L d″ would have impulses. The unknown is then not the dynamic
 * part y, but w = y + ι d, with M ι = L:
 *
 *   M w″ + C w′ + K w = C ι d′ + K ι d
 *
 * This serves only there, because a stiff structure's y is a small difference of the large w and ι d.
 */
import { derivativeOf, type History } from '../engine/loads/history';
import type { Load, System } from '../engine/structure/system';
import { product } from '../math/linalg/sparse';
import { addScaled, dot, maxAbs } from '../math/linalg/vector';

/** d is size · history. `iota` is in the coordinates of the problem, and `inertia` is L. */
interface Lead {
  iota: Float64Array;
  inertia: Float64Array;
  size: number;
  history: History;
}

/** A part of the motion that is known beforehand. Its vectors run over the DOFs and then the supports. */
export interface CarriedMotion {
  /** d, or one of its rates. */
  at: (t: number, derivative: 0 | 1 | 2) => number;
  /** What a unit of d adds to the unknowns, to give the displacements against the ground. */
  shape: Float64Array;
  /** R, which is 0 for the ground. */
  quasiStatic: Float64Array;
  /** −L d″, unless d has corners. */
  load?: Load;
  /** Where d itself is given. */
  lead?: Lead;
}

/** Whether its unknown is w. */
export const hasCorners = (motion: CarriedMotion): motion is CarriedMotion & { lead: Lead } =>
  !!motion.lead && !motion.load;

export const lessLead = (quasiStatic: Float64Array, iota: Float64Array) =>
  quasiStatic.map((value, i) => value - (iota[i] ?? 0));

/** x + sign · Σ ι d, or the same of a rate of d. */
export function withLeads(
  x: Float64Array,
  sign: number,
  motions: readonly CarriedMotion[],
  t: number,
  order: 0 | 1,
) {
  const sum = x.slice();
  for (const { lead, at } of motions) if (lead) addScaled(sum, sign * at(t, order), lead.iota);
  return sum;
}

/** C ι d′ or K ι d. A nonlinear model has the second within its restoring force. */
export function leadLoads(
  motions: readonly CarriedMotion[],
  system: Pick<System, 'C' | 'K'>,
  matrix: 'C' | 'K',
): Load[] {
  return motions.filter(hasCorners).flatMap(({ lead: { iota, size, history } }) => {
    const pattern = product(system[matrix], iota).map((force) => size * force);
    return maxAbs(pattern) > 0 ? { pattern, history: matrix === 'C' ? derivativeOf(history) : history } : [];
  });
}

/** In normal coordinates. A basis that lacks modes holds only a part of ι, and only that part is taken out again. */
export function inBasis(motion: CarriedMotion, basis: readonly Float64Array[]): CarriedMotion {
  if (!hasCorners(motion)) return motion;
  const { lead, quasiStatic } = motion;
  const iota = Float64Array.from(basis, (x) => dot(x, lead.inertia));
  const held = new Float64Array(lead.iota.length);
  basis.forEach((x, i) => addScaled(held, iota[i], x));
  return { ...motion, shape: lessLead(quasiStatic, held), lead: { ...lead, iota } };
}
