/**
 * Static condensation. The kept DOFs k are given, and the others c follow without any force on them:
 *
 *   u = T u_k,  T = [I; −K_cc⁻¹ K_ck],  K̂ = Tᵀ K T = K_kk − K_kc K_cc⁻¹ K_ck,  M̂ = Tᵀ M T
 */
import { addProduct, diagonalOf, product, type SparseMatrix } from '../../math/linalg/sparse';
import { corrector, unitBasis } from '../../math/linalg/subspace';
import { denseVector } from '../../math/linalg/vector';

/** An entry of this share of its diagonal entries is what round-off leaves of a zero. */
const ROUND_OFF = 1e-13;

/** The symmetric part, with exact zeros where an entry is round-off beside these diagonal entries. */
export function tidied(A: number[][], diagonal = A.map((row, i) => row[i])): number[][] {
  return A.map((row, i) =>
    row.map((entry, j) => {
      const mean = (entry + A[j][i]) / 2;
      return Math.abs(mean) > ROUND_OFF * Math.sqrt(Math.abs(diagonal[i] * diagonal[j])) ? mean : 0;
    }),
  );
}

/** Returns the function that adds to u the response of the other DOFs to a force, with the kept ones held. */
function heldResponse(K: SparseMatrix, kept: readonly number[]) {
  const isKept = new Set(kept);
  const others = unitBasis(K.size).filter((_, i) => !isKept.has(i));
  return corrector(K, others);
}

/** T u_k */
export function staticShape(K: SparseMatrix, given: ReadonlyMap<number, number>): Float64Array {
  const u = denseVector(K.size, [...given]);
  const unbalanced = product(K, u).map((force) => -force);
  heldResponse(K, [...given.keys()])(u, unbalanced);
  return u;
}

/** T is formed a column at a time, so that a large model needs no more memory than its factors. */
export function condense({ M, K }: Record<'M' | 'K', SparseMatrix>, kept: readonly number[]) {
  const respond = heldResponse(K, kept);
  function transposed(force: Float64Array): number[] {
    const u = new Float64Array(K.size);
    respond(u, force);
    addProduct(force, -1, K, u);
    return kept.map((dof) => force[dof]);
  }
  const columns = kept.map((dof) => {
    const u = denseVector(K.size, [[dof, 1]]);
    const unbalanced = product(K, u).map((force) => -force);
    respond(u, unbalanced);
    return { stiffness: transposed(product(K, u)), mass: transposed(product(M, u)) };
  });
  const diagonal = diagonalOf(K);
  return {
    stiffness: tidied(
      columns.map(({ stiffness }) => stiffness),
      kept.map((dof) => diagonal[dof]),
    ),
    mass: tidied(columns.map(({ mass }) => mass)),
  };
}

/** Entry (i, j) is the displacement of kept DOF i under a unit force on kept DOF j. `solve` is that of K. */
export function flexibilityOf(solve: (x: Float64Array) => void, size: number, kept: readonly number[]) {
  return tidied(
    kept.map((loaded) => {
      const u = denseVector(size, [[loaded, 1]]);
      solve(u);
      return kept.map((dof) => u[dof]);
    }),
  );
}
