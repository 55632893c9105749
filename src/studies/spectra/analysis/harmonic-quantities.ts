import { dofReader, type Problem } from '../../../engine/integrators/march';
import { freePart } from '../../../engine/structure/assembly';
import type { Complex } from '../../../math/complex/complex';
import type { PosedProblem } from '../../../model/problem';
import { quantityReaders } from '../../../model/quantities/readers';
import { ZERO } from '../../../model/quantities/source';

export type Amplitude = Record<'re' | 'im', Float64Array>;

/** Returns the function that gives the quantities' complex amplitudes, from that of the problem's coordinates. */
export function harmonicQuantities(
  names: readonly string[],
  { dynamics, ground, placed }: PosedProblem,
  problem: Problem,
) {
  // One part at a time: u is that part of the amplitude, and `quadrature` that part of i times it.
  const now = { omega: 0, excitation: 0, u: problem.initial.u, quadrature: problem.initial.u };
  const shaking = (direction: string) =>
    ground?.direction === direction ? () => ground.size * now.excitation : ZERO;
  const readers = quantityReaders(names, {
    model: dynamics.model,
    structure: dynamics.structure,
    stiffnessDamping: dynamics.damping.stiffness,
    ground: { x: shaking('x'), y: shaking('y') },
    loads: placed.map((load) => ({ ...load, factor: () => now.excitation })),
    read(motion, of) {
      const own = dofReader(problem, freePart(of));
      if (motion === 'v' || motion === 'damped') return () => now.omega * own(now.quadrature);
      return motion === 'a' ? () => -(now.omega ** 2) * own(now.u) : () => own(now.u);
    },
  });
  return (omega: number, { re, im }: Amplitude): Complex[] => {
    if (readers.length === 0) return [];
    const [real, imaginary] = [
      { excitation: 1, u: re, quadrature: im.map((value) => -value) },
      { excitation: 0, u: im, quadrature: re },
    ].map((part) => {
      Object.assign(now, part, { omega });
      return readers.map(({ signed }) => signed());
    });
    return real.map((value, i) => ({ re: value, im: imaginary[i] }));
  };
}
