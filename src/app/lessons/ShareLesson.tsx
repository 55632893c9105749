import { Download, Link } from 'lucide-react';
import { useMemo } from 'react';
import { faultOf } from '../../math/errors';
import { checkLessonSize, lessonTitle, packLesson, toContent } from '../../lessons/format';
import type { Lesson } from '../../lessons/lesson';
import { toJsonFile } from '../../scenario/files/file';
import { LINK_LENGTHS } from '../../scenario/schema/limits';
import { plural } from '../../scenario/numbers';
import { Button } from '../../ui/controls/Button';
import { CopyButton } from '../../ui/controls/CopyButton';
import { Flyout } from '../../ui/controls/Popups';
import { download } from '../../ui/export/download';
import { LinkField } from '../share/LinkField';
import { Alert } from '../../ui/layout/Banner';

interface Props {
  lesson: Lesson;
  /** Of a guided lesson, which a link names and need not hold. */
  id?: string;
}

function share({ lesson, id }: Props): { link?: string; file?: string; caution?: string } {
  try {
    const link = `${location.href.split('#')[0]}#/${lesson.steps[0].screen.lab}?lesson=${id ?? packLesson(lesson)}`;
    const file = id ? undefined : checkLessonSize(toJsonFile(toContent(lesson)));
    const length = plural(link.length, 'character');
    if (link.length > LINK_LENGTHS.browser)
      return { file, caution: `A link would have ${length}, more than browsers open. Send the file.` };
    const isLong = link.length > LINK_LENGTHS.safe;
    return {
      link,
      file,
      caution: isLong
        ? `At ${length}, this link may be cut off in mail or on a course page. The file is safer.`
        : undefined,
    };
  } catch (error) {
    return { caution: faultOf(error).message };
  }
}

function SharePanel({ lesson, id }: Props) {
  const { link, file, caution } = useMemo(() => share({ lesson, id }), [lesson, id]);
  return (
    <div className="stack share">
      <h3>Share the whole lesson</h3>
      {link && <LinkField label="Link to the lesson" link={link} />}
      {caution && <Alert tone="caution">{caution}</Alert>}
      <div className="row">
        {link && <CopyButton text={link}>Copy the link</CopyButton>}
        {file && (
          <Button icon={Download} onClick={() => download(lessonTitle(lesson), 'lesson.json', file)}>
            Save as a file
          </Button>
        )}
      </div>
      {file && (
        <p className="soft">The file opens when dropped on this page. Nothing is stored on a server.</p>
      )}
    </div>
  );
}

export function ShareLesson(props: Props) {
  return (
    <Flyout
      label="Share the lesson"
      trigger={
        <Button
          look="quiet"
          icon={Link}
          label="Share the lesson"
          disabled={props.lesson.steps.length === 0}
        />
      }
    >
      <SharePanel {...props} />
    </Flyout>
  );
}
