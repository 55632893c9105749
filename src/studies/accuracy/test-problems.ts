/** What the studies put the methods to, where that is not the scenario's model. */
import { hhtAlpha } from '../../engine/integrators/alpha-conventions';
import { logSpace } from '../../math/linalg/vector';
import type { ScenarioMethod } from '../../scenario/schema/method-schema';

/** Where the curves are drawn: densest where they bend and the roots meet. */
export const OMEGA_DT = [...logSpace(1e-3, 0.29, 50), ...logSpace(0.3, 30, 280), ...logSpace(33, 1e6, 70)];

/** An oscillator with a period of 1 s, and so many steps of it. */
export const OVERSHOOT_TEST = { omega: 2 * Math.PI, steps: 15 };

/** An oscillator of 5 Hz, for so many seconds. */
export const DECAY_TEST = { omega: 2 * Math.PI * 5, duration: 2 };

/** The two methods with this ρ∞. HHT reaches none below 0.5. */
export const methodsWith = (rhoInfinity: number): ScenarioMethod[] => [
  { scheme: 'generalized-alpha', rhoInfinity, color: 3 },
  ...(rhoInfinity >= 0.5 ? [{ scheme: 'hht' as const, alpha: hhtAlpha(rhoInfinity), color: 4 }] : []),
];
