/** Which layer is being edited. */
import { setViewPart, useViewPart } from '../../../state/store';

/** The index of the layer that is edited. One past the last is the rock. */
export const useChosenLayer = (layerCount: number) =>
  Math.min((useViewPart('site').layer ?? 1) - 1, layerCount);

export const chooseLayer = (index: number) => setViewPart('site', { layer: index + 1 });
