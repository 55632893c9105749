import { toggleFrozen, useDisplay } from '../../state/display';
import { stepBy } from '../../state/playback';
import { redo, undo } from '../../state/undo';

/** Whether keys pressed here belong to a text field. */
const isTyping = ({ target }: Event) =>
  target instanceof Element &&
  target.matches('textarea, select, [contenteditable], input:not([type=range], [type=checkbox])');

/** A clicker sends the page keys. A lesson that is open takes them first. */
const PROJECTOR_KEYS = new Map([
  ['PageDown', () => stepBy(1)],
  ['PageUp', () => stepBy(-1)],
  ['f', toggleFrozen],
]);

function onProjectorKey(event: KeyboardEvent): void {
  const action = PROJECTOR_KEYS.get(event.key);
  const isTaken = event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || isTyping(event);
  if (!action || isTaken || !useDisplay.getState().isProjecting) return;
  event.preventDefault();
  action();
}

export function listenForShortcuts(): void {
  addEventListener('keydown', onProjectorKey);
  addEventListener('keydown', (event) => {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y') || isTyping(event)) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) redo();
    else undo();
  });
}
