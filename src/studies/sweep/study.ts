import * as z from 'zod';
import { defineStudy, latest } from '../../scenario/definition';
import { usualDof } from '../../scenario/dofs';
import type { Runnable } from '../../scenario/examples/shorthand';
import { rangeOf } from '../../scenario/parameters/edits';
import { expressionAt, valuePath } from '../../scenario/parameters/expressions';
import { name, real, timeWindow } from '../../scenario/schema/fields';
import { MOST_VALUES, USUAL_COUNT } from './values';

export const valueCount = z.int().min(2).max(MOST_VALUES);

const sweep = z.strictObject({
  kind: z.literal('sweep'),
  parameter: name.optional(),
  quantity: z.string().min(1).max(300).optional(),
  values: z.array(real).min(1).max(MOST_VALUES).optional(),
  /** In place of `values`: so many over a range, evenly spaced or with `log` in even ratios. */
  range: z.tuple([real, real]).optional(),
  count: valueCount.optional(),
  log: z.boolean().optional(),
  window: timeWindow.optional(),
  /** Asks for the static peak too. */
  dynamicFactor: z.boolean().optional(),
});

export type SweepAnalysis = z.infer<typeof sweep>;

/** The parameters that do not follow from others. */
export const freeParameters = (scenario: Runnable) =>
  scenario.parameters?.filter((_, i) => expressionAt(scenario, valuePath(i)) === undefined) ?? [];

/** What a sweep of another parameter starts from: the range of its slider. */
export function sweepOf(scenario: Runnable, id?: string): Partial<SweepAnalysis> {
  const parameter = scenario.parameters?.find((each) => each.id === id) ?? freeParameters(scenario).at(-1);
  const range = parameter && rangeOf(parameter);
  return {
    parameter: parameter?.id,
    values: undefined,
    range,
    log: range && range[0] > 0 && range[1] > 50 * range[0],
  };
}

export const SWEEP = defineStudy({
  id: 'sweep',
  lab: 'spectra',
  name: 'Sweep',
  kinds: ['sweep'],
  settings(scenario): SweepAnalysis {
    const own = latest<SweepAnalysis>(scenario, 'sweep') ?? { kind: 'sweep', count: USUAL_COUNT };
    const isKnown = scenario.parameters?.some(({ id }) => id === own.parameter) && (own.values ?? own.range);
    const quantity = own.quantity ?? scenario.watch?.at(0) ?? usualDof(scenario.model);
    return { ...own, ...(!isKnown && sweepOf(scenario, own.parameter)), quantity };
  },
  analyses: (analysis) => [analysis],
});

export default { schemas: [sweep], view: {}, studies: [SWEEP] };
