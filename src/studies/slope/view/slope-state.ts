/** What the study reads from the page, and its edits of it. */
import { excessOf } from '../../../engine/soil/slope/limits';
import type { Slope } from '../../../scenario/schema/slope-schema';
import { unitsOf } from '../../../scenario/units';
import { setViewPart, type ViewPart, useScenario, useStore } from '../../../state/store';
import { soilToken } from '../../../ui/drawing/mesh/soil-token';
import type { Regions } from './outline-edits';
import { setSettings } from '../../../state/study';
import { SLOPE, slopeIn, type SlopeSettings } from '../study';

const NO_SLOPE: Slope = { kind: 'slope', regions: [], soils: [] };

export const useSlope = () => useStore(({ scenario }) => slopeIn(scenario));

/** One beyond the limits, which the analysis refuses, is too slow to draw or edit and stands empty. */
export function useEditableSlope(): Slope {
  const slope = useSlope();
  return excessOf(slope) ? NO_SLOPE : slope;
}

/** The index of the region that is edited. */
export const useChosenRegion = () =>
  useStore(({ scenario, view }) => Math.min(view.slope?.region ?? 0, slopeIn(scenario).regions.length - 1));

export function useSlopeUnits() {
  const { length, force } = unitsOf(useScenario());
  return { length, stress: `${force}/${length}²`, weight: `${force}/${length}³` };
}

/** An edit shows the last step of its result. */
export function setAnalysis(change: Partial<SlopeSettings>): void {
  setViewPart('slope', { step: undefined });
  setSettings(SLOPE, change);
}

export function editSlope(change: Partial<Slope>, view?: ViewPart<'slope'>): void {
  setViewPart('slope', { step: undefined, ...view });
  setSettings(SLOPE, {}, (draft) => (draft.slope = { ...slopeIn(draft), ...change }));
}

export const setRegions = (regions: Regions) => editSlope({ regions });

/** The design token of a soil. */
export const colorOf = ({ soils }: Slope, id: string) => soilToken(soils.findIndex((soil) => soil.id === id));
