import { fromColumns } from '../../scenario/csv';

export const SITE_TABLES = {
  'site-response': () => fromColumns([]),
};
