import { useStore } from '../state/store';
import { useStable } from './use-stable';

/** The value, or during a drag what it was before. */
export function useHeld<T>(value: T): T {
  const isDragging = useStore((state) => state.isDragging);
  return useStable(value, isDragging);
}
