import type { ScenarioMethod } from '../schema/method-schema';
import type { Model } from '../schema/model-schema';
import type { Scenario } from '../schema/schema';

/** A scenario with all that the page needs to run it. */
export type Runnable = Scenario & { model: Model } & Required<Pick<Scenario, 'time' | 'methods'>>;

export const RESPONSE = { version: 1, analysis: { kind: 'response' } } as const;

export const newmark = (beta: number, gamma = 1 / 2): ScenarioMethod => ({ scheme: 'newmark', beta, gamma });
export const hht = (alpha: number): ScenarioMethod => ({ scheme: 'hht', alpha });
