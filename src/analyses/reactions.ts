import { dofReader, type Problem } from '../engine/integrators/march';
import { mix, sparseDot } from '../engine/linalg/vector';
import type { NonlinearStepping } from '../engine/nonlinear/stepping';
import { valueAt } from '../engine/structure/history';
import type { State } from '../engine/structure/system';
import type { PosedProblem } from './problem';

/**
 * For each support, the function that gives its force on the structure. Rayleigh's stiffness term acts
 * through the elements and so reaches the supports; its mass term and modal damping do not.
 */
export function reactionReaders(
  { dynamics: { structure, damping }, ground, supports, nonlinear }: PosedProblem,
  problem: Problem,
  stepping?: NonlinearStepping,
) {
  const rigid = structure.reactions.map(({ direction }) =>
    direction === ground?.direction ? ground.size : 0,
  );
  const upward = structure.reactions.map(({ direction }) => +(direction === 'y'));
  return structure.reactions.map(({ name, M, C, K, among }, index) => {
    const [inertia, drag, spring] = [M, mix([1, C], [damping.stiffness, K]), K].map((row) =>
      dofReader(problem, row),
    );
    const shaken = ground ? sparseDot(M, ground.pattern) + sparseDot(among.M, rigid) : 0;
    const weight =
      (nonlinear?.().gravity ?? 0) * (sparseDot(M, structure.influence.y) + sparseDot(among.M, upward));
    const carried = supports.map(({ support, size, quasiStatic }) => {
      const unit = structure.reactions.map((_, s) => +(s === support));
      return [
        size * (sparseDot(M, quasiStatic) + sparseDot(among.M, unit)),
        size * (sparseDot(K, quasiStatic) + sparseDot(among.K, unit)),
      ];
    });

    function read({ u, v, a }: State, t: number): number {
      const elastic = stepping ? stepping.resistance.supportForce(index) + spring(stepping.rest) : spring(u);
      let force =
        elastic + weight + drag(v) + inertia(a) + (ground ? shaken * valueAt(ground.history, t) : 0);
      for (let i = 0; i < supports.length; i++)
        force += carried[i][0] * valueAt(supports[i].history, t) + carried[i][1] * supports[i].integral(t, 2);
      return force;
    }
    return { name, read };
  });
}
