/**
 * The energy balance of a run. Work is summed by the trapezoidal rule, Σ Δu · (Fₙ + Fₙ₊₁)/2, and
 *
 *   algorithmic = input − kinetic − strain − damping − hysteretic
 *
 * is what the method itself has taken away; it is negative where the method makes energy. The input
 * includes the energy at t = 0. For average acceleration on a linear model the algorithmic share is zero to round-off.
 */
import { addProduct, bilinear } from '../../math/linalg/sparse';
import { corrector } from '../../math/linalg/subspace';
import { addScaled, dot, vectors } from '../../math/linalg/vector';
import type { Partition } from '../structure/equilibrium';
import { valueAt } from '../loads/history';
import { addForce, type State, type System } from '../structure/system';
import { lengthOf, timeOf, type TimeGrid } from './time-grid';

const ENERGY_TERMS = ['input', 'kinetic', 'strain', 'damping', 'algorithmic'] as const;

export type EnergyBalance = Record<(typeof ENERGY_TERMS)[number], Float64Array> & {
  /** In a nonlinear model: what yielding and friction have dissipated. */
  hysteretic?: Float64Array;
};

/** The energies of a nonlinear model's materials, at the state that is being recorded. */
export interface Materials {
  stored: (u: Float64Array) => number;
  dissipated: () => number;
  /** What the turning of dampers adds to C v. */
  drag: Float64Array;
  /** What all damping has dissipated, if the method sums that itself. */
  dampingWork: () => number | undefined;
  /** What moving supports have done on them since this was last asked. */
  supportWork: (t: number) => number;
}

export function storedEnergy({ M, K }: System, { u, v }: State, materials?: Materials): number {
  return bilinear(v, M, v) / 2 + (materials?.stored(u) ?? bilinear(u, K, u) / 2);
}

export function createEnergyLedger(system: System, grid: TimeGrid, materials?: Materials) {
  const { M, C, K } = system;
  const series = () => new Float64Array(grid.steps + 1);
  const balance = Object.fromEntries(ENERGY_TERMS.map((term) => [term, series()])) as EnergyBalance;
  if (materials) balance.hysteretic = series();
  const { input, kinetic, strain, damping, algorithmic, hysteretic } = balance;
  const dissipatedBefore = materials?.dissipated() ?? 0;
  const [lastU, force, lastForce, drag, lastDrag] = vectors(5, M.size);

  function record(k: number, { u, v }: State): void {
    const t = timeOf(grid, k);
    addForce(force.fill(0), 1, system, t);
    addProduct(drag.fill(0), 1, C, v);
    if (materials) addScaled(drag, 1, materials.drag);
    kinetic[k] = bilinear(v, M, v) / 2;
    strain[k] = materials?.stored(u) ?? bilinear(u, K, u) / 2;
    if (materials && hysteretic) hysteretic[k] = materials.dissipated() - dissipatedBefore;
    let work = materials?.supportWork(t) ?? 0;
    let dissipated = 0;
    for (let i = 0; i < u.length; i++) {
      const halfChange = (u[i] - lastU[i]) / 2;
      work += halfChange * (force[i] + lastForce[i]);
      dissipated += halfChange * (drag[i] + lastDrag[i]);
    }
    input[k] = k === 0 ? kinetic[0] + strain[0] : input[k - 1] + work;
    damping[k] = materials?.dampingWork() ?? (k === 0 ? 0 : damping[k - 1] + dissipated);
    algorithmic[k] = input[k] - kinetic[k] - strain[k] - damping[k] - (hysteretic?.[k] ?? 0);
    lastU.set(u);
    lastForce.set(force);
    lastDrag.set(drag);
  }
  return { record, balance };
}

/** More energy than this the structure cannot hold by the end: √(2E) ≤ √(2E₀) + ∫ √(fᵀ M⁻¹ f) dt. */
export function energyBound(system: System, partition: Partition, initialEnergy: number, grid: TimeGrid) {
  const accelerate = corrector(system.M, partition.inertial);
  let speed = Math.sqrt(2 * Math.max(0, initialEnergy));
  for (const { pattern, history } of system.loads) {
    const acceleration = new Float64Array(pattern.length);
    accelerate(acceleration, pattern);
    const strength = Math.sqrt(dot(pattern, acceleration));
    for (let k = 0; k <= grid.steps; k++)
      speed += strength * Math.abs(valueAt(history, timeOf(grid, k))) * lengthOf(grid, k);
  }
  return speed ** 2 / 2;
}
