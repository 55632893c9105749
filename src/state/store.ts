import { produce } from 'immer';
import { temporal } from 'zundo';
import { create } from 'zustand';
import type { Runnable } from '../scenario/examples/shorthand';
import { exampleScreen } from '../catalogue/example';
import { FIRST_SCENARIO } from '../scenario/examples/first-scenario';
import { mendWatch } from '../scenario/dofs';
import type { Screen } from '../catalogue/screen';
import { isNonlinear } from '../scenario/model';
import type { View } from '../catalogue/view';
import { followEdit } from '../scenario/parameters/expressions';

interface Store extends Screen {
  /** During a drag the axes hold still, and the history waits for its end. */
  isDragging: boolean;
  /** Counts the scenarios that have been opened. An edit leaves it as it is. */
  opening: number;
}

export const useStore = create<Store>()(
  temporal((): Store => ({ ...exampleScreen({ scenario: FIRST_SCENARIO }), isDragging: false, opening: 0 }), {
    partialize: ({ scenario }) => ({ scenario }),
    equality: (before, after) => before.scenario === after.scenario,
    limit: 200,
  }),
);

/** What a link or a lesson's step holds. */
export function currentScreen(): Screen {
  const { lab, scenario, view } = useStore.getState();
  return { lab, scenario, view };
}

export const useScenario = () => useStore((state) => state.scenario);

/** The index of the method that is animated and explained. */
export const useFocus = () =>
  useStore(({ view, scenario }) => Math.min(view.focus, scenario.methods.length - 1));

/** While edits are gathered into one: the scenario so far. */
let gathered: Runnable | undefined;

export function updateScenario(update: (scenario: Runnable) => Runnable, view: Partial<View> = {}): void {
  if (gathered) gathered = update(gathered);
  else useStore.setState((state) => ({ view: { ...state.view, ...view }, scenario: update(state.scenario) }));
}

/** Makes one step of all the edits that `edits` makes. If it throws, none is made. */
export function inOneStep(edits: () => void): void {
  if (gathered) return edits();
  gathered = useStore.getState().scenario;
  try {
    edits();
    const scenario = gathered;
    gathered = undefined;
    useStore.setState({ scenario });
  } finally {
    gathered = undefined;
  }
}

/** `change` edits a draft of the scenario in place. */
export function editScenario(change: (draft: Runnable) => unknown, view?: Partial<View>): void {
  const edited = (scenario: Runnable) => produce(scenario, (draft) => void change(draft));
  updateScenario((scenario) => followEdit(scenario, edited(scenario)), view);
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

/** Some studies keep their fields of the view together, under one name. */
export type Part = { [K in keyof View]-?: NonNullable<View[K]> extends object ? K : never }[keyof View];

export type ViewPart<P extends Part> = Partial<NonNullable<View[P]>>;

const UNSET = {};

export const useViewPart = <P extends Part>(part: P): ViewPart<P> =>
  useStore(({ view }) => view[part] ?? UNSET);

export function setViewPart<P extends Part>(part: P, change: ViewPart<P>): void {
  setView({ [part]: { ...useStore.getState().view[part], ...change } });
}

export function setDragging(isDragging: boolean): void {
  useStore.setState({ isDragging });
}

export const useIsNonlinear = () => useStore(({ scenario }) => isNonlinear(scenario.model));
