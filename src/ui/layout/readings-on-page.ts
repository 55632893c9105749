/** A reading is a kind of number that would give an answer away. It has no one element, so its places report here. */
const READINGS = {
  'critical-step': 'Critical step and stability limits',
  periods: 'Periods, frequencies and marks of the modes',
  peaks: 'Peak values',
  'legend-values': 'Other numbers in legends',
  'chart-values': 'Readouts under the pointer, and downloads',
  exact: 'Exact solution',
};

export type Reading = keyof typeof READINGS;

const places = new Set<readonly string[]>();

/** Lists the readings until the function that it returns is called. */
export function listReadings(ids: readonly string[]): () => void {
  places.add(ids);
  return () => void places.delete(ids);
}

export function readingsOnPage(): Map<string, string> {
  const listed = [...places].flat();
  return new Map(Object.entries(READINGS).filter(([id]) => listed.includes(id)));
}
