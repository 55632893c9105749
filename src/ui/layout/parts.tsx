/** The panels and controls that an embedded page can leave out. A link names them by their ids, which never change. */
import { createContext, use, type ReactNode } from 'react';

type PartKind = 'panel' | 'control';

export const STUDY_BAR = 'choice-of-study';

export const HiddenParts = createContext<string[]>([]);

/** The attributes that mark a part's element, or nothing if the part is left out. Without an id it always shows. */
export function usePart(kind: PartKind, id?: string, name?: string) {
  if (id === undefined) return {};
  const isHidden = use(HiddenParts).includes(id.toLowerCase());
  return isHidden ? undefined : { 'data-part': kind, 'data-id': id, 'data-name': name };
}

/** Makes one control of several fields. A single field takes an id itself. */
export function Control({ id, name, children }: { id: string; name: string; children: ReactNode }) {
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
  return new Map(parts.map(({ dataset: { id = '', name }, textContent }) => [id, name ?? textContent]));
}
