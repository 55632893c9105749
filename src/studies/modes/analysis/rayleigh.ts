import { inverseIteration } from '../../../engine/modal/inverse-iteration';
import { bilinear, type SparseMatrix } from '../../../math/linalg/sparse';
import { difference, maxAbs, superpose } from '../../../math/linalg/vector';
import { present } from '../../../math/lists';
import { createSolver } from '../../../math/solvers/solver';
import type { Context } from '../../../model/context';
import { dynamicsOf } from '../../../model/dynamics';
import { linearisedWarnings } from '../../../model/model-checks';
import { USUAL_MODES } from '../../../model/prepared-model';
import { isRotation } from '../../../scenario/dofs';
import type { Scenario } from '../../../scenario/schema/schema';
import { USUAL_ITERATIONS } from '../limits';
import type { RayleighAnalysis } from '../study';
import { assumedShape } from './assumed-shape';
import { handlesOf } from './handles';
import { requireHeld } from './held';
import { leadingDof, scaledAt, withExactNodes } from './scaling';

/** Frequencies that differ by this share are one repeated frequency. */
const REPEATED = 1e-8;

/** A mode with this share of a shape is there only by round-off. */
const ABSENT = 1e-9;

/** A rotation bows an element by about this share of its length. */
const BOW = 1 / 4;

/** The M-orthonormal modes' parts of a shape, over its size. */
function sharesOf(M: SparseMatrix, modes: Float64Array[], shape: Float64Array): number[] {
  const size = Math.sqrt(bilinear(shape, M, shape));
  return modes.map((mode) => bilinear(mode, M, shape) / size);
}

export function analyseRayleigh(
  scenario: Scenario,
  analysis: RayleighAnalysis,
  { cache, withDetail }: Context,
) {
  const { shape: asked = { kind: 'weights' }, iterations = USUAL_ITERATIONS } = analysis;
  const dynamics = dynamicsOf({ ...scenario, damping: undefined }, cache);
  const { model, structure, key } = dynamics;
  const { M, K, dofs, mesh } = structure;
  requireHeld(dynamics, 'its lowest frequency is 0 and K has no inverse to iterate with');
  const { solve } = cache.get('stiffness solver', key, () => createSolver(K));
  const handles = cache.get('handles', key, () => handlesOf(dynamics));
  const { shape: start, direction, given = [], warning } = assumedShape(scenario, dynamics, solve, asked);
  const leading = leadingDof(model, structure);
  const iterates = inverseIteration(structure, solve, start, iterations, leading);

  const { omega, shapes: modes } = dynamics.lowestModes(USUAL_MODES);
  const lowest = modes.filter((_, i) => omega[i] <= (1 + REPEATED) * omega[0]);
  const held = sharesOf(M, modes, start).map((share) => Math.abs(share) > ABSENT);
  const [limit, next] = [held.indexOf(true), held.indexOf(true, lowest.length)];
  const missesLowest = limit < 0 || limit >= lowest.length;
  /** The sine of the angle, in M, between a shape and the lowest mode. */
  function shapeError(shape: Float64Array): number {
    const size = Math.sqrt(bilinear(shape, M, shape));
    const unit = shape.map((value) => value / size);
    const rest = difference(unit, superpose(M.size, sharesOf(M, lowest, shape), lowest));
    return Math.sqrt(Math.max(0, bilinear(rest, M, rest)));
  }

  const listed = [...new Set([...handles.map(({ dof }) => dof), ...given])];
  function named(shape: Float64Array) {
    const exact = withExactNodes(structure, shape);
    return Object.fromEntries(listed.map((i) => [dofs[i], exact[i]]));
  }
  const first = scaledAt(modes[0], leading(modes[0]));
  /** As large as the assumed shape, and on its side, to be drawn over it. */
  function overStart(shape: Float64Array): Float64Array {
    const scale = Math.abs(start[leading(start)]) * (bilinear(shape, M, start) < 0 ? -1 : 1);
    return shape.map((value) => scale * value);
  }
  return {
    warnings: [
      ...linearisedWarnings(dynamics),
      ...dynamics.modeWarnings(),
      ...present(
        warning,
        missesLowest &&
          `This shape is orthogonal to mode 1, so the iteration tends to ${limit < 0 ? 'a higher mode' : `mode ${limit + 1}`}, until round-off brings mode 1 in.`,
      ),
    ],
    direction,
    exact: { omega: omega[0], period: (2 * Math.PI) / omega[0], shape: named(first) },
    /** The next mode that the shape holds, and the factor (ω₁/ω)² by which each step shrinks its share. */
    convergence: missesLowest || next < 0 ? null : { mode: next + 1, factor: (omega[0] / omega[next]) ** 2 },
    iterates: iterates.map(({ shape, stiffness, mass, ratio }, step) => {
      const estimate = Math.sqrt(stiffness / mass);
      return {
        step,
        generalizedStiffness: stiffness,
        generalizedMass: mass,
        omega: estimate,
        period: (2 * Math.PI) / estimate,
        /** Of ω, as a share of the exact one. */
        error: estimate / omega[0] - 1,
        shapeError: shapeError(shape),
        /** The last shape over the new deflection, at the DOF that is scaled to 1. It tends to ω². */
        ratio: ratio ?? null,
        shape: named(shape),
      };
    }),
    ...(withDetail && {
      detail: {
        dofs,
        mesh,
        handles,
        amplitude: maxAbs(
          start.map((value, i) => value * structure.arms[i] * (isRotation(model, dofs[i]) ? BOW : 1)),
        ),
        assumed: start,
        iterated: overStart(iterates[iterations].shape),
        exact: overStart(first),
      },
    }),
  };
}

export type RayleighResult = ReturnType<typeof analyseRayleigh>;
