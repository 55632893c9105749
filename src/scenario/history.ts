import { HISTORIES, valuesOf, type HistoryKind, type HistorySpec } from '../engine/loads/registry';
import { toDigits } from '../math/scalars';

export const toHistory = (spec: HistorySpec) => HISTORIES[spec.kind].create(valuesOf(spec));

/** A history of this kind that shows well in a run of this duration. */
export const startingHistory = (kind: HistoryKind, duration: number) =>
  ({ kind, ...HISTORIES[kind].start(toDigits(duration / 10, 1)) }) as HistorySpec;
