/** The error of each method on the scenario's own problem, as its step is halved again and again. */
import { clamp } from '../../../math/scalars';
import { observedOrder } from '../../../engine/accuracy/order';
import { InputError } from '../../../math/errors';
import { dofReader, march, type Problem } from '../../../engine/integrators/march';
import { integratorFor } from '../../../engine/integrators/registry';
import type { Integrator } from '../../../engine/integrators/scheme';
import { difference, maxAbs } from '../../../math/linalg/vector';
import { maxBy, present } from '../../../math/lists';
import { hasJump } from '../../../engine/loads/history';
import { copyState } from '../../../engine/structure/system';
import { formatNumber } from '../../../scenario/numbers';
import type { Scenario } from '../../../scenario/schema/schema';
import type { Context } from '../../../model/context';
import { linearisedWarnings } from '../../../model/model-checks';
import { problemOf } from '../../../model/problem';
import { required } from '../../../model/require';
import { checkSteps, spanOf, watchedDofs, type Span } from '../../../model/sampling';
import { refusal, stabilityOf } from '../../../model/stability';
import type { ConvergenceAnalysis } from '../study';

/** Without `halvings`, the step is halved this often, or until one run would exceed this many DOFs × steps. */
const USUAL_HALVINGS = 7;
const USUAL_WORK = 3e6;

export function analyseConvergence(scenario: Scenario, analysis: ConvergenceAnalysis, context: Context) {
  const { cache, withDetail, onProgress } = context;
  const { dynamics, posed, key } = problemOf(scenario, cache);
  const methods = required(scenario, 'methods');
  const size = dynamics.structure.dofs.length;
  const watch = watchedDofs(scenario, dynamics, withDetail);
  const spans = methods.map((_, i) => spanOf(scenario, i, size, 2 * watch.length));
  const shortest = maxBy(spans, ({ dt }) => -dt);
  const longest = maxBy(spans, ({ dt }) => dt);
  const affordable = Math.floor(Math.log2(USUAL_WORK / (shortest.steps * (size + 10))));
  const { halvings = clamp(affordable, 2, USUAL_HALVINGS), zeroAcceleration = false } = analysis;
  const refinements = Array.from({ length: halvings + 1 }, (_, i) => 2 ** i);
  checkSteps(shortest.dt / 2 ** halvings, shortest.steps * shortest.dt, size, 1);
  /** Descending. */
  const stepsOf = ({ dt }: Span) => refinements.map((refinement) => dt / refinement);

  /** The watched displacements at the coarsest steps; nothing if the run overflowed. */
  function sample(
    problem: Problem,
    integrator: Integrator,
    { dt, steps: count }: Span,
    refinement: number,
    report: Context['onProgress'],
  ) {
    const readers = watch.map(([, index]) => dofReader(problem, index));
    const samples = watch.map(() => new Float64Array(count + 1));
    const completed = march(problem, integrator, dt / refinement, count * refinement, (k, { u }) => {
      if (k % 1024 === 0) report(k / count / refinement);
      if (k % refinement === 0)
        for (let i = 0; i < readers.length; i++) samples[i][k / refinement] = readers[i](u);
    });
    return completed === count * refinement ? samples : undefined;
  }

  const exact = integratorFor({ scheme: 'exact' });
  const referenceAt = (span: Span) =>
    cache.get(
      'samples',
      [key, span.dt, span.steps, watch],
      () => sample(posed.problemFor(exact), exact, span, 1, () => {}) ?? [],
    );
  const peaks = referenceAt(shortest).map(maxAbs);
  if (maxAbs(peaks) === 0) {
    throw new InputError(
      'The watched DOFs do not move, so there is no error to measure. Add a load or an initial condition.',
    );
  }

  function study(integrator: Integrator, index: number) {
    const span = spans[index];
    const { dt, steps: count } = span;
    const reference = referenceAt(span);
    const given = posed.problemFor(integrator);
    const problem = zeroAcceleration
      ? { ...given, initial: { ...given.initial, a: given.initial.a.map(() => 0) } }
      : given;
    const { criticalStep } = stabilityOf(integrator, dynamics, cache);
    const error = refinements.map((refinement) => {
      const report = (fraction: number) =>
        onProgress((index + ((1 + fraction) * refinement) / 2 ** (halvings + 1)) / methods.length);
      const samples = sample(problem, integrator, span, refinement, report);
      if (!samples) return null;
      const worst = maxAbs(
        samples.map((u, i) => (peaks[i] === 0 ? 0 : maxAbs(difference(u, reference[i])) / peaks[i])),
      );
      return worst > 100 && dt / refinement > criticalStep ? null : worst;
    });
    const { system, initial } = integrator.scheme.isExact ? given : posed.physical();
    const { cost } = integrator.scheme.createStepper(system, dt, copyState(initial), integrator.values);
    return {
      /** The largest error of displacement over its DOF's peak, at the coarsest steps. Null if the run blew up. */
      error,
      /** Multiply–adds in the step loop, on the model's own matrices. */
      work: refinements.map((refinement) => cost * count * refinement),
      order: observedOrder(stepsOf(span), error),
    };
  }

  const steps = stepsOf(longest);
  const { system, initial } = posed.problemFor(exact);
  const { mode, omega } = dynamics.oscillators().at(-1) ?? { mode: 0, omega: 0 };
  const omegaDt = omega * steps[halvings];
  const warnings = present(
    ...linearisedWarnings(dynamics),
    omegaDt > 1 &&
      `Even the finest step gives mode ${mode} ωΔt = ${formatNumber(omegaDt)}. Until every mode that takes part is resolved, the true order does not show, and a method with a limit may give no result. Shorten Δt and the duration.`,
    system.loads.some(({ history }) => hasJump(history, longest.steps * longest.dt)) &&
      'The load jumps during the run. A method sees it only at its steps, which limits any order to about 1.',
    methods.some(({ adaptive }) => adaptive) &&
      'An order belongs to fixed steps, so an adaptive method takes those here, from its longest step down.',
    zeroAcceleration &&
      maxAbs(initial.a) === 0 &&
      'Equilibrium gives a zero acceleration at t = 0 here, so starting from zero changes nothing.',
  );

  const runs = methods.map((method, i) => {
    const integrator = integratorFor(method);
    const refused = refusal(integrator, dynamics);
    const own: { steps?: number[] } = spans[i].dt === longest.dt ? {} : { steps: stepsOf(spans[i]) };
    const inputs = [key, method, spans[i], shortest, halvings, watch, zeroAcceleration];
    if (!refused) return { ...own, ...cache.get('convergence', inputs, () => study(integrator, i)) };
    if (!withDetail) throw new InputError(refused.sentence, `methods[${i}]`);
    warnings.push(refused.sentence);
    return { ...own, error: steps.map(() => null), work: steps.map(() => 0), order: null };
  });
  // A run has its own `steps` where it starts from a shorter one.
  return { warnings, steps, runs };
}
