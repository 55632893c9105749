/** The peak of a quantity in a run, for each value of a parameter and each method. */
import { peakWithin } from '../../../engine/spectra/window';
import { faultOf, inField, InputError } from '../../../math/errors';
import { getOrCompute, maxBy, present } from '../../../math/lists';
import { Cache, type Context } from '../../../model/context';
import { problemOf } from '../../../model/problem';
import { required, requiredStructure } from '../../../model/require';
import { setUpWarnings } from '../../../model/runs/cautions';
import { outcomeOf } from '../../../model/runs/method-outcome';
import { spanOf } from '../../../model/sampling';
import { formatNumber, plural } from '../../../scenario/numbers';
import { expressionAt, valuePath, withParameter, written } from '../../../scenario/parameters/expressions';
import { quantityParser } from '../../../scenario/quantities';
// eslint-disable-next-line @typescript-eslint/no-restricted-imports -- Each value must meet the format's rules, and only a sweep loads this file.
import { withCheckedParameter } from '../../../scenario/schema/checked';
import type { Scenario } from '../../../scenario/schema/schema';
import type { SweepAnalysis } from '../study';
import { coarseToFine, valuesOf } from '../values';
import { staticPeakOf } from './static-peak';
import { namesIn, parseExpression } from '../../../math/expression/parse';

/** Of different sentences. */
const MOST_WARNINGS = 4;

const STILL_RISING = 'The peak lies at the very end of the run, so a longer run may give more.';

function solvePoint(
  scenario: Scenario,
  quantity: string,
  { window, dynamicFactor }: SweepAnalysis,
  cache: Cache,
) {
  const { dynamics, posed, key: problemKey } = problemOf(scenario, cache);
  const methods = required(scenario, 'methods');
  const spans = methods.map((_, i) =>
    spanOf(scenario, i, dynamics.structure.dofs.length, 7 * methods.length),
  );
  const outputs = {
    watch: [],
    quantities: [quantity],
    withEnergy: false,
    withReactions: false,
    withMotion: false,
  };
  const warnings = setUpWarnings(scenario, posed, spans);
  const peaks = methods.map((method, i) => {
    const context = { cache, withDetail: false, onProgress: () => {} };
    const { trouble, cautions, recorded } = outcomeOf(
      method,
      spans[i],
      { posed, problemKey, outputs },
      context,
    );
    warnings.push(...(trouble ? [trouble] : cautions).map(({ sentence }) => `Method ${i + 1}. ${sentence}`));
    if (trouble ?? !recorded?.run.quantities) return null;
    const peak = peakWithin(recorded.run.time, recorded.run.quantities[quantity], window);
    warnings.push(
      ...recorded.findings.warnings,
      ...present(peak ? peak.isLast && STILL_RISING : 'No step lies in the time window.'),
    );
    return peak?.size ?? null;
  });
  const finest = maxBy(spans, ({ steps }) => steps);
  return { peaks, warnings, staticPeak: dynamicFactor ? staticPeakOf(posed, quantity, finest) : 0 };
}

type Point = ReturnType<typeof solvePoint> & { value: number };

/** Sentences that differ only in their numbers count as one, which is given at its first value. */
function summarise(parameter: string, points: Point[]): string[] {
  const groups = new Map<string, { sentence: string; values: Set<number> }>();
  for (const { value, warnings } of points) {
    for (const sentence of warnings) {
      const kind = sentence.replace(/(?<!^Method )\d[\d.e−]*/g, '');
      getOrCompute(groups, kind, () => ({ sentence, values: new Set() })).values.add(value);
    }
  }
  return [...groups.values()].slice(0, MOST_WARNINGS).map(({ sentence, values }) => {
    const [first] = values;
    const others = values.size > 1 ? ` and ${plural(values.size - 1, 'more value')}` : '';
    return values.size === points.length
      ? sentence
      : `At ${parameter} = ${formatNumber(first)}${others}: ${sentence}`;
  });
}

/** The page asks for ever more of the values, by `upTo`, and so draws the sweep as it is computed. */
export function analyseSweep(
  scenario: Scenario,
  { upTo, ...analysis }: SweepAnalysis & { upTo?: number },
  { cache, onProgress }: Context,
) {
  const { parameter, quantity, window, dynamicFactor } = analysis;
  const asked = valuesOf(analysis);
  if (!parameter || !quantity || asked.length === 0)
    throw new InputError('A sweep needs "parameter", "quantity", and "values" or "range".', 'analysis');
  const { parameters, expressions } = scenario;
  inField('analysis.parameter', () => withParameter({ parameters }, parameter, 0));
  inField('analysis.quantity', () => quantityParser(requiredStructure(scenario))(quantity));

  // The parameter's present value has no bearing on the sweep.
  const others = parameters?.map(({ id, value }, i) =>
    id === parameter || expressionAt(scenario, valuePath(i)) ? id : value,
  );
  const inputs = [
    { ...written(scenario), parameters: others, analysis: {}, otherAnalyses: [] },
    expressions,
    quantity,
    window,
    dynamicFactor,
  ];
  const known = cache.get('sweep', inputs, () => new Map<number, Point>());
  const own = new Cache();
  const indices = coarseToFine(asked.length)
    .slice(0, upTo)
    .sort((a, b) => a - b);
  const points = indices.map((index, done) => {
    const value = asked[index];
    onProgress(done / indices.length);
    own.sweep();
    try {
      return getOrCompute(known, value, () => ({
        value,
        ...solvePoint(withCheckedParameter(scenario, parameter, value), quantity, analysis, own),
      }));
    } catch (error) {
      const { message, field } = faultOf(error);
      if (field?.startsWith('analysis')) throw error;
      throw new InputError(
        `At ${parameter} = ${formatNumber(value)}${field ? `, in ${field}` : ''}: ${message}`,
        'analysis',
      );
    }
  });
  const isUsed = expressions?.some(({ text }) =>
    namesIn(parseExpression(text)).some(({ name }) => name === parameter),
  );
  return {
    warnings: [
      ...present(!isUsed && `Nothing depends on ${parameter}. Type its name in a field of the model.`),
      ...summarise(parameter, points),
    ],
    parameter,
    quantity,
    values: points.map(({ value }) => value),
    /** A peak is null where its method fails. */
    runs: required(scenario, 'methods').map((_, i) => ({ peak: points.map(({ peaks }) => peaks[i]) })),
    ...(dynamicFactor && { staticPeak: points.map(({ staticPeak }) => staticPeak) }),
  };
}

export type SweepResult = ReturnType<typeof analyseSweep>;
