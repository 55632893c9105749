import type { EquationsResult } from '../../../analyses/solvers/equations';

export interface PanelsProps {
  result: EquationsResult;
  detail: NonNullable<EquationsResult['detail']>;
  /** For every card. */
  className: string;
}
