/** Which column of a table is the time, and in what unit. */
import { InputError } from '../../engine/errors';
import { formatNumber } from '../../scenario/numbers';
import { quantityInHeading } from '../header';
import type { TimeColumn } from '../record';
import { isEven, meanStep, rises } from '../times';

export interface Column {
  heading: string;
  values: Float64Array;
}

const TIME =
  /^\W*(t|m?s|(milli)?sec(ond)?s?)(?![a-z\d/])|time(?! (series|histor))|zeit|tiempo|temps|tempo|время|[時时][間间刻]/i;
const COUNTER = /^(#|n|nr|no|i|id|idx|index|row|point|sample|step)[. ]*(no\.?|number|#)?$/i;

const TIME_UNITS: [pattern: RegExp, perSecond: number][] = [
  [/(?<![a-z])(ms(ecs?)?|millis[a-z]*)(?![a-z])/i, 1e3],
  [/(?<![a-z])([uμ]s(ec)?|micros[a-z]*)(?![a-z])/i, 1e6],
  [/(?<![a-z])min(utes?)?(?![a-z])/i, 1 / 60],
  [/(?<![a-z])s(ec(ond)?s?)?(?![a-z])/i, 1],
];

const isHeadedTime = ({ heading }: Column) => TIME.test(heading) && !quantityInHeading(heading);
const counts = ({ values }: Column) =>
  values.every((value, i) => value === values[0] + i) && Number.isInteger(values[0]);

/** A few faulty rows, or the reverse order, do not make a time column into a signal. */
function runsOneWay({ heading, values }: Column): boolean {
  const moves = (sign: number) => values.filter((t, i) => i > 0 && sign * (t - values[i - 1]) > 0).length;
  const [up, down, steps] = [moves(1), moves(-1), values.length - 1];
  const isSteady = (down === 0 && 2 * up >= steps) || up >= 0.9 * steps || (steps > 9 && down === steps);
  return isSteady && !quantityInHeading(heading);
}

/** Parts a table into its time, if it has one, and its signals. Row numbers are neither. */
export function findTime(all: Column[]): { time?: Column; signals: Column[]; warnings: string[] } {
  if (all.length === 1)
    return { signals: all.filter((column) => !(isHeadedTime(column) && rises(column.values))), warnings: [] };
  const headed = all.find(isHeadedTime);
  const numbersRows = (column: Column, i: number) =>
    column !== headed &&
    (COUNTER.test(column.heading) ||
      (i === 0 && !column.heading && all.length > 2 && (!!headed || isEven(all[1].values)))) &&
    counts(column);
  const columns = all.filter((column, i) => !numbersRows(column, i));
  const leading = columns.length > 1 && runsOneWay(columns[0]) ? columns[0] : undefined;
  const even = columns.find(
    ({ heading, values }) => values.length > 4 && isEven(values) && !quantityInHeading(heading),
  );
  const time = headed ?? leading ?? (columns.length > 1 ? even : undefined);
  const isInferred = time && !headed && !leading;
  return {
    time,
    signals: columns.filter((column) => column !== time && !isHeadedTime(column)),
    warnings: isInferred ? [`Column ${all.indexOf(time) + 1} rises evenly, and was taken as the time.`] : [],
  };
}

/** `rows` has the index of each row's line. */
export function readClock({ heading, values }: Column, rows: number[], titles: string): TimeColumn {
  const falling = values.findIndex((t, i) => i > 0 && t < values[i - 1]);
  if (falling > 0) {
    const [from, to] = [values[falling - 1], values[falling]].map((t) => formatNumber(t, 10));
    throw new InputError(`Line ${rows[falling] + 1}: the time goes back, from ${from} to ${to}.`);
  }
  if (!(meanStep(values) > 0)) throw new InputError('The table needs at least two different times.');
  const mention = /\btime(?: in |\s*[([])\s*(\p{L}+)/iu.exec(titles)?.[1] ?? '';
  const [perSecond] = [heading, mention].flatMap(
    (text) => TIME_UNITS.find(([unit]) => unit.test(text))?.[1] ?? [],
  );
  const repeated = values.findIndex((t, i) => i > 0 && t === values[i - 1]);
  return {
    times: values.map((t) => t / (perSecond ?? 1)),
    hasUnit: perSecond !== undefined,
    repeatedAt: repeated > 0 ? rows[repeated] + 1 : undefined,
  };
}
