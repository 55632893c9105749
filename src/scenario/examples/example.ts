import type { Lab } from '../links/link';
import type { ScenarioMethod } from '../schema/method-schema';
import type { Model } from '../schema/model-schema';
import type { Scenario } from '../schema/schema';
import type { View } from '../../catalogue/view';

/** A scenario with all that the page needs to run it. */
export type Runnable = Scenario & { model: Model } & Required<Pick<Scenario, 'time' | 'methods'>>;

export interface Example {
  /** The value of `example` in a link. */
  id: string;
  summary: string;
  scenario: Runnable;
  /** Where it is best seen. Without it, any lab will do. */
  lab?: Lab;
  view?: Partial<View>;
}

export const RESPONSE = { version: 1, analysis: { kind: 'response' } } as const;

export const newmark = (beta: number, gamma = 1 / 2): ScenarioMethod => ({ scheme: 'newmark', beta, gamma });
export const hht = (alpha: number): ScenarioMethod => ({ scheme: 'hht', alpha });
