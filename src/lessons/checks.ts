/** One thing that a task asks for, and how the page stands against it. */
import { formatNumber } from '../scenario/numbers';
import { toDigits } from '../math/scalars';

export interface Check {
  label: string;
  /** What is asked, such as "at most 2 %". */
  demand?: string;
  /** Missing if there is no result. */
  reading?: string;
  isMet: boolean;
}

interface Bounds {
  atLeast?: number;
  atMost?: number;
}

/** A value on a bound meets it, though round-off may have put it a little outside. */
function isWithin(value: number, { atLeast = -Infinity, atMost = Infinity }: Bounds): boolean {
  const slack = Number.isFinite(value) ? 1e-12 * Math.abs(value) : 0;
  return value + slack >= atLeast && value - slack <= atMost;
}

export function atLeastAtMost(label: string, value: number | undefined, bounds: Bounds, unit = ''): Check {
  const { atLeast, atMost } = bounds;
  const amount = (number: number, digits = 4) => `${formatNumber(number, digits)} ${unit}`.trim();
  const demand =
    atLeast === undefined
      ? `at most ${amount(atMost ?? Infinity)}`
      : atMost === undefined
        ? `at least ${amount(atLeast)}`
        : `from ${formatNumber(atLeast, 4)} to ${amount(atMost)}`;
  if (value === undefined) return { label, demand, isMet: false };
  const isMet = isWithin(value, bounds);
  // A reading that just misses must not look as if it met the bound.
  const digits = [3, 4, 5, 7].find((each) => isWithin(toDigits(value, each), bounds) === isMet);
  return { label, demand, reading: amount(value, digits ?? 7), isMet };
}
