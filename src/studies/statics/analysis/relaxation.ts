import { InputError } from '../../../math/errors';
import { maxAbs } from '../../../math/linalg/vector';
import { controlLoad } from '../../../engine/statics/path';
import { between } from '../../../engine/statics/path-corrector';
import { relax, tuneRelaxation } from '../../../engine/statics/relaxation';
import { LIMITS } from '../../../scenario/schema/limits';
import { formatNumber, plural } from '../../../scenario/numbers';
import type { Scenario } from '../../../scenario/schema/schema';
import type { Context } from '../../../model/context';
import { staticsOf, type Statics } from './static-problem';
import type { RelaxationAnalysis } from '../study';

/** `elsewhere` is at rest, but not where a slow load leaves the structure. */
type Status = ReturnType<typeof relax> | 'elsewhere';

const LOAD_STEPS = 20;
/** Two states are the same if they differ by less than this share of the displacement. */
const SAME = 2e-3;

function staticAnswer({ pose, checkCarries, warningsOf }: Statics, loadFactor: number) {
  const problem = pose();
  const path = controlLoad(problem, loadFactor, LOAD_STEPS, () => {});
  checkCarries(path);
  const last = path.points[path.points.length - 1];
  if (path.failure)
    throw new InputError(
      `There is no static answer to settle on: equilibrium was found only up to λ = ${formatNumber(last.loadFactor, 4)}. Lower the load factor.`,
      'analysis.loadFactor',
    );
  const warnings = warningsOf(problem, path);
  const tuning = tuneRelaxation(
    problem,
    path.points.map(({ u }) => u),
  );
  return { answer: last.u, tuning, warnings };
}

function describe(status: Status, steps: number, dampingRatio: number): string {
  const after = `after ${plural(steps, 'step')}`;
  const regime =
    dampingRatio < 0.6
      ? 'Under-damped, it swings about the answer.'
      : dampingRatio > 1.3
        ? 'Over-damped, it creeps towards the answer.'
        : 'Damping near the critical value is usually the quickest.';
  return {
    settled: `The motion settles on the static answer ${after}, with no matrix solved in any of them. ${regime}`,
    elsewhere: `The motion settles ${after}, but not on the static answer: on its way the structure yielded or snapped to another equilibrium. More damping keeps it nearer the static path.`,
    moving: `The structure still moves ${after}. Try ${dampingRatio < 0.6 ? 'more' : 'less'} damping.`,
    diverged: `The motion blows up ${after}: the structure stiffened faster than its masses were raised. Use more damping or less load.`,
  }[status];
}

export function analyseRelaxation(
  scenario: Scenario,
  { dampingRatio = 1, loadFactor = 1 }: RelaxationAnalysis,
  { cache, onProgress, withDetail }: Context,
) {
  const statics = staticsOf(scenario, cache);
  if (statics.isSettling)
    throw new InputError(
      'Dynamic relaxation takes loads only. Follow a settlement on the static path.',
      'supportMotions',
    );
  if (statics.isStill)
    throw new InputError('The loads go straight into the supports, so nothing moves.', 'loads');
  const { model, loads, units, gravity } = scenario;
  const { answer, tuning, warnings } = cache.get(
    'static answer',
    [model, loads, units, gravity, loadFactor],
    () => staticAnswer(statics, loadFactor),
  );
  const problem = statics.pose();
  const watched = [...statics.watched].map(([name, dof]) => ({ name, dof, samples: [] as number[] }));
  const [steps, imbalances]: number[][] = [[], []];
  const poses: Float64Array[] = [];
  const end = { u: problem.start.slice() };
  const mostSteps = Math.min(LIMITS.steps, Math.floor(LIMITS.relaxationWork / answer.length));
  const outcome = relax(
    problem,
    { ...tuning, loadFactor, dampingRatio, mostSteps },
    (step, u, imbalance, progress) => {
      steps.push(step);
      imbalances.push(imbalance);
      for (const { dof, samples } of watched) samples.push(u[dof] / statics.arms[dof]);
      if (withDetail) poses.push(statics.inDofs(u));
      end.u.set(u);
      onProgress(progress);
    },
  );
  const isElsewhere = maxAbs(between(end, { u: answer })) > SAME * maxAbs(answer);
  const status: Status = outcome === 'settled' && isElsewhere ? 'elsewhere' : outcome;
  const message = describe(status, steps[steps.length - 1], dampingRatio);
  return {
    status,
    message,
    /** The steps that were sampled. */
    step: Float64Array.from(steps),
    dofs: Object.fromEntries(
      watched.map(({ name, dof, samples }) => [
        name,
        { u: Float64Array.from(samples), static: answer[dof] / statics.arms[dof] },
      ]),
    ),
    /** The largest out-of-balance force, as a share of the largest load. */
    imbalance: Float64Array.from(imbalances),
    warnings: [...(status === 'settled' ? [] : [message]), ...warnings],
    detail: withDetail ? { ...statics.detailOf(poses), answer: statics.inDofs(answer) } : undefined,
  };
}

export type RelaxationResult = ReturnType<typeof analyseRelaxation>;
