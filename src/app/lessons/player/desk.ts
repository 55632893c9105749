/** Who is working on a lesson, and their answers. These are kept by the browser, by a course system, or not at all. */
import { produce } from 'immer';
import { createStore } from 'zustand';
import type { Lesson } from '../../../lessons/lesson';
import { NO_WORK, type Student, type Work } from '../../../lessons/work';
import { packagedLesson, useLesson, type Playing } from '../../../state/lesson';
import { lastStudent, storedWork, storeWork } from '../stored-work';
import { courseSystem } from './course-system';

interface State {
  student?: Student;
  work: Work;
  /** Why the answers may be lost. */
  problem?: string;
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

  return {
    store,
    keeper,
    /** The step at which a course system last saw the student. */
    resumesAt: system?.step,
    update(change: (draft: Work) => unknown): void {
      const { student, work, problem } = store.getState();
      // Another tab may have stored an answer since.
      const latest = keeper === 'browser' && !problem ? storedWork(lesson, student) : work;
      keep(
        student,
        produce(latest, (draft) => void change(draft)),
      );
    },
    signIn: (student: Student) => keep(student, storedWork(lesson, student)),
  };
}

export type Desk = ReturnType<typeof createDesk>;
