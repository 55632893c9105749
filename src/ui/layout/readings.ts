import { use, useCallback, useEffect } from 'react';
import { HiddenParts } from './parts';
import { listReadings, type Reading } from './readings-on-page';

/** Tells the page that the component has these readings, and gives the test of whether to show one. */
export function useReadings(readings: readonly (Reading | undefined)[]): (reading?: Reading) => boolean {
  const ids = [...new Set(readings)].join();
  useEffect(() => listReadings(ids.split(',')), [ids]);
  const hidden = use(HiddenParts);
  return useCallback((reading) => !reading || !hidden.includes(reading), [hidden]);
}

export const useReading = (reading: Reading) => useReadings([reading])(reading);
