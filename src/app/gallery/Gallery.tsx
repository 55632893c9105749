import { useState } from 'react';
import type { Example } from '../../catalogue/example';
import { titleOf } from '../../scenario/files/file';
import { plural } from '../../scenario/numbers';
import { openExample } from '../../state/open-example';
import { Dialog } from '../../ui/controls/Popups';
import { searchExamples } from './search';
import { Tile } from './Tile';

export default function Gallery({ onClose }: { onClose: () => void }) {
  const [query, setQuery] = useState('');
  const groups = searchExamples(query);
  const found = groups.flatMap(({ examples }) => examples);

  function open(example: Example): void {
    onClose();
    openExample(example);
  }

  return (
    <Dialog title="Examples" width={1040} onClose={onClose}>
      <form
        className="row"
        role="search"
        onSubmit={(event) => {
          event.preventDefault();
          if (found.length > 0) open(found[0]);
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
                  onOpen={() => open(example)}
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
