import { createLaw, LAWS, strengthOf, valuesOf, type LawSpec } from '../../../engine/materials/registry';

const POINTS_A_QUARTER = 48;

/** Stretch and force from rest out to one side, over to the other, and back. */
export function lawCycle(k: number, spec: LawSpec): [stretch: number, force: number][] {
  const amplitude = LAWS[spec.kind].amplitude?.(k, valuesOf(spec)) ?? (4 * (strengthOf(spec) ?? 0)) / k;
  const size = amplitude > 0 && amplitude < Infinity ? amplitude : 1;
  const { stateSize, trial } = createLaw(k, spec);
  const response = { trialState: new Float64Array(stateSize), resultant: 0, stored: 0, dissipated: 0 };
  return Array.from({ length: 5 * POINTS_A_QUARTER + 1 }, (_, i) => {
    const quarters = i / POINTS_A_QUARTER;
    const stretch = size * (quarters < 3 ? 1 - Math.abs(quarters - 1) : quarters - 4);
    trial(stretch, response.trialState.slice(), response);
    return [stretch, response.resultant];
  });
}
