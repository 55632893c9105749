/** Where a method is stable, over two of its parameters or over one and ωΔt. Each point is measured on the real stepper. */
import { rootsAt, spectralRadius } from '../../../engine/accuracy/amplification';
import { isStableAt, isStableUpTo, stabilityLimit } from '../../../engine/accuracy/stability';
import { integratorFor, withValue, type Method } from '../../../engine/integrators/registry';
import type { Integrator, Values } from '../../../engine/integrators/scheme';
import { unlessFaulty } from '../../../math/errors';
import { logSpace } from '../../../math/linalg/vector';
import { getOrCompute, present } from '../../../math/lists';
import type { Outline, Vertex } from '../../../math/polygon';
import { traceRegion } from '../../../math/trace-region';
import type { Context } from '../../../model/context';
import { chosenMethod } from '../../../model/require';
import type { Scenario } from '../../../scenario/schema/schema';
import { mapAxes, STEP_AXIS, USUAL_OMEGA_DT, valueAlong, type MapAxes } from '../map-axes';
import type { StabilityMapAnalysis } from '../study';

/** The grid's cells along an axis, and how closely the outlines are followed, as a share of the axis. */
const FINE = { cells: 16, tolerance: 1e-3 };
const COARSE = { cells: 8, tolerance: 8e-3 };

/** Each region lies within the one before it. A coarse map has only the regions that tell stable from unstable. */
const LIMITS = [0, 1, 2, 3, 5, Infinity];
const RADII = [1, 0.99, 0.9, 0.7, 0.5];

const CURVE_STEPS = logSpace(...STEP_AXIS.range, 161);

const varied = (method: Method, values: Values): Method =>
  Object.entries(values).reduce((changed, [key, value]) => withValue(changed, key, value), method);

const radiusAt = (integrator: Integrator, omegaDt: number, ratio: number) =>
  spectralRadius(rootsAt(integrator, omegaDt, ratio));

const finite = (value: number) => (value < Infinity ? value : null);

function mapOf(
  method: Method,
  axes: MapAxes,
  ratio: number,
  isCoarse: boolean,
  onProgress: Context['onProgress'],
) {
  const { horizontal, vertical } = axes;
  const isOfStep = horizontal === STEP_AXIS;
  const valuesAt = ([x, y]: Vertex): Vertex => [valueAlong(horizontal, x), valueAlong(vertical, y)];

  // The regions share their grid, and on a map against ωΔt a whole row shares its method.
  const integrators = new Map<string, Integrator>();
  function isWithin(level: number, [x, y]: Vertex): boolean {
    const values = { [vertical.key]: y, ...(!isOfStep && { [horizontal.key]: x }) };
    const integrator = getOrCompute(integrators, JSON.stringify(values), () =>
      integratorFor(varied(method, values)),
    );
    if (!isOfStep) return isStableUpTo(integrator, level, ratio);
    return level === 1 ? isStableAt(integrator, x, ratio) : radiusAt(integrator, x, ratio) <= level;
  }

  const { cells, tolerance } = isCoarse ? COARSE : FINE;
  const levels = isOfStep ? RADII.slice(0, isCoarse ? 1 : undefined) : isCoarse ? [0, Infinity] : LIMITS;
  const regions = levels.map((level, i) => {
    onProgress(i / levels.length);
    // A method that cannot take its step, for a division by zero, counts as unstable.
    const holds = (point: Vertex) => unlessFaulty(() => isWithin(level, valuesAt(point))) ?? false;
    const outlines = traceRegion(holds, cells, tolerance).map((outline): Outline => outline.map(valuesAt));
    return { level: finite(level), outlines };
  });
  return {
    ...axes,
    /** In a region the spectral radius is at most its level, or the limit on ωΔt exceeds it. The level null is no limit. */
    measure: isOfStep ? ('spectralRadius' as const) : ('criticalOmegaDt' as const),
    regions,
  };
}

export type StabilityMap = ReturnType<typeof mapOf>;

type Maps = Partial<Record<'coarse' | 'fine', StabilityMap>>;

function unknownAxes(analysis: StabilityMapAnalysis, axes: MapAxes): string[] {
  return (['horizontal', 'vertical'] as const).flatMap((side) => {
    const asked = analysis[side];
    return asked && asked !== axes[side].key
      ? `This method cannot have "${asked}" on the ${side} axis, so that shows ${axes[side].symbol}.`
      : [];
  });
}

export function analyseStabilityMap(scenario: Scenario, analysis: StabilityMapAnalysis, context: Context) {
  const { dampingRatio = 0, omegaDt = USUAL_OMEGA_DT, coarse = false } = analysis;
  const { cache, onProgress } = context;
  const { method } = chosenMethod(scenario, analysis.method);
  const integrator = integratorFor(method);
  const axes = mapAxes(integrator, analysis);

  function cachedMap(method: Method, axes: MapAxes) {
    // The map is the same wherever the method's own point lies on it.
    const mapped = present(axes.horizontal !== STEP_AXIS && axes.horizontal, axes.vertical);
    const anywhere = varied(method, Object.fromEntries(mapped.map(({ key, range }) => [key, range[0]])));
    const known = cache.get('stability map', [anywhere, axes, dampingRatio], (): Maps => ({}));
    const measure = () => mapOf(method, axes, dampingRatio, coarse, onProgress);
    return coarse ? (known.fine ?? (known.coarse ??= measure())) : (known.fine ??= measure());
  }

  return {
    warnings: axes
      ? unknownAxes(analysis, axes)
      : ['This method has no parameter to vary, so it has no map.'],
    /** Null if the method has no parameters. */
    map: axes ? cachedMap(method, axes) : null,
    /** Of the method as it is given. Null if every step is stable, and 0 if none is. */
    criticalOmegaDt: finite(stabilityLimit(integrator, dampingRatio)),
    point: {
      omegaDt,
      spectralRadius: finite(radiusAt(integrator, omegaDt, dampingRatio)),
      isStable: isStableAt(integrator, omegaDt, dampingRatio),
    },
    curve: {
      omegaDt: CURVE_STEPS,
      spectralRadius: CURVE_STEPS.map((step) => finite(radiusAt(integrator, step, dampingRatio))),
    },
  };
}

export type StabilityMapResult = ReturnType<typeof analyseStabilityMap>;
