import { withDefaults, type SpecOf } from '../parameters';
import { constant, halfSine, harmonic, rectangularPulse } from './analytic';
import type { HistoryDefinition } from './definition';
import { formula } from './formula';
import { samples, table } from './tabulated';

const DEFINITIONS = {
  constant,
  pulse: rectangularPulse,
  'half-sine': halfSine,
  sine: harmonic,
  formula,
  table,
  samples,
};

export type HistoryKind = keyof typeof DEFINITIONS;

export type HistorySpec = SpecOf<typeof DEFINITIONS>;

export const HISTORIES: Record<HistoryKind, HistoryDefinition> = DEFINITIONS;

export const HISTORY_KINDS = Object.keys(HISTORIES) as HistoryKind[];

export const valuesOf = (spec: HistorySpec) => withDefaults(HISTORIES[spec.kind].parameters, spec);
