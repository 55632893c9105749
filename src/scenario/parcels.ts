/**
 * A quick way for a result to leave a worker. Cloning a long series costs many times as much as moving a copy of it,
 * and one that the last result held too, such as the motion of a method that was not touched, need not go at all.
 */
import { mapInside } from './compact';

/** In values. */
const LONG_SERIES = 500;

/**
 * A value with each long series replaced by a key, and the series that the other side does not have. The keys are
 * bigints, which no result holds.
 */
export interface Parcel {
  value: unknown;
  series: Map<bigint, Float64Array>;
}

const isPlain = (value: unknown): value is Record<string, unknown> =>
  value instanceof Object && Object.getPrototypeOf(value) === Object.prototype;

/** Changes all that is not a list or a plain object. A list of numbers is not walked. */
function mapLeaves(value: unknown, change: (leaf: unknown) => unknown): unknown {
  if (!Array.isArray(value) && !isPlain(value)) return change(value);
  if (Array.isArray(value) && typeof value[0] === 'number') return value;
  return mapInside(value, (item) => mapLeaves(item, change));
}

/** Every parcel must be opened, in order, by one receiver. A series must not change once it has been sent. */
export function createSender(): (value: unknown) => Parcel {
  let sent = new Map<Float64Array, bigint>();
  let count = 0n;
  return (given) => {
    const before = sent;
    const series: Parcel['series'] = new Map();
    sent = new Map();
    const value = mapLeaves(given, (leaf) => {
      if (!(leaf instanceof Float64Array) || leaf.length < LONG_SERIES) return leaf;
      let key = sent.get(leaf) ?? before.get(leaf);
      if (key === undefined) series.set((key = count++), leaf.slice());
      sent.set(leaf, key);
      return key;
    });
    return { value, series };
  };
}

export function createReceiver(): (parcel: Parcel) => unknown {
  let held = new Map<bigint, Float64Array | undefined>();
  return ({ value, series }) => {
    const known = new Map([...held, ...series]);
    held = new Map();
    return mapLeaves(value, (leaf) => {
      if (typeof leaf !== 'bigint') return leaf;
      held.set(leaf, known.get(leaf));
      return known.get(leaf);
    });
  };
}
