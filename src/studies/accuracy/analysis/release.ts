/** The methods on a free oscillator of unit mass, which is released with an exact amplitude of 1. */
import type { Context } from '../../../model/context';
import { required } from '../../../model/require';
import { analyseResponse, type ResponseResult } from '../../../model/runs/response';
import { oscillator } from '../../../scenario/examples/models';
import type { ScenarioMethod } from '../../../scenario/schema/method-schema';
import type { Scenario } from '../../../scenario/schema/schema';
import type { DecayAnalysis, OvershootAnalysis } from '../study';
import { DECAY_TEST, OVERSHOOT_TEST } from '../test-problems';
import { atCommonStep } from '../../../scenario/method-steps';

export interface ReleaseResult extends ResponseResult {
  methods: ScenarioMethod[];
}

type Release = Omit<OvershootAnalysis, 'kind'> & { omega: number; duration: number };

/** The classical pair joins the user's methods, where those lack it. */
const PAIR: ScenarioMethod[] = [
  { scheme: 'wilson', theta: 1.4 },
  { scheme: 'hht', alpha: -0.1 },
];

function release(
  given: ScenarioMethod[],
  { omega, step, duration, from, dampingRatio = 0 }: Release,
  context: Context,
): ReleaseResult {
  // The test sets the step, for all methods alike.
  const methods = given.map(atCommonStep);
  const model = oscillator(1, omega ** 2);
  const scenario: Scenario = {
    version: 1,
    model: { ...model, links: [{ ...model.links[0], damping: 2 * dampingRatio * omega, explicit: true }] },
    initial: { [from]: { m: from === 'velocity' ? omega : 1 } },
    time: { step, duration },
    methods,
    analysis: { kind: 'response' },
  };
  return { methods, ...analyseResponse(scenario, { kind: 'response' }, context) };
}

export function analyseOvershoot(scenario: Scenario, analysis: OvershootAnalysis, context: Context) {
  const own = required(scenario, 'methods');
  const methods = [...own, ...PAIR.filter(({ scheme }) => own.every((method) => method.scheme !== scheme))];
  const { omega, steps } = OVERSHOOT_TEST;
  return release(methods, { ...analysis, omega, duration: steps * analysis.step }, context);
}

/**
 * The last amplitude over the first. For samples of a decaying sine, uₙ² − uₙ₋₁ uₙ₊₁ is the square of the
 * amplitude times a constant, at any phase. The first samples are left to the method's start.
 */
function shareKept(u: Float64Array): number {
  const squared = (n: number) => Math.abs(u[n] ** 2 - u[n - 1] * u[n + 1]);
  const [first, last] = [10, u.length - 2];
  return (squared(last) / squared(first)) ** ((u.length - 1) / (last - first) / 2);
}

export function analyseDecay(scenario: Scenario, analysis: DecayAnalysis, context: Context) {
  const result = release(
    required(scenario, 'methods'),
    { ...analysis, ...DECAY_TEST, from: 'displacement' },
    context,
  );
  const exact = result.detail?.reference?.run;
  // On the page the exact solution comes last.
  const kept = [...result.runs, ...(exact ? [exact] : [])].map(({ dofs }) => shareKept(dofs.m.u));
  return { ...result, kept };
}
