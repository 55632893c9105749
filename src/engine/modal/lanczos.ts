/**
 * A few modes of a large model, by shift-invert Lanczos: the operator (K − σM)⁻¹ M has the eigenvalues
 * θ = 1/(ω² − σ), so the modes just above the shift converge first.
 *
 * One Krylov sequence finds a repeated frequency only once. So converged modes are locked, and new sequences
 * run against them, until the Sturm count says that none is missing. A mode just below the shift has a large
 * negative θ that drowns the wanted ones, so it is locked too.
 */
import { InputError } from '../../math/errors';
import { symmetricEigen } from '../../math/linalg/eigen';
import { narrowOrdering } from '../../math/solvers/ordering';
import { factoriseProfile } from '../../math/solvers/profile';
import { randomNumbers } from '../../math/random';
import { combine, product, type SparseMatrix } from '../../math/linalg/sparse';
import { addScaled, dot, maxAbs, superpose } from '../../math/linalg/vector';
import { modesFrom, rayleighQuotient, type Modes, type Pencil } from './modes';

const TOLERANCE = 1e-11;

/** Beside a θ this many times larger, as that of a rigid-body mode, a smaller one has too few digits to lock. */
const SPREAD = 1e5;

const IDLE_ROUNDS = 6;

/** A vector with its product with M. */
interface Paired {
  x: Float64Array;
  Mx: Float64Array;
}

/** Takes the M-orthonormal vectors out of x. Twice is enough for full precision. */
function orthogonalise(x: Float64Array, ...sets: readonly Paired[][]): void {
  for (let pass = 0; pass < 2; pass++)
    for (const set of sets) for (const other of set) addScaled(x, -dot(x, other.Mx), other.x);
}

function normalise(M: SparseMatrix, x: Float64Array): Paired & { norm: number } {
  const Mx = product(M, x);
  const norm = Math.sqrt(Math.max(dot(x, Mx), 0));
  for (let i = 0; i < x.length; i++) {
    x[i] /= norm;
    Mx[i] /= norm;
  }
  return { x, Mx, norm };
}

/** One sequence of at most `length` vectors. Returns the converged Ritz vectors whose θ is positive or dominant. */
function krylovRound(
  M: SparseMatrix,
  solve: (x: Float64Array) => void,
  start: Float64Array,
  locked: Paired[],
  length: number,
) {
  function apply(x: Float64Array): Float64Array {
    const y = product(M, x);
    solve(y);
    orthogonalise(y, locked);
    return y;
  }

  // Applying the operator puts a vector's massless DOFs in equilibrium.
  orthogonalise(start, locked);
  const basis: Paired[] = [normalise(M, apply(start))];
  const [alpha, beta]: number[][] = [[], []];
  for (;;) {
    const last = basis[basis.length - 1];
    const w = last.Mx.slice();
    solve(w);
    alpha.push(dot(w, last.Mx));
    orthogonalise(w, locked, basis);
    const next = normalise(M, w);
    beta.push(next.norm);
    if (basis.length === length || !(next.norm > 1e-13 * maxAbs(alpha))) break;
    basis.push(next);
  }

  const T = alpha.map((a, i) =>
    alpha.map((_, j) => (i === j ? a : Math.abs(i - j) === 1 ? beta[Math.min(i, j)] : 0)),
  );
  const { values, vectors } = symmetricEigen(T);
  const krylov = basis.map(({ x }) => x);
  return vectors.flatMap((weights, i) => {
    const size = Math.abs(values[i]);
    const isConverged = Math.abs(beta[beta.length - 1] * weights[weights.length - 1]) <= TOLERANCE * size;
    const matters = values[i] > 0 || size > Math.max(...values);
    if (!isConverged || !matters || size * SPREAD < maxAbs(values)) return [];
    const ritz = superpose(start.length, weights, krylov);
    return { theta: values[i], purify: () => normalise(M, apply(ritz)) };
  });
}

/** ω², or the least shift that round-off still leaves above the rigid-body modes. */
const shiftAt = ({ shift }: Pencil, omega: number) => Math.max(omega ** 2, shift / 100);

/** Returns the Sturm count: the number of modes below a frequency. */
export function sturmCounter(pencil: Pencil): (omega: number) => number {
  const { M, K } = pencil;
  const order = narrowOrdering(combine([1, K], [1, M]));
  return (omega) => factoriseProfile(combine([1, K], [-shiftAt(pencil, omega), M]), { order }).negativePivots;
}

/** The first `count` modes from a frequency on. `total` is the number of modes that the model has. */
export function lanczosModes(
  pencil: Pencil,
  total: number,
  count: number,
  fromOmega = 0,
): Modes & { skipped: number } {
  const { M, K } = pencil;
  const shift = fromOmega > 0 ? shiftAt(pencil, fromOmega) : -pencil.shift;
  const factors = factoriseProfile(combine([1, K], [-shift, M]));
  const skipped = fromOmega > 0 ? factors.negativePivots : 0;
  const wanted = Math.min(count, total - skipped);
  const countBelow = sturmCounter(pencil);
  const quotient = rayleighQuotient(K, 1e-14 * pencil.shift);
  const random = randomNumbers(1950);
  const locked: (Paired & { value: number })[] = [];
  const belowShift: Paired[] = [];

  /** How many more must be found: to reach the count, or because the Sturm count shows a gap below the last. */
  function missing(): number {
    if (locked.length < wanted || wanted === 0) return wanted - locked.length;
    const bound = locked[wanted - 1].value * (1 + 1e-6) + pencil.shift / 100;
    return countBelow(Math.sqrt(bound)) - skipped - locked.filter(({ value }) => value < bound).length;
  }

  for (
    let idle = 0, lacking = missing();
    lacking > 0 && locked.length < total - skipped;
    lacking = missing()
  ) {
    if (idle === IDLE_ROUNDS || belowShift.length + locked.length >= total)
      throw new InputError(
        'The Lanczos iteration does not converge. Ask for fewer modes, or make the stiffnesses less unequal.',
        'model',
      );
    const known = [...belowShift, ...locked];
    const length = Math.min(total - known.length, (2 * lacking + 24) * 2 ** idle);
    const start = Float64Array.from({ length: M.size }, () => random() - 0.5);
    const found = krylovRound(M, factors.solve, start, known, length).sort((a, b) => b.theta - a.theta);
    for (const { theta, purify } of found) if (theta < 0) belowShift.push(purify());
    for (const { purify } of found.filter(({ theta }) => theta > 0).slice(0, lacking + 4)) {
      const mode = purify();
      locked.push({ ...mode, value: quotient(mode.x) });
    }
    locked.sort((a, b) => a.value - b.value);
    idle = found.length === 0 ? idle + 1 : 0;
  }
  return { ...modesFrom(locked.slice(0, wanted).map(({ x, value }) => ({ vector: x, value }))), skipped };
}

/** The highest frequency, for a model of any size, by bisection on the Sturm count. */
export function highestFrequency(pencil: Pencil, total: number): number {
  const { M, K } = pencil;
  const countBelow = sturmCounter(pencil);
  const typical = Math.sqrt(maxAbs(K.values) / maxAbs(M.values));
  let [low, high] = [1e-8 * typical, 1e12 * typical];
  while (high > low * (1 + 1e-11)) {
    const middle = Math.sqrt(low * high);
    if (countBelow(middle) >= total) high = middle;
    else low = middle;
  }
  return high;
}
