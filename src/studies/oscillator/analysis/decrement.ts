/** The damping of a free vibration, measured from two of its peaks. */
import {
  logarithmicDecrement,
  positivePeaks,
  viscousDecay,
  type Peak,
} from '../../../engine/spectra/decrement';
import { maxAbs } from '../../../math/linalg/vector';
import { present } from '../../../math/lists';
import type { Context } from '../../../model/context';
import { modelWarnings } from '../../../model/model-checks';
import { partsOf } from '../../../scenario/model';
import { formatNumber, formatPercent, plural, roughPercent } from '../../../scenario/numbers';
import type { Scenario } from '../../../scenario/schema/schema';
import type { DecrementAnalysis } from '../study';
import { freeVibration, SMALL_SHARE, type FreeVibration } from './free-vibration';
import { couplingWarnings } from './modes';

/** Of the largest displacement. A smaller peak is lost in the error of the exact run, or of a stepped one. */
const [LEAST_EXACT, LEAST_STEPPED] = [1e-10, 2e-3];

const USUAL_PEAKS: [number, number] = [1, 3];

function measure(peaks: Peak[], chosen: [number, number]) {
  if (peaks.length < 2) return null;
  const second = Math.min(Math.max(...chosen), peaks.length);
  const first = Math.min(...chosen, second - 1);
  return { first, second, ...logarithmicDecrement(peaks[first - 1], peaks[second - 1], second - first) };
}

function whyNoDecrement({ u, dof, main, isNonlinear, time }: FreeVibration): string {
  if (maxAbs(u) === 0) return `${dof} does not move. Watch another DOF.`;
  if (isNonlinear)
    return `${dof} does not swing to the positive side twice. It may have stuck or yielded, or the duration may be too short.`;
  if (main.omega === 0) return `Nothing pulls ${dof} back, so it does not swing. Support the structure.`;
  const period = viscousDecay(main.omega, main.dampingRatio)?.dampedPeriod;
  const zeta = `ζ = ${formatPercent(main.dampingRatio)}`;
  if (!period)
    return `With ${zeta} the motion is ${main.dampingRatio > 1 + 1e-9 ? 'overdamped' : 'critically damped'}: it creeps back without swinging, and has no logarithmic decrement.`;
  return time[time.length - 1] < 2 * period && main.dampingRatio < 0.96
    ? `A decrement needs two peaks. Lengthen the duration to about ${formatNumber(8 * period, 1)} s.`
    : `With ${zeta} the motion dies out before a second peak can be measured.`;
}

/** Why the decrement is not that of a single viscous oscillator. */
function cautions({ dynamics, isNonlinear, main, dof }: FreeVibration): string[] {
  if (partsOf(dynamics.model).some(({ law }) => law?.kind === 'friction'))
    return [
      'Friction takes the same amount off each peak, not the same share. So this ζ is only an equivalent value, which depends on the two peaks.',
    ];
  if (isNonlinear)
    return [
      'The model is nonlinear, so this ζ is only an equivalent value, which may depend on the two peaks. They are measured from the position at rest before the release.',
    ];
  return present(
    main.share < 1 - SMALL_SHARE &&
      `Several modes move ${dof}, and mode ${main.mode} makes ${roughPercent(main.share)} of its motion. The decrement holds for one mode alone, so it may mislead here.`,
    ...couplingWarnings(dynamics, main),
  );
}

export function analyseDecrement(scenario: Scenario, analysis: DecrementAnalysis, context: Context) {
  const vibration = freeVibration(scenario, analysis.release, context);
  const { dynamics, isNonlinear, isConverged, main, released, dof, time, u, startsAtRest } = vibration;
  const least = maxAbs(u) * (isNonlinear ? LEAST_STEPPED : LEAST_EXACT);
  const peaks = positivePeaks(u, time[1], startsAtRest).filter(({ value }) => value > least);
  const measured = measure(peaks, analysis.peaks ?? USUAL_PEAKS);
  const { mode, omega, dampingRatio } = main;
  const isLost =
    isNonlinear &&
    !!measured &&
    Math.abs(peaks[measured.first - 1].value - peaks[measured.second - 1].value) < least;
  const warnings = present(
    ...(measured ? cautions(vibration) : [whyNoDecrement(vibration)]),
    !!measured &&
      Math.max(...(analysis.peaks ?? [])) > peaks.length &&
      `There are only ${plural(peaks.length, 'peak')}, so peaks ${measured.first} and ${measured.second} are used.`,
    isLost &&
      'The two peaks differ by less than the error of the time stepping, so this ζ cannot be told from 0.',
    !isConverged && 'The time stepping does not converge over so long a run. Shorten the duration.',
    ...vibration.warnings,
    ...modelWarnings(dynamics),
  );
  return {
    warnings,
    /** Null if the scenario has initial conditions of its own. */
    released,
    dof,
    time,
    u,
    peaks,
    measured,
    modeCount: dynamics.modeCount,
    /** Of the mode that moves the DOF most. A nonlinear model has no such values. */
    actual: isNonlinear ? null : { mode, dampingRatio, ...viscousDecay(omega, dampingRatio) },
  };
}

export type DecrementResult = ReturnType<typeof analyseDecrement>;
