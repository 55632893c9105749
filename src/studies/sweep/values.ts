import { logSpace } from '../../math/linalg/vector';
import { toDigits } from '../../math/scalars';

interface Spacing {
  values?: number[];
  range?: [number, number];
  count?: number;
  log?: boolean;
}

export const [USUAL_COUNT, MOST_VALUES] = [100, 2000];

/** A range that reaches 0 or below is spaced evenly. */
export function valuesOf({ values, range, count = USUAL_COUNT, log }: Spacing): number[] {
  if (values ?? !range) return values ?? [];
  const [low, high] = range;
  const isLog = log && low > 0 && high > 0;
  const spaced = isLog
    ? logSpace(low, high, count)
    : Array.from({ length: count }, (_, i) => low + ((high - low) * i) / (count - 1));
  return spaced.map((value) => toDigits(value, 12));
}

/** The indices below a count, so that each few in turn spread over the whole range. */
export function coarseToFine(count: number): number[] {
  const order = new Set([0, count - 1]);
  for (let stride = 2 ** Math.ceil(Math.log2(count)); stride >= 1; stride /= 2)
    for (let i = 0; i < count; i += stride) order.add(i);
  return [...order];
}
