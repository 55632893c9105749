/** A step with mean forces holds no equilibrium at its end. This completes the state there, as a run reports it. */
import { addProduct } from '../../math/linalg/sparse';
import { corrector } from '../../math/linalg/subspace';
import { addScaled, vectors } from '../../math/linalg/vector';
import { partitionDofs } from '../structure/equilibrium';
import { addForce, type State, type System } from '../structure/system';
import type { InternalForce } from './internal-force';
import { balanceMassless } from './massless';

/** The state comes with the step's mean acceleration, which the massless DOFs keep. */
export function createMeanEnding(internal: InternalForce, system: System) {
  const { M, C, K } = system;
  const { inertial, viscous, elastic } = partitionDofs(system);
  const [correctViscous, correctInertial] = [corrector(C, viscous), corrector(M, inertial)];
  const [load, residual] = vectors(2, M.size);

  return ({ u, v, a }: State, t: number, hasYielded: boolean): void => {
    addForce(load.fill(0), 1, system, t);
    // Yield within the step leaves the massless DOFs out of balance, and they would alternate about it for good.
    if (hasYielded && elastic.length > 0)
      u.set(balanceMassless(internal, K, elastic, load, { from: u, to: u }) ?? u);
    internal.trial(u);
    internal.addDrag(v);
    addScaled(load, -1, internal.force);
    addProduct(load, -1, M, a);
    // A damper that turns keeps its mean force, and so says nothing about v.
    if (!internal.hasDrag) {
      residual.set(load);
      addProduct(residual, -1, C, v);
      correctViscous(v, residual);
    }
    addProduct(load, -1, C, v);
    correctInertial(a, load);
  };
}
