/** What a user can say about a record: as the fields of a history that names a file, or as the flags of `record`. */
import * as z from 'zod';
import { count, positive } from '../scenario/schema/fields';
import { ARRANGEMENTS, DELIMITER_NAMES, WIDEST_FIELD } from './layout';
import { UNIT_NAMES } from './units';

const numberOrName = z.union([count, z.string().min(1)], 'Must be a number from 1, or a name.');

export const recordOptions = z
  .strictObject({
    unit: z.enum(UNIT_NAMES),
    step: positive,
    channel: numberOrName,
    sheet: numberOrName,
    layout: z.enum(ARRANGEMENTS),
    firstLine: count,
    lastLine: count,
    timeColumn: count,
    valueColumn: count,
    delimiter: z.enum(DELIMITER_NAMES),
    fieldWidth: count.max(WIDEST_FIELD),
  })
  .partial();

export type RecordOptions = z.infer<typeof recordOptions>;
