import { fromColumns } from '../../scenario/csv';

export const SOLVERS_TABLES = {
  equations: () => fromColumns([]),
  'solver-scaling': () => fromColumns([]),
};
