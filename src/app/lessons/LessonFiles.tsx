import { Download, Package } from 'lucide-react';
import { useState } from 'react';
import { InputError } from '../../math/errors';
import { checkLessonSize, toContent } from '../../lessons/format';
import { lessonTitle, type Lesson } from '../../lessons/lesson';
import { outcomeOf } from '../../lessons/posed-step';
import { scormPackage } from '../../lessons/scorm/package';
import { toJsonFile } from '../../scenario/files/file';
import { Button } from '../../ui/controls/Button';
import { download } from '../../ui/export/download';
import { Alert } from '../../ui/layout/Banner';

/** Many hosts answer a request for a file that they lack with the home page. */
async function appFile(name: string): Promise<Uint8Array> {
  const response = await fetch(name).catch(() => undefined);
  const isPage = /^text\/html/i.test(response?.headers.get('content-type') ?? '');
  if (response?.ok && isPage === name.endsWith('.html')) return new Uint8Array(await response.arrayBuffer());
  throw new InputError(
    `The package needs the app’s file ${name}, which did not arrive. Reload the page, and try again.`,
  );
}

const FILES = {
  'lesson.json': (lesson: Lesson) => Promise.resolve(checkLessonSize(toJsonFile(toContent(lesson)))),
  'scorm.zip': async (lesson: Lesson) => new Blob([(await scormPackage(lesson, appFile)).slice()]),
};

export function LessonFiles({ lesson }: { lesson: Lesson }) {
  const [{ isBusy, problem }, setState] = useState<{ isBusy?: boolean; problem?: string }>({});
  async function save(extension: keyof typeof FILES): Promise<void> {
    setState({ isBusy: true });
    const outcome = await outcomeOf<string | Blob>(() => FILES[extension](lesson));
    if (outcome.value) download(lessonTitle(lesson), extension, outcome.value);
    setState({ problem: outcome.problem });
  }
  return (
    <>
      <div className="row wrap">
        <Button icon={Download} onClick={() => void save('lesson.json')}>
          Save as a file
        </Button>
        <Button icon={Package} disabled={isBusy} onClick={() => void save('scorm.zip')}>
          {isBusy ? 'Packing…' : 'SCORM package'}
        </Button>
      </div>
      {problem && <Alert tone="error">{problem}</Alert>}
      <p className="soft">
        The file opens when dropped on this page. The package is for Moodle, Canvas and the like, and reports
        each student’s score. Each of these holds the answers, so they suit homework and not an examination.
      </p>
    </>
  );
}
