import type { AccuracyRun } from '../../analyses/accuracy';
import type { Axis, Curve, Mark } from '../charts/figure';
import { interpolate } from '../charts/series';
import type { MethodStyle } from '../method-style';

export interface Measure {
  key: 'spectralRadius' | 'periodElongation' | 'algorithmicDamping';
  name: string;
  meaning: string;
  /** From the result's plain ratio to the axis's unit. */
  factor: number;
  axis: Axis;
}

export const MEASURES: Measure[] = [
  {
    key: 'spectralRadius',
    name: 'Spectral radius',
    meaning: 'What one step multiplies a free vibration by. Above 1 the method is unstable.',
    factor: 1,
    axis: { title: 'ρ (stable up to 1)', range: [0, 1.3] },
  },
  {
    key: 'periodElongation',
    name: 'Period elongation',
    meaning: 'How much longer the computed period is than the true one.',
    factor: 100,
    axis: { title: '(T̄ − T)/T (%)', range: [-25, 60] },
  },
  {
    key: 'algorithmicDamping',
    name: 'Algorithmic damping',
    meaning: 'The damping ratio that the method adds by itself.',
    factor: 100,
    axis: { title: 'Added damping ratio (%)', range: [-5, 25] },
  },
];

export function measureCurves(
  { key, factor }: Measure,
  x: number[],
  runs: AccuracyRun[],
  styles: MethodStyle[],
): Curve[] {
  return runs.map((run, i) => ({
    ...styles[i],
    x,
    y: run[key].map((value) => (value === null ? null : factor * value)),
  }));
}

/** Of a model with more modes than this, only some are numbered. */
const NUMBERED = 5;

/** The least distance between the numbered ones, as a share of the axis. */
const BADGE_SPACING = 0.14;

/** The modes as points on a curve. The first and the last are numbered, and those between that have room. */
export function modeMarks(
  places: { mode: number; x: number }[],
  curve: Curve | undefined,
  x: Axis,
  y: Axis,
): Mark[] {
  if (!curve) return [];
  const warp = x.log ? Math.log : (value: number) => value;
  const gap =
    (places.length > NUMBERED ? BADGE_SPACING : BADGE_SPACING / 3.5) * (warp(x.range[1]) - warp(x.range[0]));
  const shown = places.filter((place) => place.x >= x.range[0] && place.x <= x.range[1]);
  const top = warp(shown.at(-1)?.x ?? 1);
  let previous = -Infinity;
  const marks = shown.map((place, i): Mark => {
    const at = warp(place.x);
    const hasRoom = i === 0 || i === shown.length - 1 || (at - previous >= gap && top - at >= gap);
    if (hasRoom) previous = at;
    // Where the method no longer oscillates there is no curve, and the badge waits on the axis.
    const height = interpolate(curve, place.x) ?? 2 * y.range[0] - y.range[1];
    return {
      x: place.x,
      y: height,
      color: curve.color,
      ...(hasRoom ? { label: String(place.mode) } : { radius: 2.5 }),
    };
  });
  return marks.sort((a, b) => +!!a.label - +!!b.label);
}
