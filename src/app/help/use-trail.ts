import { useLayoutEffect, useRef, useState } from 'react';

/** A page, the contents if the address is empty, or the results of a search. */
interface Place {
  address: string;
  query?: string;
  /** Where the reader left it. */
  scrollTop?: number;
}

/** The help's own history. That of the browser belongs to the student's edits. `scroller` holds what is read. */
export function useTrail(first: string) {
  const scroller = useRef<HTMLDivElement>(null);
  const [trail, setTrail] = useState<Place[]>([{ address: first }]);
  const [earlier, place] = [trail.slice(0, -1), trail[trail.length - 1]];

  useLayoutEffect(() => {
    const box = scroller.current;
    if (!box) return;
    const target = box.querySelector<HTMLElement>('.help-target');
    box.scrollTop = place.scrollTop ?? target?.offsetTop ?? 0;
    const isTyping =
      document.activeElement?.matches('.help input') && (place.query || place.scrollTop !== undefined);
    if (!isTyping) (target ?? box).focus({ preventScroll: true });
  }, [place]);

  const push = (next: Place) =>
    setTrail([...earlier, { ...place, scrollTop: scroller.current?.scrollTop }, next]);
  const back = () => setTrail(earlier);

  /** A search is one place, however its words change. */
  function searchFor(query: string): void {
    if (!place.query) push({ address: '', query });
    else setTrail(query ? [...earlier, { address: '', query }] : earlier);
  }

  return {
    scroller,
    place,
    searchFor,
    goTo: (address: string) => push({ address }),
    back: earlier.length > 0 ? back : undefined,
  };
}
