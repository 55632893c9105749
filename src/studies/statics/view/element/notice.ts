/** What to notice about a deformation, in plain words. */
import { formatNumber } from '../../../../scenario/numbers';
import { endOf } from './comparison';
import type { ElementResult } from '../../analysis/element';
import type { ElementAnalysis } from '../../study';

function lesson({ stretch, shear, degrees }: ElementAnalysis, { stages, path }: ElementResult): string {
  const { small, green } = endOf(path);
  if (stages.length === 0) return 'Move a slider to stretch, shear or rotate the square.';
  if (stages[0] === 'rotation')
    return `A rigid rotation strains nothing, yet small strain reports ${formatNumber(small[0])}; every other measure stays zero.`;
  if (degrees !== 0)
    return 'While the element rotates, E and S stay as they are; e, σ and σᴶ turn with it; only small strain changes its size.';
  if (stretch === 1 && Math.abs(shear) > Math.PI / 2)
    return 'The Jaumann shear stress is G sin γ, so past π/2 it falls back as the shear grows: a flaw of this stress rate.';
  if (Math.max(Math.abs(shear), Math.abs(stretch - 1)) <= 0.05)
    return 'At strains this small the measures nearly agree.';
  return shear === 0
    ? `One stretch, three strains: λ − 1 = ${formatNumber(small[0])}, (λ² − 1)/2 = ${formatNumber(green[0])}, and the rate integrates to ln λ = ${formatNumber(Math.log(stretch))}.`
    : `Shear also lengthens the upright fibres: Green strain has E₂₂ = ${formatNumber(green[3])}, where small strain sees nothing.`;
}

function accuracy({ increments }: ElementAnalysis, { stressError }: ElementResult): string {
  if (stressError === null) return '';
  const error = stressError < 1e-4 ? 'under 0.01' : formatNumber(100 * stressError, 2);
  return ` With ${increments} increments a stage, the error of σᴶ is ${error}\u00a0% of its peak.`;
}

export const notice = (analysis: ElementAnalysis, result: ElementResult) =>
  lesson(analysis, result) + accuracy(analysis, result);
