/** The true peaks of a spectrum analysis's quantities, from the exact history of its modes under the ground motion. */
import type { Oscillator } from '../../../engine/accuracy/stability';
import { march } from '../../../engine/integrators/march';
import { integratorFor } from '../../../engine/integrators/registry';
import { maxAbs, norm } from '../../../math/linalg/vector';
import { sumOf } from '../../../math/lists';
import { createPeakFinder } from '../../../engine/spectra/peak-finder';
import { formatPercent } from '../../../scenario/numbers';
import type { Scenario } from '../../../scenario/schema/schema';
import type { Context } from '../../../model/context';
import { problemOf } from '../../../model/problem';
import { groundSpectrum, modalOrdinates } from './record-spectrum';
import { across, valuesOf, type Quantities } from './response-quantities';

/** The step is halved until no peak can be missed by more than the first share. Beyond the second there is a warning. */
const [MISSED, TOLERATED] = [1e-3, 1e-2];

/** Multiply–adds in the steps: a few seconds' work. */
const BUDGET = 6e8;

const LEAST_STEPS = 1000;

const EXACT = integratorFor({ scheme: 'exact' });

/** A quantity below this share of the largest of its kind, as the moment at a pin is, counts as that large. */
const SMALL = 1e-3;

/** The largest share of a quantity's peak that is missed, if each mode's own is missed by a share in `errors`. */
function missedShare(peaks: Quantities<Float64Array>, errors: number[]): number {
  const groups = [
    peaks.dofs,
    peaks.drifts,
    peaks.memberForces,
    ...[peaks.baseShear, ...Object.values(peaks.quantities)].map((own) => ({ own })),
  ];
  const shares = groups.flatMap((group) => {
    const least = SMALL * maxAbs(Object.values(group).map(norm));
    return Object.values(group).map(
      (modal) => sumOf(modal, (peak, i) => errors[i] * Math.abs(peak)) / Math.max(norm(modal), least) || 0,
    );
  });
  return maxAbs(shares);
}

/** `units` are the quantities for a unit of each mode, and `participations` the modes' Γ. */
export function historyPeaks(
  scenario: Scenario,
  modes: Oscillator[],
  units: Quantities<number>[],
  participations: number[],
  { cache, onProgress }: Context,
): { peaks: Quantities<number>; warnings: string[] } {
  const shaken = { ...scenario, loads: undefined, initial: undefined, supportMotions: undefined };
  const { posed, key } = problemOf(shaken, cache);
  const spectrum = groundSpectrum(scenario);
  const duration = spectrum.end + (2 * Math.PI) / modes[0].omega;

  return cache.get(
    'history peaks',
    [key, modes.length, duration, Object.keys(units[0].dofs), scenario.quantities],
    () => {
      const ordinates = modalOrdinates(scenario, modes, cache);
      const amplitudes = modes.map(({ omega }, i) => (participations[i] * ordinates[i]) / omega ** 2);
      const modalPeaks = across(units, (modal) =>
        Float64Array.from(modal, (unit, i) => unit * amplitudes[i]),
      );
      const problem = posed.reduced({ modes: modes.length, needsMass: true });
      const { cost } = EXACT.scheme.createStepper(
        problem.system,
        duration / LEAST_STEPS,
        problem.initial,
        {},
      );
      // The steps follow the load too, whose swings ride on those of the modes.
      const { knots, omega, values, rates } = posed.loads[0].history;
      let steps = Math.max(LEAST_STEPS, 2 * knots.length, Math.ceil(2 * omega * duration));
      const groundPeak = spectrum.at(0, 0).acceleration;
      const loadRate = Math.max(omega, maxAbs(rates) / maxAbs(values));

      /**
       * A cubic between the steps follows a mode to (ωΔt)⁴/384. A mode too quick for that follows the ground, and
       * misses only the ground's change within a step and its own ringing.
       */
      function missed(): number {
        const dt = duration / steps;
        const errors = modes.map((mode, i) => {
          const ringing = 2 * Math.abs(ordinates[i] / groundPeak - 1);
          return Math.min(1, (mode.omega * dt) ** 4 / 384, ringing + loadRate * dt);
        });
        return missedShare(modalPeaks, errors);
      }
      while (missed() > MISSED && 2 * steps * cost <= BUDGET) steps *= 2;

      const weights = across(units, (modal) => Float64Array.from(modal));
      const finder = createPeakFinder(
        valuesOf(weights),
        modes.map((mode) => mode.omega),
        duration / steps,
      );
      march(problem, EXACT, duration / steps, steps, (k, state) => {
        finder.add(state);
        if (k % 256 === 0) onProgress(k / steps);
      });
      const found = finder.finish();
      const warning = `The motion is so long beside the highest modes that its time history may miss a peak by up to ${formatPercent(missed(), 1)}. Trim the record, or take fewer modes.`;
      return {
        peaks: across([weights], ([row]) => found.get(row) ?? 0),
        warnings: missed() > TOLERATED ? [warning] : [],
      };
    },
  );
}
