import { useMemo } from 'react';
import type { Kind, ScenarioFor } from '../../catalogue/analyse';
import type { Gauge } from '../../lessons/gauges';
import type { Screen } from '../../catalogue/screen';
import { useAnalysis } from '../../state/workers/channel';
import { useScenario, useStore } from '../../state/store';
import { isEqual } from '../../scenario/is-equal';

/** A gauge's reading of the page. It is current once the worker has caught up with the controls. */
export function useReading(gauge: Gauge, start: Screen) {
  const scenario = useScenario();
  const view = useStore((state) => state.view);
  const isSameModel = useMemo(() => isEqual(scenario.model, start.scenario.model), [scenario, start]);
  const measured = { ...start, view, ...(isSameModel && { scenario }) };
  const request = { ...measured.scenario, analysis: gauge.ask(measured) } as ScenarioFor<Kind>;
  const { result, fault, isCurrent } = useAnalysis<Kind, typeof request>(request);
  const reading = useMemo(() => result && gauge.read(result), [gauge, result]);
  return {
    reading: isSameModel && !fault ? reading : undefined,
    isCurrent: isCurrent || fault !== undefined,
    isSameModel,
  };
}
