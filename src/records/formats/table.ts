/** Plain text or CSV: one column, columns beside their times, or one series along the rows. */
import { InputError } from '../../engine/errors';
import { countIn, countWarnings, headOf, quantityIn, quantityInHeading, stepIn, unitIn } from '../header';
import type { Channel, RecordFile } from '../record';
import { findDialect } from '../table/dialect';
import { readGrid } from '../table/grid';
import { readHeadings } from '../table/headings';
import { findTime, readClock, type Column } from '../table/time-column';
import { rises, splitPairs } from '../times';

const FORMAT = 'Plain text';
/** More columns than this are rows of one series. */
const MOST_COLUMNS = 64;
/** An instrument has up to three components. */
const COMPONENTS = 3;

export function readTable(lines: string[]): RecordFile {
  const dialect = findDialect(lines);
  const { width, numbers, rows, shortEnd, warnings } = readGrid(lines, dialect);
  const head = headOf(lines, rows[0]);
  const { headings, titles } = readHeadings(head, dialect);
  const header = head.join('\n');
  const [step, count] = [stepIn(header), countIn(header)];
  if (headings?.some((heading) => /^(period|freq\w*)\s*($|[([_])/i.test(heading))) {
    throw new InputError('This table runs over period or frequency: it is a spectrum, not a history.');
  }

  function toChannel({ heading, values }: Column, name: string): Channel {
    const own = quantityInHeading(heading);
    // The titles speak for a column only where its heading does not say otherwise.
    const context = headings && width > 1 && own ? titles : header;
    const quantity = own ?? quantityIn(context);
    const unit =
      (quantity ?? 'acceleration') === 'acceleration' ? (unitIn(heading) ?? unitIn(context)) : undefined;
    return {
      name,
      values,
      step,
      unit,
      quantity,
      warnings: [...warnings, ...countWarnings(count, values.length)],
    };
  }

  const alongRows = toChannel({ heading: '', values: numbers }, 'Along the rows');
  const isLabelled = headings?.some((heading) => quantityInHeading(heading)) && width <= COMPONENTS;
  if (rows.length === 2 && width > 4 && !shortEnd && rises(numbers.subarray(0, width))) {
    throw new InputError('The times seem to run along the first row. Save times and values as two columns.');
  }
  if (rows.length === 1 && width === 2)
    throw shortEnd ?? new InputError('The table needs at least two rows.');
  if (rows.length === 1 || width > MOST_COLUMNS) return { format: FORMAT, channels: [alongRows] };

  const pairs = width > 2 && width % 2 === 0 && !headings ? splitPairs(numbers) : undefined;
  if (pairs) {
    warnings.push('Each row was read as several pairs of time and value.');
    const channel = toChannel({ heading: '', values: pairs.values }, 'Pairs');
    return { format: FORMAT, channels: [{ ...channel, clock: { times: pairs.times, hasUnit: false } }] };
  }

  const columns: Column[] = Array.from({ length: width }, (_, j) => ({
    heading: headings?.[j] ?? '',
    values: new Float64Array(rows.length).map((_, i) => numbers[i * width + j]),
  }));
  const { time, signals, warnings: doubts } = findTime(columns);
  warnings.push(...doubts);
  const isBare = !time && signals.length === width && width > 1 && !isLabelled;
  if (isBare && (count === numbers.length || (shortEnd && width > COMPONENTS))) {
    return { format: FORMAT, channels: [alongRows] };
  }
  if (shortEnd) throw shortEnd;
  if (signals.length === 0) throw new InputError('The table has times or row numbers, but no values.');

  const clock = time && readClock(time, rows, header);
  const channels = signals.map((column) => ({
    ...toChannel(column, column.heading || `Column ${columns.indexOf(column) + 1}`),
    clock,
  }));
  return { format: FORMAT, channels, alongRows: isBare && !headings ? alongRows : undefined };
}
