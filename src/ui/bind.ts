import type { Path } from '../scenario/parameters/paths';

/**
 * Returns the function that ties a field to one property of an item. `fallback` shows while that is not given.
 * `at` is where the scenario holds the item, so that its numbers can follow the parameters.
 */
export function bindTo<T>(item: T, update: (change: Partial<T>) => void, at?: Path) {
  return <K extends keyof T, F extends T[K] = T[K]>(key: K, fallback?: F) => ({
    value: (item[key] ?? fallback) as NonNullable<T[K]> | F,
    onChange: (value: T[K]) => update({ [key]: value } as Pick<T, K> & Partial<T>),
    ...(at && { at: [...at, String(key)] as Path }),
  });
}
