import type { View } from '../catalogue/view';
import { setView, setViewPart, useStore, useViewPart, type Part } from '../state/store';
import { bindTo } from './bind';

/** Ties a field to one property of the view. */
export function useViewField<K extends keyof View>(key: K) {
  return {
    value: useStore(({ view }) => view[key]),
    onChange: (value: View[K]) => setView({ [key]: value }),
  };
}

/** `bindTo` for a study's part of the view. */
export const useViewPartFields = <P extends Part>(part: P) =>
  bindTo(useViewPart(part), (change) => setViewPart(part, change));
