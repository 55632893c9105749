/** The scenario's methods on the front in a bar. Each takes the step that the Courant number gives. */
import { dispersion, meshFrequency } from '../../../engine/accuracy/dispersion';
import { stabilityLimit } from '../../../engine/accuracy/stability';
import { dofReader, march } from '../../../engine/integrators/march';
import { integratorFor, type Method } from '../../../engine/integrators/registry';
import type { Integrator } from '../../../engine/integrators/scheme';
import { logSpace, maxAbs } from '../../../math/linalg/vector';
import { seriesOf, sumOf } from '../../../math/lists';
import { clamp, toDigits } from '../../../math/scalars';
import type { Cache, Context } from '../../../model/context';
import { problemOf } from '../../../model/problem';
import { required } from '../../../model/require';
import { dofFinder } from '../../../model/structure';
import type { Scenario } from '../../../scenario/schema/schema';
import { barSettings, COURANT_RANGE, exactFront, loadedBar, type BarSettings } from '../bar';
import type { WavesAnalysis } from '../study';
import { frontWidthOf, overshootOf, ringingOf } from './front';

/** A front is measured at the step nearest to this time, before it meets the fixed end. */
const MEASURED_AT = 0.7;

/** Ripples a few elements long beat against the mesh, so the ringing is the mean at these times. */
const RINGING_TIMES = Array.from({ length: 21 }, (_, i) => MEASURED_AT - i / 200);

const COURANT_NUMBERS = Array.from({ length: 20 * COURANT_RANGE[1] + 1 }, (_, i) => i / 20).filter(
  (courant) => courant >= COURANT_RANGE[0],
);

/** Two elements hold the shortest wave. */
const ELEMENTS_PER_WAVELENGTH = logSpace(2.001, 100, 120);
const WAVENUMBERS = ELEMENTS_PER_WAVELENGTH.map((count) => (2 * Math.PI) / count);

/** The most frames of an animation. */
const FRAMES = 500;

/** A run whose stress is this many times the exact front's is of no more use. */
const BLOWN_UP = 20;

/** Returns the function that runs a method on the bar, and gives the elements' stresses at the steps that are wanted. */
function barRunner(settings: BarSettings, cache: Cache) {
  const { elements } = settings;
  const { posed, dynamics } = problemOf(
    { version: 1, ...loadedBar(settings), analysis: { kind: 'waves' } },
    cache,
  );
  const findDof = dofFinder(dynamics.structure);
  const dofs = Array.from({ length: elements }, (_, i) =>
    findDof(i === 0 ? 'A.x' : `A-B:${i}.s`, 'analysis'),
  );

  return (integrator: Integrator, courant: number, steps: number, isWanted: (k: number) => boolean) => {
    const problem = posed.problemFor(integrator);
    const readers = dofs.map((dof) => dofReader(problem, dof));
    const frames: Float64Array[] = [];
    march(problem, integrator, courant / elements, steps, (k, state) => {
      if (!isWanted(k)) return;
      const u = [...readers.map((read) => read(state.u)), 0];
      frames.push(Float64Array.from(dofs, (_, i) => (u[i] - u[i + 1]) * elements));
    });
    return frames;
  };
}

/** Mode superposition has no wave shorter than that of its last mode, whose kh is (2n − 1)π/2N. */
function dispersionOf(integrator: Integrator, { massMatrix, courant, elements }: BarSettings) {
  const modes = integrator.scheme.reduction?.(integrator.values).modes ?? Infinity;
  const isKept = (kh: number) => modes >= elements || kh <= ((modes - 1 / 2) * Math.PI) / elements;
  const points = dispersion(integrator, massMatrix, courant, WAVENUMBERS).map((point, i) =>
    isKept(WAVENUMBERS[i]) ? point : { phaseSpeed: null, amplitudeKept: null },
  );
  return seriesOf(points, 'phaseSpeed', 'amplitudeKept');
}

export function analyseWaves(
  scenario: Scenario,
  analysis: WavesAnalysis,
  { cache, onProgress, withDetail }: Context,
) {
  const settings = barSettings(analysis);
  const { courant, elements, massMatrix, transits } = settings;
  const run = barRunner(settings, cache);
  const step = courant / elements;
  const stepsTo = (time: number, at = courant) => Math.round((time * elements) / at);
  const stride = Math.ceil(stepsTo(transits) / FRAMES);

  function resultOf(method: Method) {
    const integrator = integratorFor(method);
    const limit = cache.get('wave limit', method, () => stabilityLimit(integrator));
    // The digits beyond these are round-off, which would make a Courant number of 1 unstable for central differences.
    const critical = toDigits(limit / meshFrequency(massMatrix, Math.PI), 10);
    function frontAt(at: number) {
      if (at > critical * (1 + 1e-9)) return undefined;
      const wanted = new Set(RINGING_TIMES.map((time) => stepsTo(time, at)));
      const frames = run(integrator, at, stepsTo(MEASURED_AT, at), (k) => wanted.has(k));
      if (frames.length < wanted.size) return undefined;
      return { stress: frames[frames.length - 1], ringing: sumOf(frames, ringingOf) / frames.length };
    }
    function animation(): Float64Array[] {
      const frames = run(integrator, courant, stepsTo(transits), (k) => k % stride === 0);
      const end = frames.findIndex((frame) => !(maxAbs(frame) < BLOWN_UP));
      return end < 0 ? frames : frames.slice(0, end);
    }

    const ringingByCourant = cache.get('ringing', [method, elements, massMatrix], () =>
      COURANT_NUMBERS.map((at) => frontAt(at)?.ringing ?? null),
    );
    const atCourant = cache.get('wave', [method, settings, withDetail], () => {
      const { stress = null, ringing = null } = frontAt(courant) ?? {};
      return {
        /** These four are null where the method is unstable. */
        stress,
        ringing,
        overshoot: stress && overshootOf(stress),
        frontWidth: stress && frontWidthOf(stress),
        ...dispersionOf(integrator, settings),
        /** For the page: the stresses at each `frameInterval`, until they blow up. */
        ...(withDetail && { frames: animation() }),
      };
    });
    /** Null if every Courant number is stable, and 0 if none is. */
    const criticalCourant = critical < Infinity ? critical : null;
    return { criticalCourant, ...atCourant, ringingByCourant };
  }

  const time = stepsTo(MEASURED_AT) * step;
  const warnings: string[] = [];
  return {
    warnings,
    step,
    frameInterval: stride * step,
    frameCount: Math.floor(stepsTo(transits) / stride) + 1,
    /** When the front is measured, and the middles of the elements, with their exact mean stresses then. */
    time,
    position: Array.from({ length: elements }, (_, i) => (i + 1 / 2) / elements),
    exactStress: Array.from({ length: elements }, (_, i) =>
      clamp(exactFront(time).position * elements - i, 0, 1),
    ),
    elementsPerWavelength: ELEMENTS_PER_WAVELENGTH,
    /** With no error in time. */
    meshPhaseSpeed: WAVENUMBERS.map((kh) => meshFrequency(massMatrix, kh) / kh),
    courantNumbers: COURANT_NUMBERS,
    runs: required(scenario, 'methods').map((method, i, { length }) => {
      onProgress(i / length);
      return resultOf(method);
    }),
  };
}

export type WavesResult = ReturnType<typeof analyseWaves>;
