import type { Runnable } from './shorthand';
import { gravityOf, scaleOf, STANDARD_GRAVITY, UNIT_SYSTEMS, unitsOf, type UnitScale } from '../units';
import { getOrCompute, maxBy } from '../../math/lists';

/** Of any soil, roughly, in N/m³. */
const UNIT_WEIGHT = 19_000;

/**
 * The units in which samples must be written to fit a scenario. Where it names none, its gravity tells its unit of
 * length, and the weight of its soil tells its unit of force.
 */
export function sampleScale(scenario: Pick<Runnable, 'units' | 'gravity' | 'site' | 'slope'>): UnitScale {
  if (scenario.units) return scaleOf(scenario);
  const metres = unitsOf(scenario).length === 'm' ? 1 : STANDARD_GRAVITY / gravityOf(scenario);
  const soil = scenario.site?.bedrock ?? scenario.slope?.soils.at(0);
  if (!soil) return { metres, newtons: 1 };
  const misfit = (newtons: number) =>
    Math.abs(Math.log((soil.unitWeight * newtons) / metres ** 3 / UNIT_WEIGHT));
  const forces = Object.values(UNIT_SYSTEMS).map(({ newtons }) => newtons);
  return { metres, newtons: maxBy(forces, (newtons) => -misfit(newtons)) };
}

/** Gives the same sample for the same units, so that an edit elsewhere does not solve it again. */
export function sampleOf<T>(make: (scale: UnitScale) => T): (scenario: Runnable) => T {
  const samples = new Map<string, T>();
  return (scenario) => {
    const scale = sampleScale(scenario);
    return getOrCompute(samples, `${scale.metres} ${scale.newtons}`, () => make(scale));
  };
}
