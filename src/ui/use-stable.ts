import { useState } from 'react';

/** Values that are equal as JSON keep one identity. With `isHeld`, the value does not change at all. */
export function useStable<T>(value: T, isHeld = false): T {
  const [kept, keep] = useState(value);
  if (isHeld || JSON.stringify(kept) === JSON.stringify(value)) return kept;
  keep(value);
  return value;
}
