import { maxBy, present } from '../../../math/lists';
import { formatNumber, roughPercent } from '../../../scenario/numbers';
import type { MassScalingResult } from '../analysis/mass-scaling';
import { lossOf } from './scaling-figures';

/** A share of added mass, of lost frequency or of error above which the scaled model is another structure. */
const TOLERATED = 0.05;

/** Scaling pays where the step is set by a frequency at least this many times the lowest. */
const WIDE_SPECTRUM = 10;

const seconds = (step: number) => `${formatNumber(step)} s`;

const percent = (ratio: number) => (ratio < 1e-4 ? 'less than 0.01 %' : roughPercent(ratio));

export const moreMass = (share: number) =>
  share < 10 ? `${percent(share)} more mass` : `${formatNumber(share + 1)} times the mass`;

function gain({ criticalStep, scaledCriticalStep }: MassScalingResult): string {
  if (criticalStep === 0)
    return `The true model has massless DOFs, so it allows no explicit step. The scaled one allows ${seconds(scaledCriticalStep)}.`;
  return `The critical step grows ${formatNumber(scaledCriticalStep / criticalStep, 2)} times, from ${seconds(criticalStep)} to ${seconds(scaledCriticalStep)}.`;
}

function price({ scaling, addedMass, parts, isDiagonal }: MassScalingResult): string {
  if (scaling === 'selective')
    return `A rigid motion gains no mass${isDiagonal ? '' : ', but each step solves with M\u00a0+\u00a0λK'}.`;
  if (addedMass === 0) return 'That takes rotary inertia alone.';
  const { part, addedShare } = maxBy(parts, (each) => each.addedShare);
  const share = addedShare / addedMass;
  const where = share > 1 / 2 ? `, ${share > 0.999 ? 'all' : 'most'} in ${part}` : '';
  return `That takes ${moreMass(addedMass)}${where}.`;
}

export function scalingVerdict(result: MassScalingResult) {
  const { isScaled, criticalStep, scaledCriticalStep, targetStep, addedMass, omegaMax, response, warnings } =
    result;
  const first = result.modes.find(({ omega }) => omega > 0);
  const loss = first ? lossOf(first) : 0;
  const error = response.error ?? 0;
  const fits = criticalStep === 0 || !first || omegaMax > WIDE_SPECTRUM * first.omega;
  const sentences = present(
    isScaled
      ? `${gain(result)} ${price(result)}`
      : `No mass is added: the critical step of the true model is ${seconds(criticalStep)}. Choose a longer target.`,
    isScaled && !!first && `The lowest frequency falls by ${percent(loss)}.`,
    error > TOLERATED && `The response is off by up to ${percent(error)} of its peak.`,
    isScaled && targetStep <= criticalStep && 'The true model is stable at this step already.',
    isScaled && scaledCriticalStep < 0.99 * targetStep && 'Damping or constraints keep it below the target.',
    !fits && 'Scaling pays only where the highest frequency lies far above those that matter.',
    ...warnings,
  );
  const isDoubtful = warnings.length > 0 || Math.max(addedMass, loss, error) > TOLERATED;
  const tone = response.status !== 'ok' ? 'error' : isDoubtful ? 'caution' : isScaled ? 'good' : 'info';
  return { tone, sentence: sentences.join(' '), fits, isHeavy: addedMass > TOLERATED } as const;
}
