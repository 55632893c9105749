/** A study's main panel is the one that a narrow screen keeps in view with the controls. */
import { useMemo, useState } from 'react';
import { create, useStore } from 'zustand';
import { createRoster, useMembership } from '../roster';

interface Candidate {
  id: string;
  element: Element;
  isPreferred: boolean;
}

const candidates = createRoster<Candidate>();

const usePinned = create<string | undefined>(() => undefined);

export const pinPanel = (id: string) => usePinned.setState(id, true);

const inPageOrder = (a: Candidate, b: Candidate) =>
  a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

/** Of the panels that are shown: the one that the viewer has pinned, or else the study's choice, or else the first. */
function mainOf(shown: readonly Candidate[], pinned?: string): Candidate | undefined {
  const sorted = shown.toSorted(inPageOrder);
  return sorted.find(({ id }) => id === pinned) ?? sorted.find(({ isPreferred }) => isPreferred) ?? sorted[0];
}

/** The ref for a panel's element, and whether it is the main panel. */
export function useMainPanel(id: string, isPreferred = false): [(element: Element | null) => void, boolean] {
  const [element, ref] = useState<Element | null>(null);
  const own = useMemo(() => (element ? { id, element, isPreferred } : undefined), [id, element, isPreferred]);
  useMembership(candidates, own);
  const pinned = usePinned();
  return [ref, useStore(candidates, (shown) => !!own && mainOf(shown, pinned) === own)];
}
