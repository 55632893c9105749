import { maxBy } from '../../../math/lists';
import { formatNumber, roundDown } from '../../../scenario/numbers';
import type { Shown } from './wave-figures';

/** Whole per cent, which also hides round-off. */
export const wholePercent = (ratio: number) => `${Math.round(100 * ratio)} %`;

/** `stableCourant` is the remedy for methods that are past their limit. */
export function waveVerdict({ result, styles }: Shown) {
  const runs = result.runs.map((run, i) => ({ ...run, name: styles[i].name }));
  const stable = runs.flatMap(({ ringing, ...run }) => (ringing === null ? [] : { ...run, ringing }));
  const unstable = runs.filter(({ ringing }) => ringing === null);
  const limits = unstable.flatMap(({ criticalCourant }) => criticalCourant || []);
  const troubles = unstable.map(({ name, criticalCourant }) =>
    criticalCourant
      ? `${name} is unstable above a Courant number of ${formatNumber(roundDown(criticalCourant, 3))}.`
      : `${name} is unstable at any Courant number.`,
  );

  function comparison(): string {
    const [least, most] = [-1, 1].map((sign) => maxBy(stable, ({ ringing }) => sign * ringing));
    const isExact = least.stress?.every((stress, i) => Math.abs(stress - result.exactStress[i]) < 1e-6);
    const width = least.frontWidth ? `, with a front ${formatNumber(least.frontWidth, 2)} elements wide` : '';
    const best = isExact
      ? `${least.name} is exact here: its error in time cancels that of the mesh.`
      : `${least.name} rings${least === most ? '' : ' least'}: its ripples add up to ${wholePercent(least.ringing)} of the front’s height${width}.`;
    return least === most || troubles.length > 0
      ? best
      : `${best} ${most.name} rings most, with ${wholePercent(most.ringing)}.`;
  }

  return {
    tone: troubles.length > 0 ? ('error' as const) : ('info' as const),
    sentence: [...troubles, ...(stable.length > 0 ? [comparison()] : [])].join(' '),
    stableCourant: limits.length > 0 ? roundDown(Math.min(...limits), 2) : undefined,
  };
}
