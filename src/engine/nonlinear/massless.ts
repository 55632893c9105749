/** The start of a nonlinear run, where the DOFs without mass or damping must be in equilibrium with the others. */
import { combine, product, type SparseMatrix } from '../../math/linalg/sparse';
import { corrector, type Basis } from '../../math/linalg/subspace';
import { addScaled, addSparse, difference, dot, sparseDot, vectors } from '../../math/linalg/vector';
import { searchLine } from './line-search';
import { createStepControl } from './step-control';
import type { InternalForce } from './internal-force';

const TOLERANCE = 1e-11;
const MOST_ITERATIONS = 50;
const SHORTEST_STRIDE = 2 ** -12;

/** This share of the initial stiffness props a tangent that yielding has made singular. */
const PROP = 1e-9;

/**
 * Moves the structure from the committed state `from` to `to`, while the `elastic` motions follow under `load`. It
 * takes shorter strides where Newton's method fails, and commits none, so the materials see one straight increment.
 */
export function balanceMassless(
  internal: InternalForce,
  K: SparseMatrix,
  elastic: Basis,
  load: Float64Array,
  { from, to }: Record<'from' | 'to', Float64Array>,
): Float64Array | undefined {
  const tangent = internal.tangentWith(combine([PROP, K]));
  const [residual, projected, direction] = vectors(3, K.size);

  function isBalanced(u: Float64Array): boolean {
    const largest = internal.trial(u);
    for (let i = 0; i < u.length; i++) residual[i] = load[i] - internal.force[i];
    projected.fill(0);
    for (const motion of elastic) addSparse(projected, sparseDot(motion, residual), motion);
    return internal.isWithin(projected, TOLERANCE * largest, u);
  }

  function converges(u: Float64Array): boolean {
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      if (isBalanced(u)) return true;
      corrector(tangent.assemble(), elastic)(direction.fill(0), residual);
      const origin = u.slice();
      const workAt = (length: number) => {
        u.set(origin);
        addScaled(u, length, direction);
        isBalanced(u);
        return dot(direction, residual);
      };
      searchLine(workAt, dot(direction, residual), 1);
    }
    return false;
  }

  // The first guess is that of the linearised structure.
  const path = difference(to, from);
  corrector(K, elastic)(
    path,
    product(K, path).map((force) => -force),
  );
  const control = createStepControl(1);
  let [u, done] = [from, 0];
  function attempt(stride: number) {
    const next = u.map((value, i) => value + stride * path[i]);
    return converges(next) ? { next, stride } : undefined;
  }
  while (done < 1) {
    const found = control.advance(attempt, (stride) => stride / 2 < SHORTEST_STRIDE);
    if (!found) return undefined;
    control.lengthen(2, 1 - done - found.stride);
    [u, done] = [found.next, done + found.stride];
  }
  return u;
}
