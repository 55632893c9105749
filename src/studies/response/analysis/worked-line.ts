import type { Line, Note } from '../../../engine/integrators/working';
import { forEachInRow } from '../../../math/linalg/sparse';

/** A number, or the shown DOFs' part of a vector or a matrix. */
export type Shown = number | number[] | number[][];

export type WorkedLine = Line & { value: Shown };

export function worked(source: Line, value: Parameters<Note>[1], shown: readonly number[]): WorkedLine {
  if (typeof value === 'number') return { ...source, value };
  if (value instanceof Float64Array) return { ...source, value: shown.map((i) => value[i]) };
  const rows = shown.map((i) => {
    const row = shown.map(() => 0);
    forEachInRow(value, i, (j, entry) => shown.includes(j) && (row[shown.indexOf(j)] = entry));
    return row;
  });
  return { ...source, value: rows };
}
