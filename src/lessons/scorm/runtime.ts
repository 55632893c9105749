/** The conversation with a course system, by the SCORM 1.2 run-time environment. */
import { unlessFaulty } from '../../math/errors';
import { pack, unpack } from '../../scenario/links/link';
import { markedQuestionsOf, type Lesson } from '../lesson';
import { isSettled, keyOf, NO_WORK, scoreOf, workSchema, type Student, type Work } from '../work';

export interface ScormApi {
  LMSInitialize(empty: ''): unknown;
  LMSFinish(empty: ''): unknown;
  LMSCommit(empty: ''): unknown;
  LMSGetValue(element: string): unknown;
  LMSSetValue(element: string, value: string): unknown;
}

const SUSPEND_DATA_LENGTH = 4096;

/**
 * Where the answers are too long, the longest give up their values. They keep their verdicts and their counts of
 * tries, so the score stands.
 */
export function toSuspendData(lesson: Lesson, work: Work): string {
  const answers = { ...work.answers };
  const lengthOf = (index: string) => JSON.stringify(answers[index]?.value ?? '').length;
  const packed = () => pack(JSON.stringify({ lesson: keyOf(lesson), ...work, answers }));
  for (const index of Object.keys(answers).sort((a, b) => lengthOf(b) - lengthOf(a))) {
    const answer = answers[index];
    if (packed().length <= SUSPEND_DATA_LENGTH) break;
    answers[index] = answer && { ...answer, value: undefined };
  }
  return packed();
}

/** A lecturer may have replaced the package by one with other questions. */
export function fromSuspendData(lesson: Lesson, data: string): Work {
  const content = unlessFaulty(() => unpack(data));
  return (content?.lesson === keyOf(lesson) && workSchema.safeParse(content).data) || NO_WORK;
}

/** The standard asks for the text "true", but some systems answer with a Boolean. */
const isTrue = (answer: unknown) => String(answer) === 'true';

/** In the form HHHH:MM:SS. */
function timespan(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}

/** Starts a session. Without one, as after a reload that has ended the last, it returns nothing. */
export function connect(api: ScormApi, lesson: Lesson) {
  const get = (element: string) => {
    const value = api.LMSGetValue(element);
    return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  };
  const setAll = (values: Record<string, string | number>) =>
    Object.entries(values)
      .map(([element, value]) => isTrue(api.LMSSetValue(element, String(value))))
      .every(Boolean) && isTrue(api.LMSCommit(''));
  if (!isTrue(api.LMSInitialize(''))) return undefined;
  const startedAt = Date.now();
  const student: Student = { id: get('cmi.core.student_id'), name: get('cmi.core.student_name') };
  // Otherwise a system may discard the answers when the window closes.
  setAll({ 'cmi.core.exit': 'suspend' });

  return {
    student,
    work: fromSuspendData(lesson, get('cmi.suspend_data')),
    step: Number.parseInt(get('cmi.core.lesson_location')) || 0,
    /** Returns whether the system has taken it. */
    report(work: Work, step: number): boolean {
      const { outOf, percent } = scoreOf(lesson, (index) => work.answers[index]?.isRight);
      const isComplete =
        outOf > 0
          ? markedQuestionsOf(lesson).every(({ question, index }) => isSettled(question, work.answers[index]))
          : lesson.steps.every((_, i) => work.done.includes(i));
      return setAll({
        'cmi.suspend_data': toSuspendData(lesson, work),
        'cmi.core.lesson_location': step,
        'cmi.core.lesson_status': isComplete ? 'completed' : 'incomplete',
        ...(outOf > 0 && {
          'cmi.core.score.min': 0,
          'cmi.core.score.max': 100,
          'cmi.core.score.raw': percent,
        }),
      });
    },
    finish(): void {
      setAll({ 'cmi.core.session_time': timespan(Date.now() - startedAt) });
      api.LMSFinish('');
    },
  };
}
