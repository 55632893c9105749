/** The shape from which Rayleigh's quotient and the iteration start. */
import { staticShape } from '../../../engine/modal/condensation';
import { InputError } from '../../../math/errors';
import { bilinear } from '../../../math/linalg/sparse';
import { dot, maxAbs } from '../../../math/linalg/vector';
import { maxBy } from '../../../math/lists';
import { dofFinder } from '../../../model/structure';
import type { Scenario } from '../../../scenario/schema/schema';
import type { AssumedShape } from '../study';
import { formulaShape } from './formula-shape';
import { leadingDof, scaledAt } from './scaling';
import type { Subject } from './subject';

type Solve = (x: Float64Array) => void;

/** Without a direction, the weights act in the one that gives the lower quotient. */
function underWeights({ model, structure }: Subject, solve: Solve, asked?: 'x' | 'y') {
  const { M, inertia } = structure;
  const deflections = (asked ? [asked] : (['x', 'y'] as const))
    .filter((direction) => maxAbs(inertia[direction]) > 0)
    .map((direction) => {
      const u = inertia[direction].slice();
      solve(u);
      return { direction, u, quotient: dot(u, inertia[direction]) / bilinear(u, M, u) };
    });
  if (deflections.length === 0)
    throw new InputError(
      `No mass moves along ${asked ?? 'x or y'}, so the weights deflect nothing. Choose another shape.`,
      'analysis.shape',
    );
  const { direction, u } = maxBy(deflections, ({ quotient }) => -quotient);
  return { shape: scaledAt(u, leadingDof(model, structure)(u)), direction };
}

function fromValues({ structure }: Subject, values: Record<string, number>) {
  const findDof = dofFinder(structure);
  const given = new Map(
    Object.entries(values).map(([dof, value]) => [findDof(dof, `analysis.shape.values.${dof}`), value]),
  );
  return { shape: staticShape(structure.K, given), given: [...given.keys()] };
}

interface Assumed {
  shape: Float64Array;
  /** Of the weights. */
  direction?: 'x' | 'y';
  /** The DOFs whose values were typed. */
  given?: number[];
  warning?: string;
}

export function assumedShape(
  scenario: Scenario,
  subject: Subject,
  solve: Solve,
  asked: AssumedShape,
): Assumed {
  const assumed =
    asked.kind === 'weights'
      ? underWeights(subject, solve, asked.direction)
      : asked.kind === 'values'
        ? fromValues(subject, asked.values)
        : formulaShape(scenario, subject, asked);
  if (bilinear(assumed.shape, subject.structure.M, assumed.shape) > 1e-200) return assumed;
  throw new InputError(
    'This shape moves no mass, so it has no quotient. Give it a value other than 0 where there is mass.',
    'analysis.shape',
  );
}
