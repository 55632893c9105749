import { between } from '../../engine/ground/slope/polygon';
import { fromColumns, type Table } from '../../scenario/csv';
import type { SlipSearchResult } from './slip-search';
import type { StrengthReductionResult } from './strength-reduction';

export const SLOPE_TABLES = {
  'strength-reduction': ({ factor, displacement, iterations }: StrengthReductionResult) =>
    fromColumns([
      ['factor', factor],
      ['displacement', displacement],
      ['iterations', iterations],
    ]),
  'slip-search': ({ critical }: SlipSearchResult): Table => ({
    header: ['along', 'x', 'y', 'shear', 'strength'],
    rows:
      critical?.along.map((along, i) => [
        along,
        ...between(critical.points[i], critical.points[i + 1], 0.5),
        critical.shear[i],
        critical.strength[i],
      ]) ?? [],
  }),
};
