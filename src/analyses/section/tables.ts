import { fromColumns } from '../../scenario/csv';

export const SECTION_TABLES = {
  'soil-structure': () => fromColumns([]),
};
