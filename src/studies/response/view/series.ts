import type { DofHistory } from '../../../model/runs/dof-record';
import type { Run } from '../../../model/runs/run';
import { displacementErrors } from '../../../engine/integrators/motion';
import type { MethodStyle } from '../../../ui/method-style';
import type { Response } from './response';

export type Kinematic = 'u' | 'v' | 'a';

export interface DofSeries {
  style: MethodStyle;
  time: Float64Array;
  history: DofHistory;
  run: Run;
  isReference: boolean;
  /** An unstable run may leave the frame; it does not set the axes. */
  isStable: boolean;
  hasDiverged: boolean;
}

/** One DOF in each run, with the reference last so that it is drawn on top. */
export function seriesOf({ methods, styles, reference, referenceStyle }: Response, dof: string): DofSeries[] {
  const runs = [
    ...methods.map(({ recorded, verdict }, i) => ({
      run: recorded?.run,
      style: styles[i],
      isStable: verdict.tone === 'stable' || recorded?.run.status === 'not-converged',
    })),
    { run: reference?.run, style: referenceStyle, isStable: true },
  ];
  return runs.flatMap(({ run, style, isStable }) =>
    run
      ? {
          style,
          isStable,
          time: run.time,
          history: run.dofs[dof],
          run,
          isReference: style === referenceStyle,
          hasDiverged: run.status === 'diverged',
        }
      : [],
  );
}

export function valuesOf({ history }: DofSeries, quantity: Kinematic, total: boolean): Float64Array {
  const totals = { u: history.totalDisplacement, v: undefined, a: history.totalAcceleration };
  return (total ? totals[quantity] : undefined) ?? history[quantity];
}

/** The displacement minus the reference’s, at each step. */
export function errorOf(
  { history, time }: DofSeries,
  { reference }: Response,
  dof: string,
): Float64Array | undefined {
  return reference && displacementErrors(time, history.u, reference.run.dofs[dof], reference.run.time[1]);
}
