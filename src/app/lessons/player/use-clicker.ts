import { useListener } from '../../../ui/use-listener';

const PAGE_KEYS = new Map([
  ['PageDown', 1],
  ['PageUp', -1],
]);
const ARROWS = new Map([
  ['ArrowRight', 1],
  ['ArrowLeft', -1],
]);

const OWNS_EVERY_KEY = 'textarea, [contenteditable], [role=dialog], [role=menu]';
const OWNS_ARROWS =
  'input, select, [role=radio], [role=slider], [role=tab], [role=application], main [tabindex]:not(button), .tex';

function directionOf({ key, target, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): number | undefined {
  const isIn = (selector: string) => target instanceof Element && target.closest(selector) !== null;
  if (altKey || ctrlKey || metaKey || shiftKey || isIn(OWNS_EVERY_KEY)) return undefined;
  return PAGE_KEYS.get(key) ?? (isIn(OWNS_ARROWS) ? undefined : ARROWS.get(key));
}

/** Takes a presenter's keys before the rest of the page sees them. */
export function useClicker(forward: () => void, back: () => void): void {
  function onKey(event: KeyboardEvent): void {
    const direction = directionOf(event);
    if (!direction) return;
    event.preventDefault();
    if (!event.repeat) (direction > 0 ? forward : back)();
  }
  useListener('keydown', onKey, true);
}
