/** Lists, records and maps. These call back for each item, so step loops spell their work out instead. */

export function sumOf<T>(items: ArrayLike<T>, term: (item: T, index: number) => number = Number): number {
  let sum = 0;
  for (let i = 0; i < items.length; i++) sum += term(items[i], i);
  return sum;
}

/** The first of the largest. */
export const maxBy = <T>(items: readonly T[], size: (item: T) => number) =>
  items.reduce((best, item) => (size(item) > size(best) ? item : best));

/** Those that are there, of items written as `condition && item`. */
export const present = <T>(...items: (T | false | undefined)[]) =>
  items.filter((item): item is T => item !== false && item !== undefined);

export const recordOf = <Key extends string, T>(
  keys: readonly Key[],
  value: (key: Key, index: number) => T,
) => Object.fromEntries(keys.map((key, i) => [key, value(key, i)])) as Record<Key, T>;

export const mapValues = <A, B>(record: Readonly<Record<string, A>>, change: (value: A, key: string) => B) =>
  recordOf(Object.keys(record), (key) => change(record[key], key));

/** For each of these fields, its values in all the rows. */
export const seriesOf = <Row, Key extends keyof Row & string>(rows: readonly Row[], ...fields: Key[]) =>
  recordOf(fields, (field) => rows.map((row) => row[field])) as { [Field in Key]: Row[Field][] };

/** A map's value, which is computed and kept when it is first asked for. */
export function getOrCompute<Key, T>(known: Map<Key, T>, key: Key, compute: () => T): T {
  if (!known.has(key)) known.set(key, compute());
  return known.get(key) as T;
}
