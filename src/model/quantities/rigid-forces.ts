/**
 * A rigid member carries whatever keeps its nodes in equilibrium. Its forces are K_r x, where K_r is the stiffness
 * that its constraints replace, and x moves the dependent DOFs alone, so that K_r x balances all else on them. Where
 * rigid members hold more than equilibrium needs, they so share the load as very stiff ones would.
 */
import { onDofs } from '../../engine/loads/member-loads';
import type { ElementTerm } from '../../engine/members/member-type';
import { assembleMatrix, freePart } from '../../engine/structure/assembly';
import { corrector } from '../../math/linalg/subspace';
import { denseVector, sparseDot } from '../../math/linalg/vector';
import { sumOf } from '../../math/lists';
import { lazy } from '../context';
import type { ModelStructure } from '../structure';
import type { ElementForces } from './source';

/** Returns the function that replaces the rigid members' share in a sum of forces by the forces that it balances. */
export function rigidCorrector({ constraints }: ModelStructure): (forces: ElementForces) => ElementForces {
  if (!constraints) return (forces) => forces;
  const { dofs, elements, dependent } = constraints;
  const solver = lazy(() => {
    const stiff = elements.map(({ coordinates, rigid }) => ({
      coordinates: coordinates.map(freePart),
      K: rigid?.K,
    }));
    return corrector(
      assembleMatrix(dofs.length, stiff, 'K'),
      dependent.map((dof) => [[dof, 1]]),
    );
  });
  return (forces) => {
    const rows = forces.ends.flatMap(([e, weights]): ElementTerm[] => {
      const K = elements[e].rigid?.K;
      return K ? [[e, K.map((row) => sumOf(row, (entry, i) => entry * weights[i]))]] : [];
    });
    if (rows.length === 0) return forces;
    // By reciprocity, this is the sum's weight on a force at each DOF.
    const weights = new Float64Array(dofs.length);
    solver()(weights, denseVector(dofs.length, freePart(onDofs(elements, rows))));
    const balanced = elements
      .map(({ coordinates }, e): ElementTerm => [
        e,
        coordinates.map((motion) => -sparseDot(freePart(motion), weights)),
      ])
      .filter(([, own]) => own.some(Boolean));
    return { ...forces, ends: [...forces.ends, ...balanced], ofNodal: (dof) => weights[dofs.indexOf(dof)] };
  };
}
