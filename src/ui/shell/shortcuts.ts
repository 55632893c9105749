import { redo, undo } from '../../state/undo';

/** Whether keys pressed here belong to a text field. */
export const isTyping = ({ target }: Event) =>
  target instanceof Element && target.matches('textarea, select, input:not([type=range], [type=checkbox])');

export function listenForShortcuts(): void {
  addEventListener('keydown', (event) => {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y') || isTyping(event)) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) redo();
    else undo();
  });
}
