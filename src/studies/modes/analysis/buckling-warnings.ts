/** What a linear buckling analysis of this mesh may get wrong. */
import { present } from '../../../math/lists';
import { isNonlinear, selfWeightOf } from '../../../scenario/model';
import { formatNumber, plural } from '../../../scenario/numbers';
import type { FrameModel } from '../../../scenario/schema/model-schema';
import type { CompressedPart } from './compressed-parts';

/** A cubic element overestimates the load by about (kL)⁴/720, with k² = |N|/EI. This kL makes that 1 %. */
const LONGEST_ELEMENT = 1.64;

/** The divisions that a beam needs at a load factor. */
const neededBy = ({ euler }: CompressedPart, factor: number) =>
  (Math.PI * Math.sqrt(factor / euler)) / LONGEST_ELEMENT;

function meshWarning(parts: CompressedPart[], factors: number[]) {
  const beam = parts
    .filter(({ isBeam, euler }) => isBeam && euler < Infinity)
    .sort((a, b) => a.euler * a.divisions ** 2 - b.euler * b.divisions ** 2)
    .at(0);
  if (factors.length === 0) {
    const remedy = beam ? ` Give ${beam.name} more divisions, so that it can bend between its ends.` : '';
    return `This mesh has no buckling mode: supports or tension hold all that is in compression.${remedy}`;
  }
  const coarse = beam ? factors.findIndex((factor) => neededBy(beam, factor) > beam.divisions) : -1;
  if (!beam || coarse < 0) return undefined;
  const needed = Math.ceil(neededBy(beam, factors[factors.length - 1]));
  return `The elements of ${beam.name} are too long for mode ${coarse + 1}${coarse + 1 < factors.length ? ' and above' : ''}, whose load factor may be more than 1 % too high. Give it ${plural(needed, 'division')} or more.`;
}

function barWarning(parts: CompressedPart[], lowest = Infinity) {
  const bar = parts
    .filter(({ isBeam, euler }) => !isBeam && euler < lowest)
    .sort((a, b) => a.euler - b.euler)
    .at(0);
  return (
    bar &&
    `${bar.name} is a truss bar, which stays straight here. Between its pins it would buckle first, at a load factor of ${formatNumber(bar.euler, 4)}. Make it a beam with hinges to see that.`
  );
}

interface Found {
  parts: CompressedPart[];
  hasAxialForce: boolean;
  factors: number[];
  /** The number of modes, if the analysis names one. */
  asked?: number;
}

export function bucklingWarnings(model: FrameModel, { parts, hasAxialForce, factors, asked = 0 }: Found) {
  const uncompressed = hasAxialForce
    ? 'Nothing buckles: these loads put no member in compression. Reverse them to see it buckle.'
    : 'Nothing buckles: these loads give no member an axial force. Add a load along a member.';
  return present(
    factors.length > 0 &&
      factors.length < asked &&
      `This mesh has only ${plural(factors.length, 'buckling mode')}.`,
    parts.length > 0 ? meshWarning(parts, factors) : uncompressed,
    barWarning(parts, factors.at(0)),
    isNonlinear(model) &&
      `This describes the linearised model: its stiffness as drawn, with gaps and contacts open${selfWeightOf(model) ? ' and without its weight' : ''}.`,
  );
}
