import { useMemo } from 'react';
import type { Run } from '../../../model/runs/run';
import { oscillator } from '../../../scenario/examples/models';
import type { ScenarioMethod } from '../../../scenario/schema/method-schema';
import { useAnalysis } from '../../../state/workers/channel';
import { useStore } from '../../../state/store';
import type { Curve } from '../../../ui/charts/figure';
import { methodStyles } from '../../../ui/method-style';

interface Release {
  omega: number;
  step: number;
  duration: number;
  /** Either way the exact amplitude is 1. */
  from: 'displacement' | 'velocity';
}

/** The methods on a free oscillator of unit mass, with the view's physical damping. */
export function useOscillator(methods: ScenarioMethod[], { omega, step, duration, from }: Release) {
  const ratio = useStore(({ view }) => view.dampingRatio);
  const request = useMemo(() => {
    const model = oscillator(1, omega ** 2);
    return {
      version: 1 as const,
      model: { ...model, links: [{ ...model.links[0], damping: 2 * ratio * omega, explicit: true }] },
      initial: { [from]: { m: from === 'velocity' ? omega : 1 } },
      time: { step, duration },
      methods,
      analysis: { kind: 'response' as const, energy: true },
    };
  }, [methods, omega, step, duration, from, ratio]);
  const { result, scenario } = useAnalysis(request);
  return useMemo(() => {
    const styles = methodStyles(scenario?.methods ?? []);
    const curves = (read: (run: Run) => Pick<Curve, 'x' | 'y'>) =>
      result?.runs.map((run, i): Curve => ({ ...styles[i], dots: true, ...read(run) })) ?? [];
    const isStable = (i: number) => result?.detail?.methods[i].verdict.tone === 'stable';
    return { styles, curves, isStable, exact: result?.detail?.reference?.run };
  }, [result, scenario]);
}
