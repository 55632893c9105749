import type { DofHistory, Run } from '../../../analyses/run';
import { displacementErrors } from '../../../engine/integrators/motion';
import { EXACT_STYLE, type MethodStyle } from '../../method-style';
import type { Response } from './response';

export type Kinematic = 'u' | 'v' | 'a';

export interface DofSeries {
  style: MethodStyle;
  time: Float64Array;
  history: DofHistory;
  reactions: Run['reactions'];
  isReference: boolean;
  /** An unstable run may leave the frame; it does not set the axes. */
  isStable: boolean;
  hasDiverged: boolean;
}

/** One DOF in each run, with the exact solution last so that it is drawn on top. */
export function seriesOf({ methods, styles, reference }: Response, dof: string): DofSeries[] {
  const runs = [
    ...methods.map(({ recorded, verdict }, i) => ({
      run: recorded?.run,
      style: styles[i],
      isStable: verdict.tone === 'stable',
    })),
    { run: reference?.run, style: EXACT_STYLE, isStable: true },
  ];
  return runs.flatMap(({ run, style, isStable }) =>
    run
      ? {
          style,
          isStable,
          time: run.time,
          history: run.dofs[dof],
          reactions: run.reactions,
          isReference: style === EXACT_STYLE,
          hasDiverged: run.status === 'diverged',
        }
      : [],
  );
}

export function valuesOf({ history }: DofSeries, quantity: Kinematic, total: boolean): Float64Array {
  return quantity === 'a' && total ? (history.totalAcceleration ?? history.a) : history[quantity];
}

/** The displacement minus the exact one, at each step. */
export function errorOf(
  { history, time }: DofSeries,
  { reference }: Response,
  dof: string,
): Float64Array | undefined {
  return reference && displacementErrors(time, history.u, reference.run.dofs[dof], reference.run.time[1]);
}
