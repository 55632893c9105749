import { bilinear, congruence, product, type SparseMatrix } from '../../../math/linalg/sparse';
import { dot, maxAbs, peakIndex } from '../../../math/linalg/vector';
import { lanczosModes, sturmCounter } from '../../../engine/modal/lanczos';
import { byFreedom, type Structure } from '../../../engine/structure/assembly';
import { plural } from '../../../scenario/numbers';
import type { Scenario } from '../../../scenario/schema/schema';
import type { Context } from '../../../model/context';
import { dynamicsOf } from '../../../model/dynamics';
import { linearisedWarnings, modeWarnings } from '../../../model/model-checks';
import { checkModeCount, USUAL_MODES, type PreparedModel } from '../../../model/prepared-model';
import { reportedDofs } from '../../../model/sampling';
import { omegaRange } from '../../../model/require';
import { dofFinder } from '../../../model/structure';
import type { ModesAnalysis } from '../study';
import { nodeTest, scaledAt, withExactNodes } from './scaling';

/** A warning names up to so many. */
const LISTED_MODES = 8;

function findModes(model: PreparedModel, { count, range, solver: chosen }: ModesAnalysis) {
  const { pencil, modeCount, isSmall, fitsDense } = model;
  const solver = chosen ?? (isSmall || (fitsDense && !count && !range) ? 'dense' : 'lanczos');
  const [low, high] = omegaRange(range) ?? [0, Infinity];
  if (solver === 'dense') {
    const { omega, shapes } = model.allModes();
    const skipped = omega.filter((value) => value < low).length;
    const end = Math.min(omega.filter((value) => value <= high).length, skipped + (count ?? Infinity));
    return { solver, skipped, omega: omega.slice(skipped, end), shapes: shapes.slice(skipped, end) };
  }
  const below = sturmCounter(pencil());
  const wanted = Math.min(
    modeCount,
    range ? Math.min(below(high) - (low > 0 ? below(low) : 0), count ?? Infinity) : (count ?? USUAL_MODES),
  );
  checkModeCount(wanted);
  return { solver, ...lanczosModes(pencil(), modeCount, wanted, low) };
}

/** For each shape, the largest cosine of its angle with an earlier one, in the product that A defines. */
function skewness(A: SparseMatrix, shapes: Float64Array[], counts: (mode: number) => boolean): number[] {
  const norms = shapes.map((shape) => Math.sqrt(bilinear(shape, A, shape)));
  return shapes.map((shape, i) => {
    const image = product(A, shape);
    return maxAbs(
      shapes
        .slice(0, i)
        .map((other, j) => (counts(i) && counts(j) ? dot(other, image) / (norms[i] * norms[j]) : 0)),
    );
  });
}

/** A mode that has a node at the chosen DOF cannot be 1 there, so it gets a largest entry of 1. */
function scaleShapes(structure: Structure, shapes: Float64Array[], normalise: ModesAnalysis['normalise']) {
  const at =
    typeof normalise === 'object' ? dofFinder(structure)(normalise.at, 'analysis.normalise.at') : undefined;
  const hasNode = shapes.map((shape) => at !== undefined && nodeTest(structure, shape)(at));
  const scaled = shapes.map((shape, i) =>
    normalise === 'mass' ? shape : scaledAt(shape, at === undefined || hasNode[i] ? peakIndex(shape) : at),
  );
  return { shapes: scaled, withNode: [...shapes.keys()].filter((i) => hasNode[i]) };
}

function nodeWarning(dof: string, modes: number[]): string {
  const listed = modes.slice(0, LISTED_MODES).join(', ') + (modes.length > LISTED_MODES ? ', …' : '');
  return modes.length === 1
    ? `${dof} is a node of mode ${listed}: it does not move, so that mode is scaled to a largest entry of 1 instead.`
    : `${dof} is a node of modes ${listed}: it does not move, so those modes are scaled to a largest entry of 1 instead.`;
}

export function analyseModes(scenario: Scenario, analysis: ModesAnalysis, { cache, withDetail }: Context) {
  const { count, range, normalise = 'mass', table } = analysis;
  const model = dynamicsOf({ ...scenario, damping: undefined }, cache);
  const { structure, modeCount } = model;
  const { M, K, dofs, mesh } = structure;
  const found = cache.get('modes', [model.key, count, range, analysis.solver], () =>
    findModes(model, analysis),
  );
  const { solver, skipped, omega } = found;
  const { shapes, withNode } = scaleShapes(structure, found.shapes, normalise);

  const watch = reportedDofs(scenario, structure);
  const losses = [skewness(M, shapes, () => true), skewness(K, shapes, (i) => omega[i] > 0)];
  const running = byFreedom(() => 0);
  const modes = shapes.map((shape, i) => {
    const [inertia, force] = [product(M, shape), product(K, shape)];
    const generalizedMass = dot(shape, inertia);
    const participation = byFreedom(
      (direction) => dot(structure.inertia[direction], shape) / generalizedMass,
    );
    const effectiveMass = byFreedom((direction) => participation[direction] ** 2 * generalizedMass);
    const residual = force.map((value, j) => value - omega[i] ** 2 * inertia[j]);
    return {
      /** Its number in the model, from 1. */
      mode: skipped + i + 1,
      omega: omega[i],
      frequency: omega[i] / (2 * Math.PI),
      /** Null for a rigid-body mode. */
      period: omega[i] === 0 ? null : (2 * Math.PI) / omega[i],
      /** Γ = φᵀL / φᵀMφ, with L the inertia of a rigid motion along x, along y, or about the origin. */
      participation,
      effectiveMass,
      /** Of this mode and those listed before it. */
      cumulativeMass: byFreedom((direction) => (running[direction] += effectiveMass[direction])),
      generalizedMass,
      generalizedStiffness: omega[i] === 0 ? 0 : dot(shape, force),
      /** The largest cosine, in M or in K, of its angle with an earlier mode. */
      orthogonalityLoss: Math.max(losses[0][i], losses[1][i]),
      /** ‖Kφ − ω²Mφ‖ / ‖Kφ‖. Null for a rigid-body mode. */
      errorMeasure: omega[i] === 0 ? null : Math.sqrt(dot(residual, residual) / dot(force, force)),
      /** At the watched DOFs. */
      shape: Object.fromEntries(watch.map(([name, index]) => [name, shape[index]])),
    };
  });

  const rigid = Math.min(omega.filter((value) => value === 0).length, model.conditioning().loose.length);
  const warnings = [...linearisedWarnings(model), ...modeWarnings(model, found, skipped)];
  if (count && count > modeCount && !analysis.atMost)
    warnings.push(`The model has only ${plural(modeCount, 'mode')}.`);
  if (!count && !range && modes.length < modeCount)
    warnings.push(`These are the first ${modes.length} of ${plural(modeCount, 'mode')}.`);
  if (modes.length === 0) warnings.push('No mode lies in this range.');
  if (typeof normalise === 'object' && withNode.length > 0)
    warnings.push(
      nodeWarning(
        normalise.at,
        withNode.map((i) => modes[i].mode),
      ),
    );
  if (rigid > 0) {
    const mayBeMore = rigid === modes.length && rigid < modeCount;
    warnings.push(
      `The model can move without straining, in ${mayBeMore ? 'at least ' : ''}${plural(rigid, 'mode')} of zero frequency.`,
    );
  }
  return {
    warnings,
    solver,
    modeCount,
    /** The mass that moves with the free DOFs, to which all effective masses add up. */
    freeMass: model.freeMass(),
    modes,
    /** Φ at every DOF. */
    ...(table === 'shapes' && {
      shapes: { dofs, columns: shapes.map((shape) => withExactNodes(structure, shape)) },
    }),
    /** ΦᵀMΦ and ΦᵀKΦ */
    ...(table === 'orthogonality' && {
      orthogonality: { M: congruence(M, shapes), K: congruence(K, shapes) },
    }),
    ...(withDetail && { detail: { dofs, mesh, shapes } }),
  };
}

export type ModesResult = ReturnType<typeof analyseModes>;
export type Mode = ModesResult['modes'][number];
