import { produce } from 'immer';
import { temporal } from 'zundo';
import { create } from 'zustand';
import type { Runnable } from '../scenario/examples/example';
import { EXAMPLES } from '../catalogue/examples';
import { mendWatch } from '../scenario/edits/edits';
import type { Lab } from '../scenario/links/link';
import { isNonlinear } from '../scenario/model';
import { DEFAULT_VIEW, type View } from '../catalogue/view';

/** All that a link holds. */
export interface Page {
  lab: Lab;
  scenario: Runnable;
  view: View;
}

interface Store extends Page {
  /** During a drag the axes hold still, and the history waits for its end. */
  isDragging: boolean;
}

export const useStore = create<Store>()(
  temporal(
    (): Store => ({
      lab: 'integrate',
      scenario: EXAMPLES[0].scenario,
      view: DEFAULT_VIEW,
      isDragging: false,
    }),
    {
      partialize: ({ scenario }) => ({ scenario }),
      equality: (before, after) => before.scenario === after.scenario,
      limit: 200,
    },
  ),
);

export const useScenario = () => useStore((state) => state.scenario);

/** The index of the method that is animated and explained. */
export const useFocus = () =>
  useStore(({ view, scenario }) => Math.min(view.focus, scenario.methods.length - 1));

/** `change` edits a draft of the scenario in place. */
export function editScenario(change: (draft: Runnable) => unknown, view: Partial<View> = {}): void {
  useStore.setState((state) => ({
    view: { ...state.view, ...view },
    scenario: produce(state.scenario, (draft) => void change(draft)),
  }));
}

/** For an edit that may remove DOFs. */
export function editStructure(change: (draft: Runnable) => unknown): void {
  editScenario((draft) => {
    change(draft);
    mendWatch(draft);
  });
}

export function setView(view: Partial<View>): void {
  useStore.setState((state) => ({ view: { ...state.view, ...view } }));
}

export function setDragging(isDragging: boolean): void {
  useStore.setState({ isDragging });
}

export const useIsNonlinear = () => useStore(({ scenario }) => isNonlinear(scenario.model));
