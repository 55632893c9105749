/** What the study reads from the page, and its edits of it. */
import { excessOf } from '../../../../engine/ground/slope/limits';
import { sampleSlope } from '../../../../examples/slope-models';
import type { Slope, SlopeAnalysis } from '../../../../scenario/slope-schema';
import { scaleOf, unitsOf, type UnitScale } from '../../../../scenario/units';
import type { View } from '../../../../scenario/view';
import { editScenario, setView, useScenario, useStore, type Page } from '../../../../state/store';
import type { Regions } from './outline-edits';

type SlopeView = NonNullable<View['slope']>;

const NO_VIEW: SlopeView = {};
const NO_SLOPE: Slope = { kind: 'slope', regions: [], soils: [] };
const NO_SETTINGS: SlopeAnalysis = { kind: 'strength-reduction' };

const samples = new Map<UnitScale, Slope>();

function slopeIn({ scenario }: Page): Slope {
  const scale = scaleOf(scenario);
  const sample = samples.get(scale) ?? sampleSlope(scale);
  samples.set(scale, sample);
  return scenario.slope ?? sample;
}

function analysisIn({ scenario: { analysis } }: Page): SlopeAnalysis {
  return analysis.kind === 'strength-reduction' || analysis.kind === 'slip-search' ? analysis : NO_SETTINGS;
}

/** Whether the scenario's title and note are about its slope. */
export const isAboutSlope = (page: Page) => analysisIn(page) !== NO_SETTINGS && !page.view.slope?.isGuest;

export const useSlope = () => useStore(slopeIn);

/** One beyond the limits, which the analysis refuses, is too slow to draw or edit and stands empty. */
export function useEditableSlope(): Slope {
  const slope = useSlope();
  return excessOf(slope) ? NO_SLOPE : slope;
}

export const useSlopeAnalysis = () => useStore(analysisIn);
export const useSlopeView = () => useStore(({ view }) => view.slope ?? NO_VIEW);

/** The index of the region that is edited. */
export const useChosenRegion = () =>
  useStore((page) => Math.min(page.view.slope?.region ?? 0, slopeIn(page).regions.length - 1));

export function useSlopeUnits() {
  const { length, force } = unitsOf(useScenario());
  return { length, stress: `${force}/${length}²`, weight: `${force}/${length}³` };
}

export function setSlopeView(change: SlopeView): void {
  setView({ slope: { ...useStore.getState().view.slope, ...change } });
}

/** The scenario becomes one of this slope, so that its file solves to what the study shows. */
function save(change: { slope?: Slope; analysis?: SlopeAnalysis }, view?: SlopeView): void {
  const page = useStore.getState();
  const guest = !isAboutSlope(page) && { isGuest: true };
  editScenario(
    (draft) => Object.assign(draft, { slope: slopeIn(page), analysis: analysisIn(page) }, change),
    {
      slope: { ...page.view.slope, step: undefined, ...guest, ...view },
    },
  );
}

export const setAnalysis = (analysis: SlopeAnalysis) => save({ analysis });

export const editSlope = (change: Partial<Slope>, view?: SlopeView) =>
  save({ slope: { ...slopeIn(useStore.getState()), ...change } }, view);

export const setRegions = (regions: Regions) => editSlope({ regions });

/** For a file of the result, which is made from the scenario alone. */
export function adoptSample(): void {
  if (!useStore.getState().scenario.slope) save({});
}

/** The design token of a soil. */
export const colorOf = ({ soils }: Slope, id: string) => {
  const index = soils.findIndex((soil) => soil.id === id);
  return index < 0 ? 'rock' : `soil-${(index % 4) + 1}`;
};
