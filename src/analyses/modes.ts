import { effectiveMass } from '../engine/modal/modes';
import { plural } from '../scenario/numbers';
import type { AnalysisOf, Scenario } from '../scenario/schema';
import { stiffnessCautions } from './cautions';
import type { Context } from './context';
import { dynamicsOf } from './dynamics';

export interface ModesResult {
  warnings: string[];
  modes: {
    omega: number;
    frequency: number;
    /** Null for a rigid-body mode. */
    period: number | null;
    effectiveMass: { x: number; y: number };
  }[];
}

export function analyseModes(
  scenario: Scenario,
  { count }: AnalysisOf<'modes'>,
  { cache }: Context,
): ModesResult {
  const dynamics = dynamicsOf({ ...scenario, damping: undefined }, cache);
  const { M, influence } = dynamics.structure;
  const { omega, shapes } = dynamics.modes();
  const rigid = omega.filter((value) => value === 0).length;
  const warnings = stiffnessCautions(dynamics.structure);
  if (count && count > shapes.length) warnings.push(`The model has only ${plural(shapes.length, 'mode')}.`);
  if (rigid > 0)
    warnings.push(`The model can move without straining, in ${plural(rigid, 'mode')} of zero frequency.`);
  return {
    warnings,
    modes: shapes.slice(0, count).map((shape, i) => ({
      omega: omega[i],
      frequency: omega[i] / (2 * Math.PI),
      period: omega[i] === 0 ? null : (2 * Math.PI) / omega[i],
      effectiveMass: { x: effectiveMass(M, shape, influence.x), y: effectiveMass(M, shape, influence.y) },
    })),
  };
}
