/** What the lab reads from the page, and how it writes it back. */
import { useMemo } from 'react';
import type { Block } from '../../../engine/soil/sample-block';
import { namedDofs } from '../../../scenario/dofs';
import type { Model } from '../../../scenario/schema/model-schema';
import type { Scenario } from '../../../scenario/schema/schema';
import { DEFAULT_MESH, SCALING_DOFS } from '../../../scenario/schema/solver-limits';
import type { View } from '../../../catalogue/view';
import { editScenario, setView, useScenario, useStore } from '../../../state/store';

type SolversView = Required<NonNullable<View['solvers']>>;

export interface Settings {
  /** Without it, the matrix is the model's. */
  mesh?: Block;
  largest: number;
}

/** A smaller model has no fill to speak of, so the lab opens on the mesh instead. */
const SIGNIFICANT_DOFS = 30;

function isTelling(model: Model): boolean {
  const inner =
    model.kind === 'frame' ? model.members.reduce((sum, { divisions = 1 }) => sum + divisions - 1, 0) : 0;
  return namedDofs(model).length + inner >= SIGNIFICANT_DOFS;
}

function settingsOf(analysis: Scenario['analysis'], model: Model): Settings {
  const isOwn = analysis.kind === 'equations' || analysis.kind === 'solver-scaling';
  const mesh = isOwn ? analysis.mesh : isTelling(model) ? undefined : {};
  const largest = analysis.kind === 'solver-scaling' ? analysis.largest : undefined;
  return { mesh: mesh && { ...DEFAULT_MESH, ...mesh }, largest: largest ?? SCALING_DOFS.usual };
}

export function useSolversView(): SolversView {
  const view = useStore(({ view }) => view.solvers);
  const isScaling = useStore(({ scenario }) => scenario.analysis.kind === 'solver-scaling');
  return { study: isScaling ? 'cost' : 'fill', front: 0, level: 1, against: 'iterations', ...view };
}

export function setSolversView(change: Partial<SolversView>): void {
  setView({ solvers: { ...useStore.getState().view.solvers, ...change } });
}

export function useSettings(): [Settings, (change: Partial<Settings>) => void] {
  const { analysis, model } = useScenario();
  const { study } = useSolversView();
  const settings = useMemo(() => settingsOf(analysis, model), [analysis, model]);
  function edit(change: Partial<Settings>): void {
    const { mesh, largest } = { ...settings, ...change };
    const kind =
      study === 'cost' ? ({ kind: 'solver-scaling', largest } as const) : ({ kind: 'equations' } as const);
    editScenario((draft) => (draft.analysis = { ...kind, ...(mesh && { mesh }) }));
  }
  return [settings, edit];
}
