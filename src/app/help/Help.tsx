import { ArrowLeft, List, Maximize2, PanelRight, X } from 'lucide-react';
import { useEffect, useMemo, useState, type KeyboardEvent } from 'react';
import { createPortal } from 'react-dom';
import { plural } from '../../scenario/numbers';
import { quote } from '../../scenario/schema/validation';
import type { HelpRequest } from '../../state/help';
import { useLesson } from '../../state/lesson';
import { Button } from '../../ui/controls/Button';
import { lastControl, returnFocus } from '../../ui/controls/focus';
import { Alert } from '../../ui/layout/Banner';
import { Article } from './Article';
import { Contents } from './Contents';
import './help.css';
import { GoTo } from './HelpLink';
import { addressIn, locate } from './pages';
import { paragraphOn } from './paragraphs';
import { MOST_HITS, search } from './search';
import { SearchResults } from './SearchResults';
import { useTrail } from './use-trail';

/** The lab stays usable beside the help, but not behind it. At the end the focus goes back to the opener. */
function useLabBehind(isCovered: boolean): void {
  useEffect(() => {
    const app = document.querySelector('.app');
    app?.toggleAttribute('inert', isCovered);
    return () => app?.removeAttribute('inert');
  }, [isCovered]);
  useEffect(() => {
    const opener = lastControl();
    opener?.closest('.chart-card')?.scrollIntoView({ block: 'nearest' });
    return () => returnFocus(opener);
  }, []);
}

/** A "?" opens it beside the lab. The whole manual fills the window. */
export default function Help({ request, onClose }: { request: HelpRequest; onClose: () => void }) {
  const { study, panel, address = '' } = request;
  const { scroller, place, goTo, back, searchFor } = useTrail(
    (study && paragraphOn(study, panel)) ?? address,
  );
  const [isFull, setFull] = useState(!study);
  const { page, section } = locate(place.address);
  const hits = useMemo(() => (place.query ? search(place.query) : undefined), [place.query]);
  useLabBehind(isFull);

  // A lesson that opens needs the help's place.
  useEffect(() => useLesson.subscribe((now, before) => now && !before && onClose()), [onClose]);

  // The text has been set anew at another width.
  useEffect(() => {
    const target = scroller.current?.querySelector<HTMLElement>('.help-target');
    if (target) scroller.current?.scrollTo({ top: target.offsetTop });
  }, [scroller, isFull]);

  /** The lab's own keys, such as undo and Page Down, do not reach it from here. */
  function onKeyDown(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.key !== 'Escape') return;
    event.preventDefault();
    if (hits) searchFor('');
    else onClose();
  }

  return createPortal(
    <div
      className={`help ${isFull ? 'full' : 'beside'}`}
      role="dialog"
      aria-label="Help"
      aria-modal={isFull}
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      <div className="help-bar row">
        <Button look="quiet" icon={ArrowLeft} label="Back" disabled={!back} onClick={back} />
        <Button look="quiet" icon={List} label="Contents" onClick={() => goTo('')} />
        <strong className="help-name">Help</strong>
        <form
          className="row grow"
          role="search"
          onSubmit={(event) => {
            event.preventDefault();
            if (hits?.length) goTo(addressIn(hits[0].page, hits[0].section));
          }}
        >
          <input
            className="input grow"
            type="search"
            aria-label="Search the help"
            placeholder="Search: beta, CQC, undo…"
            value={place.query ?? ''}
            onChange={({ target }) => searchFor(target.value)}
          />
          <span className="soft" aria-live="polite">
            {hits && (hits.length < MOST_HITS ? plural(hits.length, 'result') : `The best ${MOST_HITS}`)}
          </span>
        </form>
        <Button
          look="quiet"
          icon={isFull ? PanelRight : Maximize2}
          label={isFull ? 'Show the help beside the lab' : 'Fill the window with the help'}
          onClick={() => setFull(!isFull)}
        />
        <Button look="quiet" icon={X} label="Close the help" onClick={onClose} />
      </div>
      <GoTo value={goTo}>
        {isFull && page && <Contents className="help-side" open={page} />}
        <div
          ref={scroller}
          className="help-body"
          role="group"
          aria-label={page?.title ?? 'Help'}
          tabIndex={0}
        >
          {place.address && !page && (
            <Alert tone="caution">There is no help page {quote(place.address)}. These are the pages.</Alert>
          )}
          {hits && <SearchResults hits={hits} />}
          {page && <Article key={page.path} page={page} target={section} />}
          {!hits && !page && <Contents className="help-home" />}
        </div>
      </GoTo>
    </div>,
    document.body,
  );
}
