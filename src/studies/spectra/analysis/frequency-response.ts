import { InputError } from '../../../math/errors';
import { dofReader } from '../../../engine/integrators/march';
import { argument, magnitude, scaled, type Complex } from '../../../math/complex/complex';
import { maxAbs, superpose } from '../../../math/linalg/vector';
import { getOrCompute, present, recordOf } from '../../../math/lists';
import { sampleFrequencies, steadyState } from '../../../engine/spectra/frequency-response';
import { formatNumber } from '../../../scenario/numbers';
import type { HistorySpec, Scenario } from '../../../scenario/schema/schema';
import type { Context } from '../../../model/context';
import { linearisedWarnings } from '../../../model/model-checks';
import { problemOf } from '../../../model/problem';
import { watchedDofs } from '../../../model/sampling';
import { omegaRange } from '../../../model/require';
import { loadFrequency } from '../load-frequency';
import type { FrequencyAnalysis } from '../study';
import { gravityOf } from '../../../scenario/units';
import { harmonicQuantities } from './harmonic-quantities';

/** Without a range, the sweep covers this many modes, and the frequency of a harmonic load. */
const SWEPT_MODES = 5;

const STEADY: HistorySpec = { kind: 'constant' };
const TWO_PI = 2 * Math.PI;

/** The loads at their scale, all in phase; without loads, the ground's acceleration at its scale, in the units of its quantity. */
function excitationOf(scenario: Scenario): Scenario {
  const { loads = [], ground } = scenario;
  const base = { ...scenario, initial: undefined, supportMotions: undefined };
  const moving = loads.findIndex(({ kind }) => kind === 'moving');
  if (moving >= 0)
    throw new InputError('A moving load has no steady state. Use a point load instead.', `loads[${moving}]`);
  if (loads.length > 0)
    return { ...base, ground: undefined, loads: loads.map((load) => ({ ...load, history: STEADY })) };
  if (ground) {
    const scale = (ground.scale ?? 1) / (ground.quantity === 'displacement' ? gravityOf(scenario) : 1);
    return { ...base, ground: { ...ground, quantity: undefined, scale, history: STEADY } };
  }
  const supports = scenario.supportMotions?.length ? ' It does not take the motions of single supports.' : '';
  throw new InputError(
    `A frequency response needs a load or a ground motion to shake the structure with.${supports}`,
    'loads',
  );
}

/** What the scenario has that `excitationOf` leaves out. */
function omissions({ loads = [], ground, supportMotions = [] }: Scenario): string[] {
  const [isGroundLeft, hasSupports] = [loads.length > 0 && ground, supportMotions.length > 0];
  return present(
    isGroundLeft && 'This is the response to the loads alone. Remove them to see that to the ground motion.',
    hasSupports &&
      'The support motions are left out. To shake all supports alike, use a ground motion without loads.',
  );
}

/** In degrees, in (−180, 180]. */
function phaseOf(value: Complex): number {
  const degrees = (argument(value) * 180) / Math.PI;
  return degrees === -180 ? 180 : degrees + 0;
}

export function analyseFrequencyResponse(scenario: Scenario, analysis: FrequencyAnalysis, context: Context) {
  const { cache, withDetail, onProgress } = context;
  const { dynamics, posed, key } = problemOf(excitationOf(scenario), cache);
  const { modes: kept, residualVectors = false } = analysis;
  const watch = watchedDofs(scenario, dynamics, withDetail);
  const modes = dynamics.oscillators();
  const problem = kept ? posed.reduced({ modes: kept, withResiduals: residualVectors }) : posed.direct();
  const solve = cache.get('steady state', [key, kept, residualVectors], () =>
    steadyState(problem.system, problem.system.loads[0].pattern),
  );

  const readers = watch.map(([, index]) => dofReader(problem, index));
  const { quantities: names = [] } = scenario;
  const readQuantities = harmonicQuantities(names, posed, problem);
  /** A displacement of the ground is an acceleration of −ω² times that. */
  const factorAt = (omega: number) =>
    posed.ground && scenario.ground?.quantity === 'displacement' ? -(omega ** 2) : 1;
  const undamped = modes.filter(
    ({ mode, dampingRatio }) => dampingRatio < 1e-12 && mode <= (kept ?? Infinity),
  );
  const amplitudeAt = (omega: number) =>
    undamped.some((mode) => Math.abs(omega - mode.omega) <= 1e-9 * omega) ? undefined : solve(omega);
  const budget = analysis.frequencies?.length ?? (problem.system.M.size > 1000 ? 250 : 900);
  const known = new Map<number, Complex[] | undefined>();
  const respond = (omega: number) =>
    getOrCompute(known, omega, () => {
      const amplitude = amplitudeAt(omega);
      onProgress(Math.min((known.size + 1) / budget, 1));
      if (!amplitude) return undefined;
      const motions = readers.map((read) => ({ re: read(amplitude.re), im: read(amplitude.im) }));
      return [...motions, ...readQuantities(omega, amplitude)].map((value) => scaled(value, factorAt(omega)));
    });

  const vibrating = modes
    .filter(({ omega, mode }) => omega > 0 && mode <= dynamics.usualCount)
    .map(({ omega }) => omega);
  const driven = TWO_PI * (loadFrequency(scenario) ?? 0);
  const [low, high] = omegaRange(analysis.range) ?? [
    Math.min((vibrating.at(0) ?? 1) / 5, driven / 2 || Infinity),
    Math.max(2.5 * (vibrating.slice(0, SWEPT_MODES).at(-1) ?? 10), 2 * driven),
  ];
  const omegas =
    analysis.frequencies?.map((f) => TWO_PI * f) ?? sampleFrequencies([low, high], modes, respond, budget);
  const frequencies = analysis.frequencies ?? omegas.map((omega) => omega / TWO_PI);
  const responses = omegas.map(respond);

  const warnings = frequencies
    .filter((_, i) => !responses[i])
    .slice(0, 5)
    .map((f) =>
      f === 0
        ? 'At 0 Hz nothing holds the structure against the load, so it has no steady state.'
        : `${formatNumber(f, 5)} Hz is a resonance without damping: the motion grows for ever, and there is no steady state.`,
    );
  if (!analysis.frequencies && undamped.some(({ omega }) => omega > low && omega < high)) {
    warnings.push('Without damping each peak is infinite. The chart shows the response close beside it.');
  }
  const hasInfinitePeak = warnings.length > 0;
  if (maxAbs(problem.system.loads[0].pattern) === 0) warnings.push('The load is zero, so nothing moves.');

  function partsOf(index: number) {
    /** Null at an undamped resonance. */
    const series = (part: (value: Complex) => number) =>
      responses.map((response) => (response ? part(response[index]) : null));
    return {
      magnitude: series(magnitude),
      phase: series(phaseOf),
      real: series(({ re }) => re),
      imaginary: series(({ im }) => im),
    };
  }
  const dofs = Object.fromEntries(watch.map(([name], i) => [name, partsOf(i)]));
  const quantities = recordOf(names, (_, i) => partsOf(watch.length + i));
  warnings.push(...omissions(scenario), ...linearisedWarnings(dynamics), ...dynamics.modeWarnings());

  const { structure, modeCount } = dynamics;
  const inDofs = (q: Float64Array) =>
    (problem.basis ? superpose(structure.dofs.length, q, problem.basis) : q).map(
      (value) => value * factorAt(omegas[0]),
    );
  function detail() {
    const single = omegas.length === 1 ? amplitudeAt(omegas[0]) : undefined;
    return {
      dofs: structure.dofs,
      mesh: structure.mesh,
      modeCount,
      naturalFrequencies: vibrating.map((omega) => omega / TWO_PI),
      hasInfinitePeak,
      /** Every DOF's amplitude, if a single frequency was asked for. */
      shape: single && { re: inDofs(single.re), im: inDofs(single.im) },
    };
  }
  return {
    warnings,
    frequencies,
    dofs,
    ...(scenario.quantities && { quantities }),
    ...(withDetail && { detail: detail() }),
  };
}

export type FrequencyResponseResult = ReturnType<typeof analyseFrequencyResponse>;
