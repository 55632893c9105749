import { useMemo } from 'react';
import { clamp, toDigits } from '../../../math/scalars';
import type { AccuracyRun } from '../analysis/accuracy';
import type { ScenarioMethod } from '../../../scenario/schema/method-schema';
import { useAnalysis } from '../../../state/workers/channel';
import { editScenario, useFocus, useStore } from '../../../state/store';
import type { Axis } from '../../../ui/charts/figure';
import { methodStyles } from '../../../ui/method-style';
import type { StudyProps } from './study';
import { useSettings } from '../../../state/study';
import { CURVES } from '../study';
import { OMEGA_DT } from '../test-problems';
import { ownerOfStep, stepOf } from '../../../scenario/method-steps';

const NO_RUNS: AccuracyRun[] = [];

/** The accuracy curves of the scenario's methods. */
export function useCurves(roots = false) {
  const methods = useStore(({ scenario }) => scenario.methods);
  const [{ dampingRatio }] = useSettings(CURVES);
  const { result, scenario } = useAnalysis({
    version: 1,
    methods,
    analysis: { kind: 'accuracy', dampingRatio, roots },
  });
  return useOnAxis(result?.runs, scenario?.methods);
}

/** Curves, with the axis on which the view wants them. */
export function useOnAxis(runs = NO_RUNS, methods?: ScenarioMethod[]) {
  const { abscissa, span } = useStore(({ view }) => view);
  return useMemo(() => {
    const scale = abscissa === 'omega' ? 1 : 1 / (2 * Math.PI);
    const ranges = {
      linear: abscissa === 'omega' ? [0, 4] : [0, 0.6],
      log: abscissa === 'omega' ? [0.1, 1000] : [0.01, 100],
      wide: [1e-3 * scale, 1e6 * scale],
    } as const;
    const axis: Axis = {
      title: abscissa === 'omega' ? 'ωΔt' : 'Step over period, Δt/T',
      range: ranges[span] as [number, number],
      log: span !== 'linear',
    };
    return {
      axis,
      scale,
      grid: { omegaDt: OMEGA_DT, x: OMEGA_DT.map((value) => value * scale) },
      runs,
      styles: methodStyles(methods ?? []),
    };
  }, [runs, methods, abscissa, span]);
}

/** The chosen step: the Δt of the method in focus, on the mode that the view names or else on the highest. */
export function useChosenStep({ model }: StudyProps) {
  const focus = useFocus();
  const dt = useStore(({ scenario }) => stepOf(scenario.methods.at(focus), scenario.time));
  const number = useStore(({ view }) => view.mode);
  const modes = useMemo(() => model?.modes.filter(({ omega }) => omega > 0) ?? [], [model]);
  const mode = modes.find((candidate) => candidate.mode === number) ?? modes.at(-1);
  const omega = mode?.omega ?? 1;
  const setOmegaDt = (omegaDt: number) =>
    omegaDt > 0 &&
    editScenario(({ time, methods }) => {
      const step = toDigits(omegaDt / omega, 12);
      ownerOfStep(methods[focus], time).step = step;
      time.duration = Math.max(time.duration, toDigits(4 * step, 2));
    });
  return {
    modes,
    mode,
    dt,
    omegaDt: clamp(omega * dt, 1e-8, 1e12),
    setOmegaDt,
    focus,
  };
}
