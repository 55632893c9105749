/** What a lesson is made of. */
import { produce } from 'immer';
import type { Runnable } from '../scenario/examples/shorthand';
import { studyOn, withSettings, type Screen } from '../catalogue/screen';
import type { ScenarioMethod } from '../scenario/schema/method-schema';
import type { Gauge } from './gauges';

/** A change of one control. `method` holds settings of the first method, and `settings` those of the open study. */
export interface Move {
  dt?: number;
  method?: Partial<ScenarioMethod>;
  settings?: object;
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

/** A lesson as a study writes it: every step is an exercise. */
export interface GuidedLesson {
  /** The value of `lesson` in a link. */
  id: string;
  title: string;
  summary: string;
  steps: (Exercise & { screen: Screen })[];
}

export function afterMove(screen: Screen, { dt, method, settings, scenario }: Move): Screen {
  const set = settings ? withSettings(screen.scenario, studyOn(screen), settings) : screen.scenario;
  return produce({ ...screen, scenario: set }, (draft) => {
    if (dt) draft.scenario.time.step = dt;
    Object.assign(draft.scenario.methods[0], method);
    Object.assign(draft.scenario, scenario);
  });
}

export function passes({ above = -Infinity, below = Infinity }: Exercise['goal'], reading?: number): boolean {
  return reading !== undefined && reading > above && reading < below;
}
