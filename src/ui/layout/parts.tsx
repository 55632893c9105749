/**
 * The parts of a study that an embed, a lesson's step or a lecturer can leave out. Links and lessons name them by
 * their ids, which never change.
 */
import { createContext, use, type ReactNode } from 'react';
import { readingsOnPage } from './readings-on-page';

type ElementKind = 'panel' | 'control';
export type PartKind = ElementKind | 'reading';

export const STUDY_BAR = 'choice-of-study';

export const HiddenParts = createContext<string[]>([]);

export const useIsShown = (id: string) => !use(HiddenParts).includes(id.toLowerCase());

const marksOf = (kind: ElementKind, id: string, name?: string) => ({
  'data-part': kind,
  'data-id': id,
  'data-name': name,
});

/** The attributes that mark a part's element, or nothing if the part is left out. Without an id it always shows. */
export function usePart(kind: ElementKind, id?: string, name?: string) {
  if (id === undefined) return {};
  return use(HiddenParts).includes(id.toLowerCase()) ? undefined : marksOf(kind, id, name);
}

interface Props {
  id: string;
  name: string;
  children: ReactNode;
}

/** Stands for a panel that is left out. The layout closes up around it, and it can be listed to bring it back. */
export function LeftOut({ id, name }: Omit<Props, 'children'>) {
  return <div className="left-out" hidden {...marksOf('panel', id, name)} />;
}

/** Makes one panel of a row of them. */
export function Strip({ id, name, className = '', children }: Props & { className?: string }) {
  const part = usePart('panel', id, name);
  if (!part) return <LeftOut {...{ id, name }} />;
  return (
    <div className={`panels ${className}`} {...part}>
      {children}
    </div>
  );
}

/** Makes one control of several fields. A single field takes an id itself. */
export function Control({ id, name, children }: Props) {
  const part = usePart('control', id, name);
  return (
    part && (
      <div className="control" {...part}>
        {children}
      </div>
    )
  );
}

/** The names of the study's parts by their ids, as it is shown now. Panels and readings that are left out count too. */
export function partsOnPage(kind: PartKind): Map<string, string> {
  if (kind === 'reading') return readingsOnPage();
  const parts = [...document.querySelectorAll<HTMLElement>(`main [data-part=${kind}]`)];
  return new Map(parts.map(({ dataset: { id = '', name }, textContent }) => [id, name ?? textContent]));
}
