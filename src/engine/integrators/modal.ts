/**
 * Mode superposition. Each modal equation is solved exactly for a load that is linear within the step.
 * Damping that couples the modes is solved exactly too, or for comparison dropped, or carried as a force.
 */
import {
  addProduct,
  combine,
  diagonalOf,
  entriesOf,
  forEachInRow,
  fromDiagonal,
  fromRows,
} from '../../math/linalg/sparse';
import { vectors } from '../../math/linalg/vector';
import { oscillatorStep } from '../modal/oscillator';
import { addForce, solverOf, type State, type System } from '../structure/system';
import { exactStepper } from './exact';
import type { Integrator, Scheme, Stepper } from './scheme';

/**
 * Each mode is stepped on its own under p − g, where g = C_off q′ is taken as linear within the step too.
 * With D the velocity that a unit of end load causes, the end's g follows from one symmetric system:
 *
 *   (I + √D C_off √D) y = √D C_off q̃′        q′ = q̃′ − √D y
 */
function couplingAsForce(system: System, dt: number, { u, v, a }: State, coupling: System['C']): Stepper {
  const n = u.length;
  const [c, k] = [system.C, system.K].map(diagonalOf);
  const steps = Array.from(k, (_, i) => oscillatorStep(k[i], c[i], dt));
  const root = Float64Array.from(steps, (step) => Math.sqrt(Math.max(step[7] / dt, 0)));
  const solver = solverOf(
    system,
    fromRows(n, (i, add) => {
      add(i, 1);
      forEachInRow(coupling, i, (j, value) => add(j, root[i] * value * root[j]));
    }),
  );
  const [start, end, y] = vectors(3, n);

  function step(index: number): void {
    addForce(start.fill(0), 1, system, index * dt);
    addProduct(start, -1, coupling, v);
    addForce(end.fill(0), 1, system, (index + 1) * dt);
    for (let i = 0; i < n; i++) {
      const s = steps[i];
      const slope = (end[i] - start[i]) / dt;
      const next = s[0] * u[i] + s[1] * v[i] + s[2] * start[i] + s[3] * slope;
      v[i] = s[4] * u[i] + s[5] * v[i] + s[6] * start[i] + s[7] * slope;
      u[i] = next;
    }
    addProduct(y.fill(0), 1, coupling, v);
    for (let i = 0; i < n; i++) y[i] *= root[i];
    solver.solve(y);
    for (let i = 0; i < n; i++) v[i] -= root[i] * y[i];
    addProduct(y.fill(0), 1, coupling, v);
    for (let i = 0; i < n; i++) {
      u[i] -= (steps[i][3] / dt) * y[i];
      a[i] = end[i] - y[i] - c[i] * v[i] - k[i] * u[i];
    }
  }
  return { step, stateVectors: { u, v }, cost: solver.cost + 3 * entriesOf(coupling) + 14 * n };
}

const COUPLINGS = ['exact', 'dropped', 'force'];

export const couplingOf = (values: Integrator['values']) => COUPLINGS[values.coupling];

export const modal: Scheme = {
  name: 'Mode superposition',
  summary:
    'A few modes, each solved exactly for a load that is linear within a step. Its error is that of the modes left out.',
  source: 'Chopra, Dynamics of Structures, chapters 5 and 12',
  order: () => 2,
  parameters: [
    {
      key: 'modes',
      symbol: 'Modes',
      meaning: 'How many of the lowest modes are kept',
      range: [1, 1e6],
      slider: [1, 30],
      snaps: [],
      derive: () => Infinity,
      countsModes: true,
    },
  ],
  flags: [{ key: 'residualVectors', label: 'Add residual vectors' }],
  choices: [
    {
      key: 'coupling',
      label: 'Damping between modes',
      options: COUPLINGS,
      names: ['solved exactly', 'dropped', 'carried as a force'],
    },
  ],
  presets: [{ name: 'Mode superposition', values: {} }],
  equations: [
    String.raw`u = \sum_i \phi_i\,q_i, \qquad q_i(0) = \phi_i^T M u_0, \qquad \dot q_i(0) = \phi_i^T M v_0`,
    String.raw`\ddot q_i + \sum_j (\phi_i^T C \phi_j)\,\dot q_j + \omega_i^2 q_i = \phi_i^T f`,
    String.raw`\text{residual vectors: } K^{-1}\left(I - M\Phi\Phi^T\right) f`,
  ],
  isExact: true,
  reduction: ({ modes, residualVectors, coupling }) => ({
    modes,
    withResiduals: residualVectors === 1,
    needsMass: COUPLINGS[coupling] === 'force',
  }),
  createStepper(system, dt, state, values) {
    const kind = couplingOf(values);
    if (kind === 'exact') return exactStepper(system, dt, state, true);
    const own = fromDiagonal(diagonalOf(system.C));
    const coupling = combine([1, system.C], [-1, own]);
    if (kind === 'force') return couplingAsForce(system, dt, state, coupling);
    // The first acceleration was found with the coupling in it.
    addProduct(state.a, 1, coupling, state.v);
    return exactStepper({ ...system, C: own }, dt, state, true);
  },
};
