import { useMemo } from 'react';
import type { ScenarioFor } from '../../../../analyses/analyse';
import type { Slope, SlopeAnalysis } from '../../../../scenario/slope-schema';
import { useAnalysis } from '../../../../state/channel';
import { useSlope } from './slope-state';

/** The latest result, and whether its mesh is that of the outlines as they are now. */
export function useSlopeResult<K extends SlopeAnalysis['kind']>(
  analysis: ScenarioFor<K>['analysis'] & { kind: K },
) {
  const slope = useSlope();
  const request = useMemo(() => ({ version: 1 as const, slope, analysis }), [slope, analysis]);
  const { scenario, ...answer } = useAnalysis<K, ScenarioFor<K> & { slope: Slope }>(request);
  return {
    ...answer,
    solved: scenario?.slope,
    fits: !answer.fault && scenario?.slope.regions === slope.regions,
  };
}
