import { displacementErrors } from '../../engine/integrators/motion';
import { maxAbs } from '../../math/linalg/vector';
import { formatPercent, roughPercent } from '../../scenario/numbers';
import type { Run } from './run';

/** The largest difference of the watched displacements, as a share of the reference's peak. */
export function relativeError(run: Run, reference: Run): number {
  const shares = Object.entries(reference.dofs).map(
    ([dof, history]) =>
      maxAbs(displacementErrors(run.time, run.dofs[dof].u, history, reference.time[1])) /
      (maxAbs(history.u) || 1),
  );
  return maxAbs(shares);
}

/** An error below `least` is not worth its digits. */
export const describeError = (error: number, least: number) =>
  `The largest error is ${error < least ? `below ${formatPercent(least)}` : roughPercent(error)} of the peak.`;
