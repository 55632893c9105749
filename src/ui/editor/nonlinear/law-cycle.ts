import { blankAnswer } from '../../../engine/structure/behaviour';
import { createLaw, LAW_MEMORY, type LawSpec } from '../../../engine/structure/laws';
import { strengthOf } from '../../../scenario/laws';

const POINTS_A_QUARTER = 48;

/** A stretch that is well past the law's corner. */
function amplitudeOf(k: number, law: LawSpec): number {
  if (law.kind === 'gap') return 2 * law.gap;
  if (law.kind === 'cubic') return Math.sqrt(k / Math.abs(law.coefficient));
  return (4 * (strengthOf(law) ?? 0)) / k;
}

/** Stretch and force from rest out to one side, over to the other, and back. */
export function lawCycle(k: number, spec: LawSpec): [stretch: number, force: number][] {
  const amplitude = amplitudeOf(k, spec);
  const size = amplitude > 0 && amplitude < Infinity ? amplitude : 1;
  const law = createLaw(k, spec);
  const answer = blankAnswer(2, new Float64Array(LAW_MEMORY));
  return Array.from({ length: 5 * POINTS_A_QUARTER + 1 }, (_, i) => {
    const quarters = i / POINTS_A_QUARTER;
    const stretch = size * (quarters < 3 ? 1 - Math.abs(quarters - 1) : quarters - 4);
    law(stretch, answer.memory.slice(), answer);
    return [stretch, answer.resultant];
  });
}
