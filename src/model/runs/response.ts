/** The response of a structure in time, by each of the scenario's methods. */
import { InputError } from '../../math/errors';
import type { SectionForce } from '../../scenario/quantities';
import type { Scenario } from '../../scenario/schema/schema';
import { partOf, type Context } from '../context';
import { problemOf, type PosedProblem } from '../problem';
import { required } from '../require';
import { spanOf, watchedDofs } from '../sampling';
import { setUpWarnings } from './cautions';
import { outcomeOf, type MethodOutcome, type RunSetup } from './method-outcome';
import { loopingElements } from './nonlinear-record';
import { referenceFor } from './reference';
import { describeResponse, type ResponseDetail } from './response-detail';
import type { Run } from './run';

export interface ResponseResult {
  warnings: string[];
  runs: Run[];
  detail?: ResponseDetail;
}

interface ResponseAnalysis {
  kind: 'response';
  energy?: boolean;
  reactions?: boolean;
  hysteresis?: boolean;
  /** The step at whose multiples the exact solution has points, if that is not the shortest Δt. */
  referenceStep?: number;
  /** The force diagram that the page shows, and the index of the method that it is of. */
  diagram?: { force: SectionForce; method: number };
}

/** Refuses runs whose series would be too many or too long to hold. */
function requestOf(
  scenario: Scenario,
  { energy = false, reactions = false, hysteresis = false }: ResponseAnalysis,
  { dynamics, nonlinear }: PosedProblem,
  withDetail: boolean,
) {
  const { structure } = dynamics;
  const methods = required(scenario, 'methods');
  const watch = watchedDofs(scenario, dynamics, withDetail);
  const { quantities } = scenario;
  const nonlinearSeries = nonlinear ? 5 + 2 * loopingElements(dynamics).length * +hysteresis : 0;
  const series =
    1 +
    nonlinearSeries +
    4 * watch.length +
    (quantities?.length ?? 0) +
    5 * +energy +
    structure.reactions.length * +reactions;
  const outputs: RunSetup['outputs'] = {
    watch,
    quantities,
    withEnergy: energy,
    withReactions: reactions,
    withHysteresis: hysteresis,
    withMotion: withDetail,
  };
  const spans = methods.map((_, i) => spanOf(scenario, i, structure.dofs.length, methods.length * series));
  return { outputs, spans };
}

const methodWarnings = ({ trouble, cautions }: MethodOutcome, i: number) =>
  (trouble ? [trouble] : cautions).map(({ sentence }) => `Method ${i + 1}. ${sentence}`);

export function analyseResponse(
  scenario: Scenario,
  analysis: ResponseAnalysis,
  context: Context,
): ResponseResult {
  const { cache, withDetail } = context;
  const { posed, key: problemKey } = problemOf(scenario, cache);
  const methods = required(scenario, 'methods');
  const { outputs, spans } = requestOf(scenario, analysis, posed, withDetail);
  const foreseen = setUpWarnings(scenario, posed, spans);

  const setup = { posed, problemKey, outputs };
  const part = (i: number) => ({ ...context, onProgress: partOf(context, i, methods.length + +withDetail) });
  const outcomes = methods.map((method, i) => {
    const diagram = analysis.diagram?.method === i ? analysis.diagram.force : undefined;
    const outcome = outcomeOf(method, spans[i], { ...setup, outputs: { ...outputs, diagram } }, part(i));
    // The page shows a refusal beside the other methods' runs. A bare result has no place for it.
    if (!withDetail && outcome.trouble && !outcome.recorded)
      throw new InputError(outcome.trouble.sentence, `methods[${i}]`);
    return outcome;
  });
  const runs = outcomes.flatMap(({ recorded }) => recorded?.run ?? []);

  // A run in trouble says nothing about the model.
  const sound = outcomes.find(({ trouble }) => !trouble)?.recorded;
  const general = [...foreseen, ...(sound?.findings.warnings ?? [])];
  const warnings = [...general, ...outcomes.flatMap(methodWarnings)];
  if (!withDetail) return { warnings, runs };

  const found = referenceFor(
    { ...setup, outcomes, referenceStep: analysis.referenceStep },
    part(methods.length),
  );
  const reference = typeof found === 'string' ? undefined : found;
  const notes = typeof found === 'string' ? [...general, found] : general;
  return { warnings, runs, detail: describeResponse(posed, outputs.watch, outcomes, reference, notes) };
}
