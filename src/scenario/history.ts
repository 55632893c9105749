import { HISTORIES, valuesOf, type HistoryKind, type HistorySpec } from '../engine/loads/registry';
import { toDigits } from '../math/scalars';
import { polyline, type History } from '../engine/loads/history';
import { inField, unlessFaulty } from '../math/errors';

/** `duration` is the run's. A fault, such as a formula without a value, is laid to `field`. */
export function toHistory(spec: HistorySpec, duration = 1, field?: string): History {
  return inField(field, () => HISTORIES[spec.kind].create(valuesOf(spec), duration));
}

/** For the page, which leaves it to the analysis to report a fault. */
export function historyOrNothing(spec: HistorySpec, duration?: number): History {
  return unlessFaulty(() => toHistory(spec, duration)) ?? polyline([0, 1].map((t) => [t, 0]));
}

/** A history of this kind that shows well in a run of this duration. */
export const startingHistory = (kind: HistoryKind, duration: number) =>
  ({ kind, ...HISTORIES[kind].start(toDigits(duration / 10, 1)) }) as HistorySpec;
