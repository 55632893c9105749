/** Which parts of the page a step leaves out, as the answers come in. */
import { isEqual } from '../scenario/is-equal';
import { isTask, pointsOf, questionsOf, type Lesson, type Question } from './lesson';
import { isSettled, type Work } from './work';
import { COPY_PART } from './parts';

/** A task may need the very readings that would give another answer away, so it counts only where it is alone. */
function awaited(lesson: Lesson, step: number, { answers }: Work): Question[] {
  const own = questionsOf(lesson).filter((placed) => placed.step === step);
  const hasOnlyTasks = own.every(({ question }) => isTask(question));
  return own
    .filter(
      ({ question, index }) => (hasOnlyTasks || !isTask(question)) && !isSettled(question, answers[index]),
    )
    .map(({ question }) => question);
}

/**
 * What an earlier step keeps back for its points stays back while the same model is on show. Otherwise a student
 * would only have to look ahead. `hasSkipped` is whether a presenter has passed over the step's predictions.
 */
export function hiddenParts(lesson: Lesson, step: number, work: Work, hasSkipped = false): string[] {
  const { hide, screen, questions } = lesson.steps[step];
  const waits = (question: Question, i: number) =>
    i === step ? !(hasSkipped && question.kind === 'prediction') : pointsOf(question) > 0;
  const keptBack = lesson.steps
    .slice(0, step + 1)
    .flatMap((other, i) =>
      isEqual(other.screen.scenario.model, screen.scenario.model) &&
      awaited(lesson, i, work).some((question) => waits(question, i))
        ? other.hideUntilAnswered
        : [],
    );
  const asksForLines = questions.some((question) => question.kind === 'method' && question.points > 0);
  return [...new Set([...hide, ...keptBack, ...(asksForLines ? [COPY_PART] : [])])];
}
