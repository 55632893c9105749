import { Link } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { faultOf } from '../../math/errors';
import { packLesson } from '../../lessons/format';
import type { Lesson } from '../../lessons/lesson';
import { LINK_LENGTHS } from '../../scenario/schema/limits';
import { plural } from '../../scenario/numbers';
import { sourceQuery } from '../../state/lesson';
import { Button } from '../../ui/controls/Button';
import { CopyButton } from '../../ui/controls/CopyButton';
import { Flyout } from '../../ui/controls/Popups';
import { Alert } from '../../ui/layout/Banner';
import { LinkField } from '../share/LinkField';

interface Props {
  lesson: Lesson;
  /** Of a lesson that is open. A link may only need to name it. */
  source?: string;
  /** Further ways to share it. */
  children?: ReactNode;
}

function linkTo(lesson: Lesson, source?: string): { link?: string; caution?: string } {
  try {
    const page = location.href.split('#')[0];
    const link = `${page}#/${lesson.steps[0].screen.lab}?${sourceQuery(source ?? packLesson(lesson))}`;
    const length = plural(link.length, 'character');
    if (link.length > LINK_LENGTHS.browser)
      return { caution: `A link would have ${length}, more than browsers open. Send the lesson’s file.` };
    const caution = `At ${length}, this link may be cut off in mail or on a course page. The lesson’s file is safer.`;
    return link.length > LINK_LENGTHS.safe ? { link, caution } : { link };
  } catch (error) {
    return { caution: faultOf(error).message };
  }
}

function SharePanel({ lesson, source, children }: Props) {
  const { link, caution } = useMemo(() => linkTo(lesson, source), [lesson, source]);
  return (
    <div className="stack share">
      <h3>Share the whole lesson</h3>
      {link && (
        <div className="row">
          <LinkField label="Link to the lesson" link={link} />
          <CopyButton text={link}>Copy the link</CopyButton>
        </div>
      )}
      {caution && <Alert tone="caution">{caution}</Alert>}
      {children}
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
