import { useState } from 'react';
import type { Example } from '../../catalogue/example';
import { titleOf } from '../../scenario/files/file';
import { COURSE_PREFIX } from '../../scenario/links/named-records';
import { plural } from '../../scenario/numbers';
import { openCourseScenario, useCourse } from '../../state/course';
import { openLesson } from '../../state/lesson';
import { openExample } from '../../state/open-example';
import { Dialog } from '../../ui/controls/Popups';
import { Alert } from '../../ui/layout/Banner';
import { CourseTile } from './CourseTile';
import { searchCourse, searchExamples } from './search';
import { Tile } from './Tile';

export default function Gallery({ onClose }: { onClose: () => void }) {
  const [query, setQuery] = useState('');
  const groups = searchExamples(query);
  const course = useCourse();

  const closing = (action: () => unknown) => () => {
    onClose();
    action();
  };
  const opener = (example: Example) => closing(() => openExample(example));
  const ofCourse = [
    ...searchCourse(query, course.scenarios).map((entry) => ({
      ...entry,
      onOpen: closing(() => openCourseScenario(entry.name)),
    })),
    ...searchCourse(query, course.lessons).map((entry) => ({
      ...entry,
      onOpen: closing(() => openLesson(COURSE_PREFIX + entry.name)),
    })),
  ];
  const found = [
    ...ofCourse.map(({ onOpen }) => onOpen),
    ...groups.flatMap(({ examples }) => examples.map(opener)),
  ];

  return (
    <Dialog title="Examples" width={1040} onClose={onClose}>
      <form
        className="row"
        role="search"
        onSubmit={(event) => {
          event.preventDefault();
          found.at(0)?.();
        }}
      >
        <input
          className="input grow"
          type="search"
          aria-label="Search the examples"
          placeholder="Search: building, HHT, snap…"
          // On a touch screen the keyboard would cover the pictures.
          autoFocus={matchMedia('(pointer: fine)').matches}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        <span className="soft" aria-live="polite">
          {plural(found.length, 'example')}
        </span>
      </form>
      <div className="gallery stack">
        {course.problems.length > 0 && (
          <Alert tone="caution">
            The course’s index.json has a fault. {course.problems.slice(0, 3).join(' ')}
          </Alert>
        )}
        {ofCourse.length > 0 && (
          <section className="stack">
            <h3>This course</h3>
            <ul className="tiles">
              {ofCourse.map((entry) => (
                <CourseTile key={entry.name} {...entry} />
              ))}
            </ul>
          </section>
        )}
        {groups.map(({ heading, examples }) => (
          <section key={heading} className="stack">
            <h3>{heading}</h3>
            <ul className="tiles">
              {examples.map((example) => (
                <Tile
                  key={example.id}
                  title={titleOf(example.scenario)}
                  summary={example.summary}
                  scenario={example.scenario}
                  onOpen={opener(example)}
                />
              ))}
            </ul>
          </section>
        ))}
        {found.length === 0 && <p>No example has all of these words. Try fewer, or a method’s name.</p>}
      </div>
    </Dialog>
  );
}
