import { useState } from 'react';
import { useStore } from '../state/store';

/** The value, or during a drag what it was before. Values that are equal as JSON keep one identity. */
export function useHeld<T>(value: T): T {
  const isDragging = useStore((state) => state.isDragging);
  const [held, setHeld] = useState(value);
  if (isDragging || JSON.stringify(held) === JSON.stringify(value)) return held;
  setHeld(value);
  return value;
}
