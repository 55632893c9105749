/** What a lesson is made of. */
import { produce } from 'immer';
import type { Runnable } from '../scenario/examples/example';
import type { Lab } from '../scenario/links/link';
import type { ScenarioMethod } from '../scenario/schema/method-schema';
import type { View } from '../catalogue/view';
import type { Gauge } from './gauges';

export interface Screen {
  lab: Lab;
  scenario: Runnable;
  view: View;
}

/** A change of one control. `method` holds settings of the first method. */
export interface Move {
  dt?: number;
  method?: Partial<ScenarioMethod>;
  view?: Partial<View>;
  scenario?: Partial<Runnable>;
}

export interface Exercise {
  question: string;
  options: string[];
  /** The index of the right option. */
  answer: number;
  task: string;
  move: Move;
  gauge: Gauge;
  /** The range in which the gauge's reading passes. */
  goal: { above?: number; below?: number };
  /** With the question, it states the readings before and after the move, and the tests hold it to them. */
  explanation: string;
  /** In TeX. */
  equations: string[];
}

export interface Step {
  screen: Screen;
  note?: string;
  exercise?: Exercise;
}

export interface Lesson {
  title: string;
  steps: Step[];
}

export interface GuidedLesson extends Lesson {
  /** The value of `lesson` in a link. */
  id: string;
  summary: string;
  steps: (Step & { exercise: Exercise })[];
}

export function afterMove(screen: Screen, { dt, method, view, scenario }: Move): Screen {
  return produce(screen, (draft) => {
    if (dt) draft.scenario.time.step = dt;
    Object.assign(draft.scenario.methods[0], method);
    Object.assign(draft.view, view);
    Object.assign(draft.scenario, scenario);
  });
}

export function passes({ above = -Infinity, below = Infinity }: Exercise['goal'], reading?: number): boolean {
  return reading !== undefined && reading > above && reading < below;
}
