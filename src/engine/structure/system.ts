import type { SparseMatrix } from '../linalg/sparse';
import { addScaled } from '../linalg/vector';
import { valueAt, type History } from './history';

export interface Load {
  readonly pattern: Float64Array;
  readonly history: History;
}

/** M a + C v + K u = f(t), where f is the sum of the loads' pattern · history. */
export interface System {
  readonly M: SparseMatrix;
  readonly C: SparseMatrix;
  readonly K: SparseMatrix;
  readonly loads: readonly Load[];
  /** The part of C and K that the user has marked for explicit integration. */
  readonly explicit?: { readonly C: SparseMatrix; readonly K: SparseMatrix };
}

export interface State {
  readonly u: Float64Array;
  readonly v: Float64Array;
  readonly a: Float64Array;
}

export function restState(size: number): State {
  return { u: new Float64Array(size), v: new Float64Array(size), a: new Float64Array(size) };
}

export function copyState({ u, v, a }: State): State {
  return { u: u.slice(), v: v.slice(), a: a.slice() };
}

/** y += scale · f(t), or a time derivative of f. */
export function addForce(
  y: Float64Array,
  scale: number,
  system: System,
  t: number,
  derivative: 0 | 1 | 2 = 0,
) {
  if (scale === 0) return;
  for (let i = 0; i < system.loads.length; i++) {
    const { pattern, history } = system.loads[i];
    const value = valueAt(history, t, derivative);
    if (value !== 0) addScaled(y, scale * value, pattern);
  }
}
