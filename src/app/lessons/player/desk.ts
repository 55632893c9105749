/** Who is working on a lesson, and their answers. These are kept by the browser, by a course system, or not at all. */
import { produce } from 'immer';
import { createStore } from 'zustand';
import { questionsOf, type Lesson } from '../../../lessons/lesson';
import { isSettled, NO_WORK, type Student, type Work } from '../../../lessons/work';
import { packagedLesson, useLesson, type Playing } from '../../../state/lesson';
import { lastStudent, storedWork, storeWork } from '../stored-work';
import { courseSystem } from './course-system';
import { judge, type Value } from '../../../lessons/judge';
import { poseStep } from '../../../lessons/posed-step';
import { normalId, variantFor } from '../../../lessons/variants';
import { isEqual } from '../../../scenario/is-equal';
import { outcomeInWorker, solveToTheEnd } from '../use-worked-out';

interface State {
  student?: Student;
  work: Work;
  /** Why the answers may be lost. */
  problem?: string;
  /** By a question's index, why it could not be judged. */
  faults?: Partial<Record<number, string>>;
}

const NOT_STORED = 'This browser does not store your answers. Hand them in before you leave the page.';
const NOT_REPORTED =
  'The course system is not receiving your answers. Open the lesson again from the course page, or hand them in as a file.';

function openStep(): number {
  const session = useLesson.getState();
  return session?.mode === 'playing' ? session.step : 0;
}

export function createDesk(lesson: Lesson, { source, previewAs }: Playing) {
  const isPackaged = source === packagedLesson();
  const system = isPackaged ? courseSystem(lesson) : undefined;
  const keeper = system ? 'course-system' : previewAs === undefined ? 'browser' : 'nobody';
  const store = createStore<State>(() => {
    if (system) return { student: system.student, work: system.work };
    if (previewAs !== undefined) return { student: { id: previewAs, name: '' }, work: NO_WORK };
    const student = lastStudent(lesson);
    return { student, work: storedWork(lesson, student), problem: isPackaged ? NOT_REPORTED : undefined };
  });

  function keep(student: Student | undefined, work: Work): void {
    const isKept = system
      ? system.report(work, openStep())
      : keeper === 'nobody' || storeWork(lesson, student, work);
    const problem = isPackaged && !(system && isKept) ? NOT_REPORTED : isKept ? undefined : NOT_STORED;
    store.setState({ student, work, problem });
  }

  function update(change: (draft: Work) => unknown): void {
    const { student, work, problem } = store.getState();
    // Another tab may have stored an answer since.
    const latest = keeper === 'browser' && !problem ? storedWork(lesson, student) : work;
    keep(
      student,
      produce(latest, (draft) => void change(draft)),
    );
  }

  /** Judges a stored answer. A fault of the question costs no try, and leaves the answer for a corrected lesson. */
  async function review(index: number): Promise<void> {
    const { student, work } = store.getState();
    const { question, step } = questionsOf(lesson)[index];
    const value = work.answers[index]?.value;
    if (value === undefined) return;
    const { value: verdict, problem } = await outcomeInWorker(async () => {
      const posed = poseStep(lesson.steps[step], variantFor(lesson.variants, student?.id ?? ''));
      return await judge(question, value, posed, solveToTheEnd);
    });
    if (store.getState().student !== student) return;
    store.setState(({ faults }) => ({ faults: { ...faults, [index]: problem } }));
    if (!verdict) return;
    update(({ answers: { [index]: answer } }) => {
      if (!answer || !isEqual(answer.value, value)) return;
      if (answer.isRight === undefined) answer.tries++;
      answer.isRight = verdict.isRight;
    });
  }

  /** The lecturer may have corrected the lesson since the answers were given. */
  async function reviewAll(): Promise<void> {
    for (const { index } of questionsOf(lesson)) await review(index);
  }
  void reviewAll();

  return {
    store,
    keeper,
    /** The step at which a course system last saw the student. */
    resumesAt: system?.step,
    update,
    /** The answer is kept at once. Unless its verdict is known, that follows even if the student moves on. */
    submit(index: number, value: Value, isRight?: boolean): void {
      const { question } = questionsOf(lesson)[index];
      update(({ answers }) => {
        const before = answers[index];
        const isClosed = question.kind !== 'prediction' && isSettled(question, before);
        if (isClosed || isEqual(before?.value, value)) return;
        answers[index] = { value, isRight, tries: (before?.tries ?? 0) + Number(isRight !== undefined) };
      });
      if (isRight === undefined) void review(index);
    },
    signIn(student: Student): void {
      const before = store.getState();
      const isSame = normalId(before.student?.id ?? '') === normalId(student.id);
      store.setState({ faults: {} });
      keep(student, isSame && before.problem ? before.work : storedWork(lesson, student));
      void reviewAll();
    },
  };
}

export type Desk = ReturnType<typeof createDesk>;
