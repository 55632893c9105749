import { useMemo } from 'react';
import type { Kind } from '../../catalogue/analyse';
import type { Gauge } from '../../lessons/gauges';
import type { Screen } from '../../lessons/lesson';
import type { Analysis } from '../../scenario/schema/schema';
import { useAnalysis } from '../../state/workers/channel';
import { useScenario, useStore } from '../../state/store';
import { isEqual } from './is-equal';

/** A gauge's reading of the page. It is current once the worker has caught up with the controls. */
export function useReading(gauge: Gauge, start: Screen) {
  const scenario = useScenario();
  // As text, so that a change of view that the gauge does not depend on starts no run.
  const asked = useStore((page) => JSON.stringify(gauge.ask(page)));
  const isSameModel = useMemo(() => isEqual(scenario.model, start.scenario.model), [scenario, start]);
  const measured = isSameModel ? scenario : start.scenario;
  const request = useMemo(
    () => ({ ...measured, analysis: JSON.parse(asked) as Analysis }),
    [measured, asked],
  );
  const { result, scenario: solved, fault } = useAnalysis<Kind, typeof request>(request);
  const reading = useMemo(() => result && gauge.read(result), [gauge, result]);
  return {
    reading: isSameModel && !fault ? reading : undefined,
    isCurrent: solved === request || fault !== undefined,
    isSameModel,
  };
}
