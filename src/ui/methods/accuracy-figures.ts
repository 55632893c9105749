import type { Results } from '../../catalogue/analyse';
import { integratorFor, type Method } from '../../engine/integrators/registry';
import type { Axis, Curve, Mark } from '../charts/figure';
import { interpolate } from '../charts/series';
import type { MethodStyle } from '../method-style';

type AccuracyRun = Results['accuracy']['runs'][number];

export interface Measure {
  key: 'spectralRadius' | 'periodElongation' | 'algorithmicDamping';
  /** Of its panel. */
  id: string;
  name: string;
  meaning: string;
  /** From the result's plain ratio to the axis's unit. */
  factor: number;
  axis: Axis;
}

export const MEASURES: Measure[] = [
  {
    key: 'spectralRadius',
    id: 'spectral-radius',
    name: 'Spectral radius',
    meaning: 'What one step multiplies a free vibration by',
    factor: 1,
    axis: { title: 'ρ (stable up to 1)', range: [0, 1.3] },
  },
  {
    key: 'periodElongation',
    id: 'period-elongation',
    name: 'Period elongation',
    meaning: 'How much too long the period comes out',
    factor: 100,
    axis: { title: '(T̄ − T)/T (%)', range: [-25, 60] },
  },
  {
    key: 'algorithmicDamping',
    id: 'algorithmic-damping',
    name: 'Algorithmic damping',
    meaning: 'What the method adds by itself',
    factor: 100,
    axis: { title: 'Added damping ratio (%)', range: [-5, 25] },
  },
];

export function measureCurves(
  { key, factor }: Measure,
  { x, omegaDt }: { x: number[]; omegaDt: number[] },
  runs: AccuracyRun[],
  styles: MethodStyle[],
): Curve[] {
  return runs.map((run, i) => {
    // Past the stability limit a run has no period or damping to speak of.
    const end = key === 'spectralRadius' ? Infinity : run.criticalOmegaDt || Infinity;
    return {
      ...styles[i],
      x,
      y: run[key].map((value, j) => (value === null || omegaDt[j] > end ? null : factor * value)),
    };
  });
}

/** Of a model with more modes than this, only some are numbered. */
const NUMBERED = 5;

/** The least distance between the numbered ones, as a share of the axis. */
const BADGE_SPACING = 0.14;

/** The modes as points on a curve. The first and the last are numbered, and those between that have room. */
export function modeMarks(places: { mode: number; x: number }[], curve: Curve | undefined, x: Axis): Mark[] {
  if (!curve) return [];
  const warp = x.log ? Math.log : (value: number) => value;
  const gap =
    (places.length > NUMBERED ? BADGE_SPACING : BADGE_SPACING / 3) * (warp(x.range[1]) - warp(x.range[0]));
  const shown = places.filter((place) => place.x >= x.range[0] && place.x <= x.range[1]);
  const top = warp(shown.at(-1)?.x ?? 1);
  let previous = -Infinity;
  const marks = shown.flatMap((place, i): Mark | [] => {
    const at = warp(place.x);
    const hasRoom = i === 0 || i === shown.length - 1 || (at - previous >= gap && top - at >= gap);
    if (hasRoom) previous = at;
    const y = interpolate(curve, place.x);
    return y === undefined
      ? []
      : {
          x: place.x,
          y,
          color: curve.color,
          reading: 'periods',
          ...(hasRoom ? { label: String(place.mode) } : { radius: 2.5 }),
        };
  });
  return marks.sort((a, b) => +!!a.label - +!!b.label);
}

/**
 * The modes that a method's curves describe. Superposition has only those that it keeps, and the curves of a
 * split method are those of its explicit part, which has other modes than the whole model.
 */
export function modesUnder<T extends { mode: number }>(method: Method | undefined, modes: T[]): T[] {
  if (!method || integratorFor(method).scheme.splitCriticalStep) return [];
  const kept = typeof method.modes === 'number' ? method.modes : Infinity;
  return modes.filter(({ mode }) => mode <= kept);
}
