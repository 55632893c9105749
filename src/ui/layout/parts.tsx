/** The panels and controls that an embedded page can leave out. A link names them by their ids, which never change. */
import { createContext, use, type ReactNode } from 'react';

type PartKind = 'panel' | 'control';

export const STUDY_BAR = 'choice-of-study';

export const HiddenParts = createContext<string[]>([]);

/** The attributes that mark a part's element, or nothing if the part is left out. */
export function usePart(kind: PartKind, id: string, name?: string) {
  return use(HiddenParts).includes(id.toLowerCase())
    ? undefined
    : { 'data-part': kind, 'data-id': id, 'data-name': name };
}

/** Without a name, it goes by the label of its field. */
export function Control({ id, name, children }: { id: string; name?: string; children: ReactNode }) {
  const part = usePart('control', id, name);
  return (
    part && (
      <div className="control" {...part}>
        {children}
      </div>
    )
  );
}

/** The names of the study's parts by their ids, as it is shown now. */
export function partsOnPage(kind: PartKind): Map<string, string> {
  const parts = [...document.querySelectorAll<HTMLElement>(`main [data-part=${kind}]`)];
  const labelIn = (part: Element) =>
    part.querySelector('[aria-label]')?.getAttribute('aria-label') ?? part.textContent;
  return new Map(parts.map((part) => [part.dataset.id ?? '', part.dataset.name ?? labelIn(part)]));
}
