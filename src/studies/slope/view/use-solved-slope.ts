import type { Slope } from '../../../scenario/schema/slope-schema';
import { useAnalysis } from '../../../state/workers/channel';
import { useSlope } from './slope-state';
import type { SlopeAnalysis } from '../study';

type Request = {
  version: 1;
  slope: Slope;
  analysis: SlopeAnalysis;
};

/** Both methods share one worker, which keeps the strength reduction that they have in common. */
export function useSolvedSlope(analysis: SlopeAnalysis) {
  const slope = useSlope();
  // The slope alone, so that no other edit of the scenario solves it again.
  const { result, scenario, fault, channel } = useAnalysis<SlopeAnalysis['kind'], Request>({
    version: 1,
    slope,
    analysis,
  });
  return {
    channel,
    result,
    /** The slope that the result is of. */
    slope: scenario?.slope,
    isStale: !!fault,
    /** Whether the result's mesh is that of the outlines as they are now. */
    fits: slope.regions === scenario?.slope.regions && !fault,
  };
}

export type SolvedSlope = ReturnType<typeof useSolvedSlope>;
