/** The shorthand in which a study writes its lessons. Each step is a prediction, a move and an explanation. */
import { produce } from 'immer';
import { asShown, studyOn, withSettings, type Screen } from '../catalogue/screen';
import type { Runnable } from '../scenario/examples/shorthand';
import type { ScenarioMethod } from '../scenario/schema/method-schema';
import type { Gauge } from './gauges';
import { stepOn, type Lesson, type Step } from './lesson';
import { CONTROLS, moveBetween } from './moves';
import { fromPlainText } from './texts';

/** A change of one control. `method` holds settings of the first method, and `settings` those of the open study. */
export interface Change {
  dt?: number;
  method?: Partial<ScenarioMethod>;
  settings?: object;
  scenario?: Partial<Runnable>;
}

interface Exercise {
  screen: Screen;
  question: string;
  options: string[];
  /** The index of the right option. */
  answer: number;
  /** The parts of the page that would give that away. They wait for the prediction. */
  hides?: string[];
  /** The parts that make room for others on a small screen. */
  leavesOut?: string[];
  task: string;
  move: Change;
  gauge: Gauge;
  /** The range in which the gauge's reading passes. */
  goal: { above?: number; below?: number };
  /** With the question, it states the readings before and after the move, and the tests hold it to them. */
  explanation: string;
  /** In TeX. */
  equations: string[];
}

export interface GuidedLesson {
  /** The value of `lesson` in a link. */
  id: string;
  title: string;
  summary: string;
  steps: Exercise[];
}

export function afterChange(screen: Screen, { dt, method, settings, scenario }: Change): Screen {
  const set = settings ? withSettings(screen.scenario, studyOn(screen), settings) : screen.scenario;
  return produce({ ...screen, scenario: set }, (draft) => {
    if (dt) draft.scenario.time.step = dt;
    Object.assign(draft.scenario.methods[0], method);
    Object.assign(draft.scenario, scenario);
  });
}

/** Keeps a number on one line with its unit, and a symbol with its value. */
const prose = (text: string) =>
  fromPlainText(text.replace(/(?<=\d) (?=%|(?:m|s|ms|kN|rad)\b)| (?==)|(?<==) /g, '\u00a0'));

function toStep(exercise: Exercise): Step {
  const {
    screen,
    question,
    options,
    answer,
    hides = [],
    task,
    move,
    gauge,
    goal,
    explanation,
    equations,
  } = exercise;
  const { results, ...reading } = gauge;
  return {
    ...stepOn(screen),
    results,
    hide: exercise.leavesOut ?? [],
    hideUntilAnswered: hides,
    questions: [
      { kind: 'prediction', text: prose(question), options: options.map(prose), answer: String(answer + 1) },
      {
        kind: 'goal',
        text: prose(task),
        points: 0,
        conditions: [{ ...reading, atLeast: goal.above?.toString(), atMost: goal.below?.toString() }],
        controls: Object.keys(CONTROLS).filter((control) => control !== 'structure'),
        solution: moveBetween(asShown(screen), asShown(afterChange(screen, move))),
      },
    ],
    explanation: [prose(explanation), ...equations.map((tex) => `$$\n${tex}\n$$`)].join('\n\n'),
  };
}

export const toLesson = ({ steps, ...names }: GuidedLesson): Lesson & Omit<GuidedLesson, 'steps'> => ({
  ...names,
  variants: [],
  steps: steps.map(toStep),
});
