/** A card's title and legends stand beside its charts on screen, and go into a picture that is saved. */
import { createContext, use, useEffect, useMemo, useState, type ReactNode } from 'react';
import type { Reading } from '../layout/readings-on-page';
import type { Stroke } from './figure';

export interface LegendEntry extends Stroke {
  name: string;
  detail?: string | false;
  /** The reading with which the detail is left out. */
  reading?: Reading;
}

export interface Captions {
  title?: string;
  /** The labels of the card's charts, and its legends, as they are now. */
  charts: Set<string>;
  legends: Set<readonly LegendEntry[]>;
}

const CaptionsContext = createContext<Captions | undefined>(undefined);

export function CaptionScope({ title, children }: { title?: string; children: ReactNode }) {
  const [members] = useState<Captions>({ charts: new Set(), legends: new Set() });
  const captions = useMemo(() => ({ ...members, title }), [members, title]);
  return <CaptionsContext value={captions}>{children}</CaptionsContext>;
}

export const useCaptions = () => use(CaptionsContext);

/** Keeps a member in the set for as long as the component shows it. */
export function useMembership<T>(set: Set<T> | undefined, member: T): void {
  useEffect(() => {
    set?.add(member);
    return () => void set?.delete(member);
  }, [set, member]);
}
