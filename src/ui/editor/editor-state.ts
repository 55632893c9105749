/** What the editor is doing. None of it is part of the scenario or the link. */
import { useMemo } from 'react';
import { create } from 'zustand';
import type { Selection } from '../../scenario/edits/edits';
import { linksOf, pointsOf } from '../../scenario/model';
import type { Model } from '../../scenario/schema/model-schema';
import { useStore } from '../../state/store';
import type { MemberKind } from '../../engine/members/registry';

export type Tool =
  MemberKind | 'select' | 'spring' | 'dashpot' | 'support' | 'hinge' | 'mass' | 'load' | 'pan';

export const NOTHING: Selection = { points: [], members: [], links: [] };

interface EditorState {
  isOpen: boolean;
  tab: 'model' | 'loads' | 'damping' | 'parameters' | 'about';
  tool: Tool;
  selection: Selection;
  /** The step to which the drawing snaps, if the user has chosen one. */
  snap?: number;
  /** Counts the models that were started afresh, each of which gets a new view. */
  generation: number;
}

export const useEditor = create<EditorState>(() => ({
  isOpen: false,
  tab: 'model',
  tool: 'select',
  selection: NOTHING,
  generation: 0,
}));

export function select(selection: Partial<Selection>): void {
  useEditor.setState({ selection: { ...NOTHING, ...selection } });
}

export const countOf = ({ points, members, links }: Selection) =>
  points.length + members.length + links.length;

/** An undo or an edit in a table may have removed what was selected. */
function existing({ points, members, links }: Selection, model: Model): Selection {
  const ids = new Set(pointsOf(model).map(({ id }) => id));
  return {
    points: points.filter((id) => ids.has(id)),
    members: members.filter((i) => model.kind === 'frame' && i < model.members.length),
    links: links.filter((i) => i < linksOf(model).length),
  };
}

export const currentSelection = () =>
  existing(useEditor.getState().selection, useStore.getState().scenario.model);

export function useSelection(): Selection {
  const selection = useEditor((state) => state.selection);
  const model = useStore(({ scenario }) => scenario.model);
  return useMemo(() => existing(selection, model), [selection, model]);
}

const toggle = <T>(list: T[], items: T[]) => [
  ...list.filter((item) => !items.includes(item)),
  ...items.filter((item) => !list.includes(item)),
];

/** A click selects its target alone, unless that is selected already; with Shift it adds or takes away. */
export function pick(target: Partial<Selection>, isAdding: boolean): void {
  const [now, given] = [currentSelection(), { ...NOTHING, ...target }];
  const toggled = {
    points: toggle(now.points, given.points),
    members: toggle(now.members, given.members),
    links: toggle(now.links, given.links),
  };
  if (isAdding) select(toggled);
  else if (countOf(toggled) >= countOf(now)) select(given);
}
