import { CircleCheck, ClipboardCheck, FolderOpen, Pencil } from 'lucide-react';
import { sumOf } from '../../math/lists';
import { LESSONS, SYLLABUS } from '../../studies/lessons';
import { openComposer, openLesson } from '../../state/lesson';
import { addForMarking } from '../../state/marking';
import { Button } from '../../ui/controls/Button';
import { pickFile } from '../../ui/controls/pick-file';
import { Dialog } from '../../ui/controls/Popups';
import { openFile } from '../files/open-file';
import { Tile } from '../gallery/Tile';
import './lessons.css';
import { storedWork } from './stored-work';
import { useCourseLessons } from '../../state/course';
import { CourseTile } from '../gallery/CourseTile';
import { COURSE_PREFIX } from '../../scenario/links/named-records';

type Listed = (typeof LESSONS)[number];

function progressOf(lesson: Listed) {
  const { done } = storedWork(lesson);
  const steps = lesson.steps.map((_, i) => done.includes(i));
  return { count: sumOf(steps), isDone: steps.every(Boolean), next: Math.max(0, steps.indexOf(false)) };
}

function Progress({ lesson }: { lesson: Listed }) {
  const { count, isDone } = progressOf(lesson);
  return (
    <span className={`lesson-progress soft row ${isDone ? 'done' : ''}`}>
      {isDone && <CircleCheck aria-hidden />}
      {isDone ? 'Done' : `${count > 0 ? `${count} of ` : ''}${lesson.steps.length} steps`}
    </span>
  );
}

export default function LessonsDialog({ onClose }: { onClose: () => void }) {
  const closing = (action: () => void) => () => {
    onClose();
    action();
  };
  const ofCourse = useCourseLessons();
  const done = sumOf(LESSONS, (lesson) => Number(progressOf(lesson).isDone));
  return (
    <Dialog title="Lessons" width={860} onClose={onClose}>
      <div className="row wrap syllabus-head">
        <p className="grow">Predict, move one control, and see why. Each takes a few minutes.</p>
        <label className="row soft">
          <progress value={done} max={LESSONS.length} />
          {done} of {LESSONS.length} done
        </label>
      </div>
      <div className="row wrap">
        <Button icon={FolderOpen} onClick={closing(() => pickFile(openFile))}>
          Open a lesson file
        </Button>
        <Button icon={Pencil} onClick={closing(openComposer)}>
          Write your own
        </Button>
        <Button icon={ClipboardCheck} onClick={closing(addForMarking)}>
          Mark hand-ins
        </Button>
      </div>
      {ofCourse.length > 0 && (
        <section className="stack">
          <h3>From your course</h3>
          <ul className="tiles">
            {ofCourse.map((entry) => (
              <CourseTile
                key={entry.name}
                {...entry}
                onOpen={closing(() => openLesson(COURSE_PREFIX + entry.name))}
              />
            ))}
          </ul>
        </section>
      )}
      {SYLLABUS.map(({ title: unit, lessons }) => (
        <section key={unit} className="stack">
          <h3>{unit}</h3>
          <ul className="tiles">
            {lessons.map((lesson) => (
              <Tile
                key={lesson.id}
                title={`${LESSONS.indexOf(lesson) + 1}. ${lesson.title}`}
                summary={lesson.summary}
                scenario={lesson.steps[0].screen.scenario}
                onOpen={closing(() => openLesson(lesson.id, { step: progressOf(lesson).next }))}
              >
                <Progress lesson={lesson} />
              </Tile>
            ))}
          </ul>
        </section>
      ))}
    </Dialog>
  );
}
