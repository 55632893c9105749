import { BookOpen } from 'lucide-react';
import { EXAMPLE_GROUPS } from '../../examples/examples';
import { LABS } from '../../scenario/link';
import { openPage } from '../../state/autosave';
import { exampleSheet } from '../../state/open-link';
import { useStore } from '../../state/store';
import { Button } from '../controls/Button';
import { Menu } from '../controls/Popups';
import { FileMenu } from '../files/FileMenu';
import { LAB_VIEWS } from '../labs/labs';
import { DisplayMenu } from './DisplayMenu';
import { Share } from './Share';

const EXAMPLE_MENU = EXAMPLE_GROUPS.map(({ heading, examples }) => ({
  heading,
  items: examples.map((example) => ({
    text: example.scenario.title ?? example.id,
    detail: example.summary,
    onSelect: () => openPage(exampleSheet(example)),
  })),
}));

export function Header() {
  const current = useStore((state) => state.lab);
  return (
    <header className="app-header row">
      <img src="icon.svg" alt="" width="24" height="24" />
      <h1>Timestep Lab</h1>
      <nav className="row grow" aria-label="Labs">
        {LABS.map((lab) => (
          <button
            key={lab}
            aria-current={lab === current ? 'page' : undefined}
            onClick={() => useStore.setState({ lab })}
          >
            {LAB_VIEWS[lab].name}
          </button>
        ))}
      </nav>
      <Menu
        trigger={
          <Button look="quiet" icon={BookOpen}>
            Examples
          </Button>
        }
        groups={EXAMPLE_MENU}
        isWide
      />
      <FileMenu />
      <DisplayMenu />
      <Share />
    </header>
  );
}
