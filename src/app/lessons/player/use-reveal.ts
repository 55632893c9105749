import { useEffect, useRef } from 'react';

/** When a step that is on show gains a part, brings that into the dock's view. The page stays where it is. */
export function useReveal(parts: number, isOnShow: boolean) {
  const ref = useRef<HTMLDivElement>(null);
  const before = useRef<number>(undefined);
  useEffect(() => {
    const hasGrown = parts > (before.current ?? Infinity);
    before.current = isOnShow ? parts : undefined;
    const part = ref.current?.lastElementChild;
    const body = ref.current?.closest('.dock-body');
    if (!hasGrown || !(part instanceof HTMLElement) || !body) return;
    const toEnd = part.offsetTop + part.offsetHeight - body.clientHeight + 12;
    body.scrollTo({ top: Math.min(part.offsetTop - 8, toEnd) });
  }, [parts, isOnShow]);
  return ref;
}
