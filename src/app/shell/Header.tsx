import { BookOpen, CircleHelp, GraduationCap } from 'lucide-react';
import { LAB_NAMES, LABS } from '../../scenario/links/link';
import { openHelp } from '../../state/help';
import { useStore } from '../../state/store';
import { Button } from '../../ui/controls/Button';
import { DialogButton } from '../../ui/controls/DialogButton';
import { FileMenu } from '../files/FileMenu';
import { DisplayMenu } from './DisplayMenu';
import { onDemand } from '../../ui/layout/on-demand';
import { Share } from './Share';
import { useHiddenByLesson } from '../../state/lesson';
import { LABS_PART } from '../../lessons/parts';

const LessonsDialog = onDemand(() => import('../lessons/LessonsDialog'));
const Gallery = onDemand(() => import('../gallery/Gallery'));

export function Header() {
  const current = useStore((state) => state.lab);
  const hasOtherLabs = useHiddenByLesson((hidden) => !hidden.includes(LABS_PART));
  return (
    <header className="app-header row">
      <img src="icon.svg" alt="" width="24" height="24" />
      <h1>Timestep Lab</h1>
      <nav className="row grow" aria-label="Labs">
        {(hasOtherLabs ? LABS : [current]).map((lab) => (
          <button
            key={lab}
            aria-current={lab === current ? 'page' : undefined}
            onClick={() => useStore.setState({ lab })}
          >
            {LAB_NAMES[lab]}
          </button>
        ))}
      </nav>
      <DialogButton look="quiet" icon={GraduationCap} dialog={LessonsDialog}>
        Lessons
      </DialogButton>
      <DialogButton look="quiet" icon={BookOpen} dialog={Gallery}>
        Examples
      </DialogButton>
      <FileMenu />
      <DisplayMenu />
      <Button look="quiet" icon={CircleHelp} label="Help" onClick={() => openHelp()} />
      <Share />
    </header>
  );
}
