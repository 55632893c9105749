import { peakIndex } from '../../math/linalg/vector';
import type { Purpose, Reading } from '../../records/interpret';
import type { Series } from '../../records/record';
import type { Figure } from '../charts/figure';
import { rangeAround, thin } from '../charts/series';

/** `load` is the index of the load that the record is for, if it is not for the ground. */
export const purposeOf = (load?: number): Purpose => (load === undefined ? 'ground' : 'load');

/** Enough points to zoom into, and few enough to redraw at once. */
const TRACE_BUCKETS = 10_000;

/** The part that is kept, at its place in the whole record, over a ghost of that. */
export function traceOf(
  { series: whole, step, unit }: Reading,
  kept: Series | undefined,
  offset = 0,
): Figure {
  const end = whole.times[whole.times.length - 1];
  function curve({ times, values }: Series, shift: number) {
    const points = thin({ x: times, y: values }, [0, end], TRACE_BUCKETS);
    return { x: points.map((i) => times[i] + shift), y: points.map((i) => values[i]), width: 1.2 };
  }
  const curves = [{ name: 'As read', color: kept ? 'line' : 'line-strong', ...curve(whole, 0) }];
  if (kept) curves.push({ name: 'To be used', color: 'method-1', ...curve(kept, offset) });
  const peakAt = kept ? peakIndex(kept.values) : 0;
  return {
    x: { title: step ? 'Time (s)' : 'Sample', range: [0, end] },
    y: { title: unit ? 'Acceleration (g)' : 'Value', range: rangeAround(curves.map(({ y }) => y)) },
    curves,
    marks: kept && [
      { x: kept.times[peakAt] + offset, y: kept.values[peakAt], color: 'method-2', radius: 3.5 },
    ],
  };
}
