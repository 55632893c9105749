import type { SparseMatrix } from '../linalg/sparse';
import { createEquilibrium } from './equilibrium';
import { DEFAULT_ITERATION } from './iteration';
import type { Resistance } from './resistance';

const SHORTEST_STEP = 2 ** -10;

/** Applies a dead load slowly, and accepts the state. Returns nothing if the structure cannot carry it. */
export function settle(
  resistance: Resistance,
  K: SparseMatrix,
  load: Float64Array,
): Float64Array | undefined {
  const equilibrium = createEquilibrium(resistance, { K });
  let u = new Float64Array(K.size);
  resistance.attempt(u);
  resistance.accept();
  for (let share = 0, step = 1 / 4; share < 1;) {
    const next = u.slice();
    equilibrium.load.set(load.map((value) => (share + step) * value));
    if (equilibrium.solve(next, DEFAULT_ITERATION).failure) {
      if ((step /= 2) < SHORTEST_STEP) return undefined;
    } else {
      resistance.accept();
      [u, share] = [next, share + step];
    }
  }
  return u;
}
