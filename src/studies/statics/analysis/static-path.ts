import { InputError } from '../../../math/errors';
import { maxAbs } from '../../../math/linalg/vector';
import { recordOf } from '../../../math/lists';
import {
  controlArcLength,
  controlDisplacement,
  controlLoad,
  stillPath,
  type Path,
} from '../../../engine/statics/path';
import type { StaticProblem } from '../../../engine/statics/path-corrector';
import type { Extreme } from '../../../engine/statics/path-walker';
import { isRotation } from '../../../scenario/dofs';
import { formatNumber, plural } from '../../../scenario/numbers';
import type { SectionForce } from '../../../scenario/quantities';
import type { Scenario } from '../../../scenario/schema/schema';
import { PATH_STEPS } from '../../../scenario/schema/limits';
import type { Context } from '../../../model/context';
import { drawnForces } from './drawn-forces';
import { bifurcationWarnings, describePath } from './path-verdict';
import { staticsOf, type Statics } from './static-problem';
import type { PathAnalysis, Until } from '../study';

/** `step` is the index into the result's series. */
export interface PathMark {
  step: number;
  loadFactor: number;
}

/** Arc length gives up after this many times the steps that were asked for, and a few for the bends. */
const [ARC_ALLOWANCE, BEND_STEPS] = [20, 500];

/** The most loaded DOF, as far as the full load takes it; or well past the collapse, if that comes first. */
function usualTarget({ pose, lead: dof, dofs, arms, checkCarries }: Statics): Until {
  const path = controlLoad(pose(), 1, 10, () => {});
  checkCarries(path);
  const [start, end] = [path.points[0].u[dof], path.points[path.points.length - 1].u[dof]];
  return { at: dofs[dof], displacement: (start + (path.failure ? 3 : 1) * (end - start)) / arms[dof] };
}

function follow(statics: Statics, problem: StaticProblem, analysis: PathAnalysis, { onProgress }: Context) {
  const { model, dofs, arms, mostSteps } = statics;
  const { steps = PATH_STEPS } = analysis;
  if (steps > mostSteps)
    throw new InputError(`This model allows ${plural(mostSteps, 'step')}. Ask for fewer.`, 'analysis.steps');
  if (statics.isStill)
    return { path: stillPath(problem, analysis.control === 'load' ? analysis.loadFactor : 1) };
  if (analysis.control === 'load')
    return { path: controlLoad(problem, analysis.loadFactor ?? 1, steps, onProgress) };

  const until = analysis.until ?? usualTarget(statics);
  const { at, displacement } = until;
  const dof = statics.findDof(at, 'analysis.until.at');
  const target = { dof, displacement: displacement * arms[dof], steps };
  if (Math.abs(target.displacement - problem.start[dof]) <= 1e-9 * maxAbs(problem.start))
    throw new InputError(
      `${at} starts at ${formatNumber(displacement)}. Choose another target.`,
      'analysis.until.displacement',
    );
  if (analysis.control === 'displacement')
    return { until, path: controlDisplacement(problem, target, onProgress) };
  const arcs = {
    variant: analysis.variant ?? 'crisfield',
    peers: dofs.flatMap((name, i) => (isRotation(model, name) === isRotation(model, at) ? i : [])),
    mostSteps: Math.min(mostSteps, ARC_ALLOWANCE * steps + BEND_STEPS),
  };
  return { until, path: controlArcLength(problem, target, arcs, onProgress) };
}

function marksOf({ points }: Path, kind: Extreme | 'landing'): PathMark[] {
  return points.flatMap(({ extreme, isLanding, loadFactor }, step) =>
    (kind === 'landing' ? isLanding : extreme === kind) ? { step, loadFactor } : [],
  );
}

/** With the supports' displacements after those of the DOFs, if any settles. */
function poseOf({ settlement }: StaticProblem, { u, loadFactor }: Path['points'][number]): Float64Array {
  return settlement?.map((motion, i) => u[i] ?? loadFactor * motion) ?? u;
}

/** `diagram` is the force diagram that the page shows. */
export function analyseStaticPath(
  scenario: Scenario,
  analysis: PathAnalysis & { diagram?: SectionForce },
  context: Context,
) {
  const statics = staticsOf(scenario, context.cache);
  const problem = statics.pose();
  const { quantities = [] } = scenario;
  const forces = context.withDetail
    ? drawnForces(statics, analysis.steps ?? PATH_STEPS, analysis.diagram)
    : undefined;
  const seriesAlong = statics.observe(problem, [...quantities, ...(forces?.names ?? [])]);
  const { path: followed, until } = follow(statics, problem, analysis, context);
  statics.checkCarries(followed);
  const path = {
    ...followed,
    points: followed.points.map((point) => ({ ...point, u: statics.inDofs(point.u) })),
  };
  const { points, failure } = path;
  const name = until?.at ?? [...statics.watched.keys()][0];
  const dof = statics.findDof(name, 'watch');
  const jumps = marksOf(path, 'landing');
  const series = seriesAlong(followed);
  const poses = points.map((point) => poseOf(problem, point));
  const message = describePath(path, { name, dof });
  return {
    status: failure ? ('failed' as const) : jumps.length > 0 ? ('jumped' as const) : ('completed' as const),
    message,
    /** The target of displacement control or arc length. */
    until,
    loadFactor: Float64Array.from(points, ({ loadFactor }) => loadFactor),
    dofs: Object.fromEntries(
      [...statics.watched, [name, dof] as const].map(([watched, index]) => [
        watched,
        { u: Float64Array.from(points, ({ u }) => u[index]) },
      ]),
    ),
    ...(scenario.quantities && { quantities: recordOf(quantities, (name) => series[name]) }),
    stable: points.map(({ unstableModes }) => unstableModes === 0),
    iterations: points.map(({ iterations }) => iterations),
    limitPoints: marksOf(path, 'limit'),
    /** Where the DOF of `until` turns back. */
    turningPoints: marksOf(path, 'turning'),
    /** Where load control lands; it took off at the step before. */
    jumps,
    warnings: [
      ...(failure ? [message] : []),
      ...bifurcationWarnings(path),
      ...statics.warningsOf(problem, followed),
    ],
    detail: forces && { ...statics.detailOf(poses), forces: forces.along(series, poses) },
  };
}

export type StaticPathResult = ReturnType<typeof analyseStaticPath>;
