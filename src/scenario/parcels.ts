/**
 * A quick way for a result to leave a worker. Cloning a long series costs many times as much as moving a copy of it,
 * and one that the last result held too, such as the motion of a method that was not touched, need not go at all.
 */

/** In values. */
const LONG_SERIES = 500;

/** A value with each long series replaced by `{ seriesKey }`, and the series that the other side does not have. */
export interface Parcel {
  value: unknown;
  series: Map<number, Float64Array>;
}

const isPlain = (value: unknown): value is Record<string, unknown> =>
  value instanceof Object && Object.getPrototypeOf(value) === Object.prototype;

/** `replace` returns nothing for what it leaves as it is. A list of numbers is not walked. */
function replaceAll(value: unknown, replace: (item: unknown) => unknown): unknown {
  const inner = (item: unknown) => replaceAll(item, replace);
  if (Array.isArray(value)) return typeof value[0] === 'number' ? value : value.map(inner);
  const replaced = replace(value);
  if (replaced || !isPlain(value)) return replaced ?? value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item)]));
}

/** Every parcel must be opened, in order, by one receiver. A series must not change once it has been sent. */
export function createSender(): (value: unknown) => Parcel {
  let sent = new Map<Float64Array, number>();
  let count = 0;
  return (given) => {
    const before = sent;
    const series: Parcel['series'] = new Map();
    sent = new Map();
    const value = replaceAll(given, (item) => {
      if (!(item instanceof Float64Array) || item.length < LONG_SERIES) return undefined;
      let seriesKey = sent.get(item) ?? before.get(item);
      if (seriesKey === undefined) series.set((seriesKey = count++), item.slice());
      sent.set(item, seriesKey);
      return { seriesKey };
    });
    return { value, series };
  };
}

export function createReceiver(): (parcel: Parcel) => unknown {
  let held = new Map<number, Float64Array | undefined>();
  return ({ value, series }) => {
    const known = new Map([...held, ...series]);
    held = new Map();
    return replaceAll(value, (item) => {
      if (!isPlain(item) || typeof item.seriesKey !== 'number' || Object.keys(item).length > 1)
        return undefined;
      held.set(item.seriesKey, known.get(item.seriesKey));
      return known.get(item.seriesKey);
    });
  };
}
