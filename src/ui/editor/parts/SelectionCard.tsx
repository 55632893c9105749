import type { ReactNode } from 'react';

/** On a narrow screen the form lies below the drawing, which must stay under the finger. */
const SIDE_BY_SIDE = '(min-width: 601px)';

/** A name that is typed in a table also selects its row, and the table must then stay where it is. */
function reveal(card: HTMLElement | null): void {
  const isTyping =
    document.activeElement instanceof HTMLInputElement && !!document.activeElement.closest('table');
  if (!isTyping && matchMedia(SIDE_BY_SIDE).matches) card?.scrollIntoView({ block: 'nearest' });
}

export function SelectionCard({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div ref={reveal} className="form-item selection stack" role="group" aria-label="Selection">
      <h3>{title}</h3>
      {children}
    </div>
  );
}
