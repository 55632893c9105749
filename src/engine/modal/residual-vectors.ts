/**
 * Modal truncation augmentation (Dickens, Nakagawa and Wittbrodt). The static response to what the kept modes
 * miss of each load, K⁻¹ (I − M Φ Φᵀ) f, is turned into further vectors that are orthogonal in M and K, so
 * that they can be integrated like modes.
 */
import { symmetricEigen } from '../../math/linalg/eigen';
import { bilinear, congruence, product } from '../../math/linalg/sparse';
import { addScaled, dot, maxAbs, superpose } from '../../math/linalg/vector';
import { modesFrom, staticSolver, type Modes, type Pencil } from './modes';

export function withResidualVectors(pencil: Pencil, modes: Modes, patterns: readonly Float64Array[]): Modes {
  const { M, K } = pencil;
  const solver = staticSolver(pencil);
  const inertias = modes.shapes.map((shape) => product(M, shape));
  const residuals: Float64Array[] = [];
  for (const pattern of patterns) {
    const x = pattern.slice();
    modes.shapes.forEach((shape, i) => addScaled(x, -dot(shape, x), inertias[i]));
    if (maxAbs(x) <= 1e-9 * maxAbs(pattern)) continue;
    solver.solve(x);
    const energy = bilinear(x, K, x);
    for (let pass = 0; pass < 2; pass++) {
      modes.shapes.forEach((shape, i) => addScaled(x, -dot(x, inertias[i]), shape));
      for (const other of residuals) addScaled(x, -bilinear(x, K, other), other);
    }
    const left = bilinear(x, K, x);
    if (left > 1e-14 * energy) residuals.push(x.map((value) => value / Math.sqrt(left)));
  }

  // The residuals are orthonormal in K, so the eigenvalues of their mass matrix are 1/ω².
  const { values, vectors } = symmetricEigen(congruence(M, residuals));
  const extra = vectors.flatMap((weights, i) => {
    if (values[i] <= 1e-14 * maxAbs(values)) return [];
    const scaled = weights.map((weight) => weight / Math.sqrt(values[i]));
    return { value: 1 / values[i], vector: superpose(M.size, scaled, residuals) };
  });
  const added = modesFrom(extra.reverse());
  return {
    omega: Float64Array.from([...modes.omega, ...added.omega]),
    shapes: [...modes.shapes, ...added.shapes],
  };
}
