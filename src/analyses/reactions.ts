import { dofReader, type Problem } from '../engine/integrators/march';
import { mix, sparseDot } from '../engine/linalg/vector';
import { valueAt } from '../engine/structure/history';
import type { State } from '../engine/structure/system';
import type { PosedProblem } from './problem';

/**
 * For each support, the function that gives its force on the structure. Rayleigh's stiffness term acts
 * through the elements and so reaches the supports; its mass term and modal damping do not.
 */
export function reactionReaders(
  { dynamics: { structure, damping }, ground }: PosedProblem,
  problem: Problem,
) {
  return structure.reactions.map(({ name, M, C, K, carried }) => {
    const [inertia, drag, spring] = [M, mix([1, C], [damping.stiffness, K]), K].map((row) =>
      dofReader(problem, row),
    );
    const shaken = ground ? sparseDot(M, ground.pattern) + ground.size * carried[ground.direction] : 0;
    const read = ({ u, v, a }: State, t: number) =>
      spring(u) + drag(v) + inertia(a) + (ground ? shaken * valueAt(ground.history, t) : 0);
    return { name, read };
  });
}
