/** How a study's view reads and changes its settings. They are part of the scenario, so an edit is saved and can be undone. */
import { useMemo } from 'react';
import { shownBy, studyOn, withSettings } from '../catalogue/screen';
import type { Study } from '../scenario/definition';
import type { Runnable } from '../scenario/examples/shorthand';
import type { Analysis } from '../scenario/schema/schema';
import { editScenario, inOneStep, updateScenario, useScenario, useStore } from './store';

export const useOpenStudy = () => useStore(studyOn);

/** `edit` changes the rest of the scenario in the same step, with the study's samples written into it. */
export function setSettings<S extends object>(
  study: Study<S>,
  change: Partial<S>,
  edit?: (draft: Runnable) => unknown,
): void {
  inOneStep(() => {
    updateScenario((scenario) => withSettings(scenario, study, change));
    if (edit) editScenario(edit);
  });
}

export function useSettings<S extends object>(study: Study<S>): [S, (change: Partial<S>) => void] {
  const scenario = useScenario();
  return [useMemo(() => study.settings(scenario), [study, scenario]), (change) => setSettings(study, change)];
}

/** The open scenario as a study solves it. */
export function useRequest<S extends object, A extends Analysis>(study: Study<S, A>) {
  const scenario = useScenario();
  const view = useStore((state) => state.view);
  return { ...scenario, ...study.samples?.(scenario), analysis: shownBy(study, { scenario, view }) };
}
