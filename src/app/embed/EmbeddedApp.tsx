import { ExternalLink } from 'lucide-react';
import { useMemo, type SyntheticEvent } from 'react';
import type { Embed } from '../../scenario/links/embed';
import { toFragment } from '../../scenario/links/link';
import { useScenario, useStore } from '../../state/store';
import { Boundary } from '../../ui/layout/Boundary';
import { HelpSlot } from '../help/HelpSlot';
import { Notices } from '../shell/Notices';
import { OpenStudy } from '../shell/OpenStudy';
import { HiddenParts } from '../../ui/layout/parts';
import './embed.css';
import { EmbeddedResponse } from './EmbeddedResponse';
import { titleIn } from '../../catalogue/screen';
import { useOpenStudy } from '../../state/study';
import { useHiddenByLesson, useLesson, withOpenLesson } from '../../state/lesson';
import { LessonSlot } from '../lessons/LessonSlot';

/** The link is packed when it is reached for, and not at every move of a slider. */
function pointAtPage({ currentTarget }: SyntheticEvent<HTMLAnchorElement>): void {
  const { lab, scenario, view } = useStore.getState();
  currentTarget.hash = withOpenLesson(toFragment(lab, { scenario, view }));
}

/** One lab without the page around it, for an iframe. */
export default function EmbeddedApp({ embed }: { embed: Embed }) {
  const [study, scenario] = [useOpenStudy(), useScenario()];
  const { lab } = study;
  const hasLesson = useLesson((session) => !!session);
  const byLesson = useHiddenByLesson();
  const hidden = useMemo(() => [...embed.hidden, ...byLesson], [embed, byLesson]);
  return (
    <div className={`app embedded ${embed.controls.length === 0 ? 'without-controls' : ''}`}>
      <Notices />
      <Boundary key={lab} resetKey={scenario}>
        <HiddenParts value={hidden}>
          {lab === 'integrate' && !hasLesson ? <EmbeddedResponse {...embed} /> : <OpenStudy />}
        </HiddenParts>
      </Boundary>
      <footer className="row">
        <h1 className="grow truncate soft">{titleIn(study, scenario).title}</h1>
        <a
          className="row"
          href={location.pathname}
          target="_blank"
          onPointerDown={pointAtPage}
          onFocus={pointAtPage}
          onClick={pointAtPage}
        >
          Open in Timestep Lab <ExternalLink aria-hidden />
        </a>
      </footer>
      <LessonSlot />
      <HelpSlot />
    </div>
  );
}
