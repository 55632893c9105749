import { maxAbs } from '../../../math/linalg/vector';
import type { Curve, Figure, Mark } from '../../../ui/charts/figure';
import { wholeTicks } from '../../../ui/charts/figure';
import { decadesAround, rangeAround } from '../../../ui/charts/series';
import type { DecrementResult } from '../analysis/decrement';

/** More peaks than this are too close for a number each. */
const NUMBERED = 15;

const ENVELOPE_POINTS = 200;

const ENVELOPE = { name: 'Viscous envelope', color: 'bad', dash: [5, 4], width: 1.2 };

/** The chosen two are painted last, so that no other covers them. */
function peakMarks(
  { peaks, measured }: DecrementResult,
  xOf: (index: number) => number,
  withNumbers: boolean,
): Mark[] {
  const chosen = measured ? [measured.first, measured.second] : [];
  const at = (i: number) => ({ x: xOf(i), y: peaks[i].value });
  const others = [...peaks.keys()].filter((i) => !chosen.includes(i + 1));
  const isFew = peaks.length <= NUMBERED;
  return [
    ...others.map((i): Mark => ({
      ...at(i),
      color: 'method-1',
      radius: isFew ? 4 : 2.5,
      ...(isFew && withNumbers && { caption: String(i + 1), side: 'above' }),
    })),
    ...chosen.map((number) => ({ ...at(number - 1), color: 'bad', label: String(number) })),
  ];
}

/** u₁ exp(−δ n), with n the cycles since the first chosen peak at each x. */
function envelope(
  { peaks, measured }: DecrementResult,
  x: number[],
  cyclesAt: (x: number) => number,
): Curve[] {
  if (!measured) return [];
  const { value } = peaks[measured.first - 1];
  return [{ ...ENVELOPE, x, y: x.map((at) => value * Math.exp(-measured.decrement * cyclesAt(at))) }];
}

export function vibrationFigure(result: DecrementResult, unit: string): Figure {
  const { time, u, dof, peaks, measured } = result;
  const [end, size] = [time[time.length - 1], 1.08 * maxAbs(u)];
  const times = Array.from({ length: ENVELOPE_POINTS + 1 }, (_, i) => (i * end) / ENVELOPE_POINTS);
  const cyclesAt = (t: number) =>
    measured ? (t - peaks[measured.first - 1].time) / measured.dampedPeriod : 0;
  return {
    x: { title: 'Time t (s)', range: [-0.015 * end, end] },
    y: { title: `Displacement (${unit})`, range: rangeAround([[-size, size]]) },
    curves: [{ name: dof, color: 'method-1', x: time, y: u }, ...envelope(result, times, cyclesAt)],
    marks: peakMarks(result, (i) => peaks[i].time, true),
  };
}

export function peaksFigure(result: DecrementResult, unit: string): Figure {
  const { peaks, measured } = result;
  const last = Math.max(2, peaks.length);
  const values = peaks.map(({ value }) => value);
  const [low] = decadesAround(values.map((value) => 0.9 * value));
  const range = [0.5, last + 0.5] as const;
  return {
    x: { title: 'Number of the peak', range, ticks: last <= 10 ? wholeTicks(last) : undefined },
    y: {
      title: `Peak (${unit})`,
      log: true,
      range: [low, Math.max(1.5 * maxAbs(values), 10 * low)],
    },
    curves: envelope(result, [...range], (number) => number - (measured?.first ?? 0)),
    marks: peakMarks(result, (i) => i + 1, false),
  };
}
