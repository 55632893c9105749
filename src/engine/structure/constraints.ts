/**
 * Rigid members, as constraints. Each one that is independent of the others makes one DOF follow from the rest,
 * and takes it out of the equations. No large stiffness enters, so no digits are lost.
 */
import { collected, mix, type SparseVector } from '../../math/linalg/vector';
import { maxBy } from '../../math/lists';
import { byFreedom, type Element, type Layout } from './assembly';

export interface Constraints {
  /** The DOFs and the elements as they were without the constraints. */
  dofs: readonly string[];
  elements: readonly Element[];
  /** Each of those DOFs, in terms of the ones that remain and of the supports. */
  motions: SparseVector[];
  /** Those that follow from the others. */
  dependent: number[];
  /** The combinations of the supports' motions that the rigid members hold at 0. */
  ties: SparseVector[];
}

/** A constraint whose weights are all below this repeats the others. */
const ROUND_OFF = 1e-10;

/** A DOF may be made dependent if its weight is at least this share of the largest. */
const PIVOT = 0.1;

function substituted(
  vector: SparseVector,
  motionOf: (index: number) => SparseVector | undefined,
): SparseVector {
  return collected(vector.flatMap(([index, weight]) => mix([weight, motionOf(index) ?? [[index, 1]]])));
}

/** By Gauss–Jordan elimination. The DOFs inside members go first, and then rotations, so the nodes' displacements remain. */
function eliminate(rows: SparseVector[], { arms, influence }: Layout, nodeDofs: number) {
  const known = new Map<number, SparseVector>();
  const ties: SparseVector[] = [];
  const turns = (dof: number) => influence.x[dof] === 0 && influence.y[dof] === 0;
  const rank = (dof: number) => dof + arms.length * (dof >= nodeDofs ? 2 : +turns(dof));
  for (const given of rows) {
    const row = substituted(given, (index) => known.get(index));
    const sized = row.flatMap(([dof, weight]) =>
      dof < 0 ? [] : { dof, weight, size: Math.abs(weight) / arms[dof] },
    );
    const largest = Math.max(...sized.map(({ size }) => size));
    if (!(largest > ROUND_OFF)) {
      if (row.length > 0) ties.push(row.filter(([index]) => index < 0));
      continue;
    }
    const { dof, weight } = maxBy(sized, (entry) => (entry.size >= PIVOT * largest ? rank(entry.dof) : -1));
    const motion = mix([-1 / weight, row.filter(([index]) => index !== dof)]);
    for (const [other, vector] of known) {
      if (vector.some(([index]) => index === dof))
        known.set(
          other,
          substituted(vector, (index) => (index === dof ? motion : undefined)),
        );
    }
    known.set(dof, motion);
  }
  return { known, ties };
}

/** The layout without the dependent DOFs, and the function that takes a motion to it. The first `nodeDofs` are those of the nodes. */
export function constrain(
  layout: Layout,
  elements: readonly Element[],
  nodeDofs: number,
): { layout: Layout & { constraints?: Constraints }; reduce: (motion: SparseVector) => SparseVector } {
  const rows = elements.flatMap(({ rigid, coordinates }) =>
    (rigid?.constraints ?? []).map((row) => row.flatMap((weight, i) => mix([weight, coordinates[i]]))),
  );
  if (rows.length === 0) return { layout, reduce: (motion) => motion };
  const { dofs, supports, influence, arms } = layout;
  const { known, ties } = eliminate(rows, layout, nodeDofs);
  const kept = [...dofs.keys()].filter((dof) => !known.has(dof));
  const places = new Map(kept.map((dof, place) => [dof, place]));
  const motions = dofs.map((_, dof) =>
    (known.get(dof) ?? [[dof, 1]]).map(([index, weight]) => [places.get(index) ?? index, weight] as const),
  );
  const pick = (values: Float64Array) => Float64Array.from(kept, (dof) => values[dof]);
  return {
    layout: {
      dofs: kept.map((dof) => dofs[dof]),
      supports,
      influence: byFreedom((freedom) => pick(influence[freedom])),
      arms: pick(arms),
      constraints: { dofs, elements, motions, dependent: [...known.keys()], ties },
    },
    reduce: (motion) => substituted(motion, (index) => motions[index]),
  };
}
