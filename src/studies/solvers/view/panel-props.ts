import type { EquationsResult } from '../analysis/equations';

export interface PanelsProps {
  result: EquationsResult;
  detail: NonNullable<EquationsResult['detail']>;
}
