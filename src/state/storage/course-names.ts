/** The names of the course's records that were used lately. A saved scenario holds only the numbers, and finds its names here. */
import { checksumOf, isTabulated, nameOf, ownersIn } from '../../scenario/links/named-records';
import type { Scenario } from '../../scenario/schema/schema';
import { isRecord } from '../../scenario/schema/validation';

const KEY = 'timestep-lab-course-records';

const MOST_NAMES = 100;

function storedNames(): Record<string, unknown>[] {
  try {
    return (JSON.parse(localStorage.getItem(KEY) ?? '[]') as unknown[]).filter(isRecord);
  } catch {
    return [];
  }
}

export function rememberNames(scenario: Scenario): void {
  const used = ownersIn(scenario).flatMap(({ history }) => nameOf(history) ?? []);
  if (used.length === 0) return;
  const others = storedNames().filter(({ check }) => !used.some((name) => name.check === check));
  try {
    localStorage.setItem(KEY, JSON.stringify([...used, ...others].slice(0, MOST_NAMES)));
  } catch {
    // A saved scenario then has a link that holds its record whole.
  }
}

/** The names that this scenario's records had on an earlier visit. The folder may have changed since. */
export function formerNames(scenario: Scenario): object[] {
  const stored = storedNames();
  return ownersIn(stored.length > 0 && scenario).flatMap(({ history }) =>
    isTabulated(history) && !nameOf(history)
      ? stored.filter(({ check }) => check === checksumOf(history))
      : [],
  );
}
