import { FIRST_LINES } from '../../../engine/integrators/typed/copies';
import type { Question } from '../../../lessons/lesson';
import { METHOD_COLORS } from '../../../scenario/schema/method-schema';
import { openPage } from '../../../state/storage/autosave';
import { useDraft } from './lesson-draft';
import { editStep } from './step-context';

const MARKED = { text: '', points: 1 };
const OPTIONS = { options: ['', ''], answer: '1' };

export const BLANK_CONDITION = { label: '', value: '' };

export const QUESTION_KINDS: { text: string; detail: string; blank: Question }[] = [
  {
    text: 'Number',
    detail: 'With a tolerance and a unit',
    blank: { kind: 'number', ...MARKED, answer: '', tolerance: 0.02, attempts: 3 },
  },
  {
    text: 'Choice',
    detail: 'One right option',
    blank: { kind: 'choice', ...MARKED, ...OPTIONS, attempts: 1 },
  },
  {
    text: 'Goal',
    detail: 'To reach with the controls',
    blank: { kind: 'goal', ...MARKED, conditions: [BLANK_CONDITION], controls: [] },
  },
  {
    text: 'Method',
    detail: 'To write, with stated properties',
    blank: { kind: 'method', ...MARKED, properties: { order: 2 } },
  },
  {
    text: 'Prediction',
    detail: 'A guess without points, judged once the step is done',
    blank: { kind: 'prediction', text: '', ...OPTIONS },
  },
];

/** A question on a method needs lines to start from, so the screen gets some if it has none. */
export function addQuestion(index: number, question: Question): void {
  const screenNow = () => useDraft.getState().lesson?.steps[index].screen;
  const before = screenNow();
  editStep(index, ({ questions, screen }) => {
    questions.push(question);
    const { methods } = screen.scenario;
    if (question.kind !== 'method' || methods.some(({ scheme }) => scheme === 'custom')) return;
    screen.scenario.methods = [FIRST_LINES, ...methods].slice(0, METHOD_COLORS);
    Object.assign(screen.view, { writing: 0, focus: 0 });
  });
  const after = screenNow();
  if (after && after !== before) openPage(after);
}
