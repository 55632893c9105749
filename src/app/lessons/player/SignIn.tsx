import { ChevronRight } from 'lucide-react';
import { useId, useState, type FormEvent } from 'react';
import { useStore } from 'zustand';
import { lessonTitle } from '../../../lessons/lesson';
import { LESSON_LIMITS } from '../../../lessons/schema';
import { normalId } from '../../../lessons/variants';
import { Button } from '../../../ui/controls/Button';
import { Labelled } from '../../../ui/controls/Fields';
import { Dock } from '../Dock';
import { closingOf, type PageProps } from './LessonDock';
import { usePosedStep, useStepOnPage } from './use-step-on-page';
import { hiddenParts } from '../../../lessons/hidden-parts';
import { NO_WORK } from '../../../lessons/work';

/** Asks who is working. The ID chooses the numbers, and names the hand-in. */
export function SignIn({ lesson, desk, session, onDone }: PageProps & { onDone: () => void }) {
  const known = useStore(desk.store, (state) => state.student);
  const [student, setStudent] = useState(known ?? { id: '', name: '' });
  const form = useId();
  const index = Math.min(session.step, lesson.steps.length - 1);
  const step = usePosedStep(lesson, index, known?.id);
  useStepOnPage(step.value, session, { hidden: hiddenParts(lesson, index, NO_WORK) });

  function submit(event: FormEvent): void {
    event.preventDefault();
    desk.signIn({ id: student.id.trim(), name: student.name.trim() });
    onDone();
  }

  const field = (key: keyof typeof student, label: string) => (
    <Labelled label={label}>
      <input
        className="input"
        autoComplete={key === 'name' ? 'name' : 'off'}
        spellCheck={false}
        maxLength={LESSON_LIMITS.title}
        value={student[key]}
        onChange={({ target }) => setStudent({ ...student, [key]: target.value })}
      />
    </Labelled>
  );

  return (
    <Dock
      label="Lesson"
      title={lessonTitle(lesson)}
      onClose={closingOf(session)}
      footer={
        <Button look="primary" className="grow" type="submit" form={form} disabled={!normalId(student.id)}>
          Start
          <ChevronRight aria-hidden />
        </Button>
      }
    >
      <form id={form} className="stack" onSubmit={submit}>
        <div className="row wrap">
          {field('id', 'Student ID')}
          {field('name', 'Name')}
        </div>
        <p className="soft">
          {lesson.variants.length > 0 && 'Your ID chooses your numbers, so type it with care. '}
          Your answers stay in this browser until you hand them in.
        </p>
      </form>
    </Dock>
  );
}
