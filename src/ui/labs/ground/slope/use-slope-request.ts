import { useMemo } from 'react';
import type { Fault } from '../../../../engine/errors';
import type { Slope, SlopeAnalysis } from '../../../../scenario/slope-schema';
import { useSlope } from './slope-state';

/** The slope alone, so that no other edit of the scenario solves it again. */
export function useSlopeRequest<A extends SlopeAnalysis>(analysis: A) {
  const slope = useSlope();
  return useMemo(() => ({ version: 1 as const, slope, analysis }), [slope, analysis]);
}

/** Whether an answer's mesh is that of the outlines as they are now. */
export function useFits(solved: Slope | undefined, fault: Fault | undefined): boolean {
  return useSlope().regions === solved?.regions && !fault;
}
