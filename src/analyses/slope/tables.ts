import { fromColumns } from '../../scenario/csv';

export const SLOPE_TABLES = {
  'strength-reduction': () => fromColumns([]),
  'slip-search': () => fromColumns([]),
};
