/**
 * Explicit Runge–Kutta methods on the state (u, v), whose rate is (v, M⁻¹(f − C v − K u)). In those here
 * each stage starts from tₙ along the slope of the stage before. The acceleration at a step's end is the
 * first slope of the next step.
 */
import { addProduct, entriesOf } from '../../math/linalg/sparse';
import { vectors } from '../../math/linalg/vector';
import { sumOf } from '../../math/lists';
import { addForce, addRestoring, solverOf, type State, type System } from '../structure/system';
import type { Scheme, Stepper } from './scheme';
import { forceAt, line, LOAD_AT_END, LOAD_AT_MIDDLE, result, within, type Note } from './working';

interface Tableau {
  /** How far into the step each stage after the first lies. */
  nodes: (0.5 | 1)[];
  /** The weights of the stages' slopes, as whole numbers. */
  weights: number[];
  order: number;
  source: string;
}

/** The name of u, v or a at a stage, which counts from 0. */
const slope = (quantity: string, stage: number) => (stage === 0 ? quantity : `${quantity}${stage + 1}`);

function change({ weights }: Tableau, quantity: string): string {
  const total = sumOf(weights);
  const terms = weights.flatMap((w, i) => (w === 0 ? [] : `${w === 1 ? '' : `${w}*`}${slope(quantity, i)}`));
  return total === 1 ? `dt*${terms[0]}` : `1/${total}*dt*(${terms.join(' + ')})`;
}

function typedLines(tableau: Tableau): string[] {
  const stages = tableau.nodes.flatMap((node, i) => {
    const [u, v, a] = ['u', 'v', 'a'].map((quantity) => slope(quantity, i + 1));
    const span = node === 1 ? 'dt' : 'dt/2';
    return [
      `${u} = u + ${span}*${slope('v', i)}`,
      `${v} = v + ${span}*${slope('a', i)}`,
      String.raw`${a} = M \ (f(t + ${span}) - C*${v} - r(${u}))`,
    ];
  });
  return [
    ...stages,
    `u1 = u + ${change(tableau, 'v')}`,
    `v1 = v + ${change(tableau, 'a')}`,
    String.raw`a1 = M \ (f(t + dt) - C*v1 - r(u1))`,
  ];
}

function linesOf(tableau: Tableau) {
  const stages = tableau.nodes.map((node, i) => {
    const [uKey, vKey, aKey] = ['u', 'v', 'a'].map((quantity) => slope(quantity, i + 1));
    const stage = `Stage ${i + 2}` as const;
    const [span, load] = node === 1 ? ['dt', 'f1'] : ['1/2*dt', 'fh'];
    return {
      u: line(stage, uKey, `u^{(${i + 2})}`, `u + ${span}*${slope('v', i)}`),
      v: line(stage, vKey, `v^{(${i + 2})}`, `v + ${span}*${slope('a', i)}`),
      a: within(line(stage, aKey, `a^{(${i + 2})}`, `M^-1*(${load} - C*${vKey} - K*${uKey})`), 'a', node),
    };
  });
  return {
    stages,
    u: result('Correct', 'u', `u + ${change(tableau, 'v')}`),
    v: result('Correct', 'v', `v + ${change(tableau, 'a')}`),
    a: result('Solve', 'a', 'M^-1*(f1 - C*v1 - K*u1)'),
  };
}

function rungeKutta(tableau: Tableau): Scheme['createStepper'] {
  const { nodes, weights } = tableau;
  const total = sumOf(weights);
  const lines = linesOf(tableau);

  return (system: System, dt: number, state: State): Stepper => {
    const { M, C, K } = system;
    const { u, v, a } = state;
    const n = M.size;
    const solver = solverOf(system, M);
    const [uStage, vStage, aStage, du, dv] = vectors(5, n);
    const stage = { u: uStage, v: vStage, a: aStage };

    function accelerate(at: State, t: number): void {
      addForce(at.a.fill(0), 1, system, t);
      addProduct(at.a, -1, C, at.v);
      system.restoring?.moveSupports(t);
      addRestoring(at.a, -1, system, at);
      solver.solve(at.a);
    }

    function step(k: number, note?: Note): void {
      if (nodes.length > 0) note?.(LOAD_AT_MIDDLE, forceAt(system, (k + 0.5) * dt));
      note?.(LOAD_AT_END, forceAt(system, (k + 1) * dt));
      vStage.set(v);
      aStage.set(a);
      du.fill(0);
      dv.fill(0);
      for (let s = 0; ; s++) {
        for (let i = 0; i < n; i++) {
          du[i] += weights[s] * vStage[i];
          dv[i] += weights[s] * aStage[i];
        }
        if (s === nodes.length) break;
        for (let i = 0; i < n; i++) {
          uStage[i] = u[i] + nodes[s] * dt * vStage[i];
          vStage[i] = v[i] + nodes[s] * dt * aStage[i];
        }
        accelerate(stage, (k + nodes[s]) * dt);
        note?.(lines.stages[s].u, uStage);
        note?.(lines.stages[s].v, vStage);
        note?.(lines.stages[s].a, aStage);
      }
      for (let i = 0; i < n; i++) {
        u[i] += (dt * du[i]) / total;
        v[i] += (dt * dv[i]) / total;
      }
      accelerate(state, (k + 1) * dt);
      note?.(lines.u, u);
      note?.(lines.v, v);
      note?.(lines.a, a);
    }

    accelerate(state, 0);
    return { step, stateVectors: { u, v }, cost: weights.length * (solver.cost + entriesOf(C, K) + 4 * n) };
  };
}

function explicitScheme(name: string, summary: string, tableau: Tableau, ...equations: string[]): Scheme {
  return {
    name,
    summary,
    source: tableau.source,
    order: () => tableau.order,
    parameters: [],
    presets: [{ name, values: {} }],
    equations: [
      String.raw`x = (u, v), \qquad \dot x = F(x, t) = \left(v,\; M^{-1}(f - C v - K u)\right)`,
      ...equations,
    ],
    lines: () => typedLines(tableau),
    isExplicit: () => true,
    createStepper: rungeKutta(tableau),
  };
}

export const forwardEuler = explicitScheme(
  'Forward Euler',
  'Explicit and first order. It feeds energy into an undamped oscillator at any step.',
  { nodes: [], weights: [1], order: 1, source: 'Euler (1768)' },
  String.raw`x_{n+1} = x_n + \Delta t\,F(x_n, t_n)`,
);

export const rk2 = explicitScheme(
  'RK2',
  'The explicit midpoint rule, second order. Without damping it grows at any step, though slowly.',
  { nodes: [0.5], weights: [0, 1], order: 2, source: 'Runge (1895)' },
  String.raw`x_{n+1} = x_n + \Delta t\,F\!\left(x_n + \tfrac{\Delta t}2 F(x_n, t_n),\; t_{n+1/2}\right)`,
);

export const rk4 = explicitScheme(
  'RK4',
  'The classical Runge–Kutta method: explicit, fourth order, and stable up to ωΔt = 2√2.',
  { nodes: [0.5, 0.5, 1], weights: [1, 2, 2, 1], order: 4, source: 'Kutta (1901)' },
  String.raw`k_1 = F(x_n, t_n), \qquad k_2 = F(x_n + \tfrac{\Delta t}2 k_1, t_{n+1/2})`,
  String.raw`k_3 = F(x_n + \tfrac{\Delta t}2 k_2, t_{n+1/2}), \qquad k_4 = F(x_n + \Delta t\,k_3, t_{n+1})`,
  String.raw`x_{n+1} = x_n + \tfrac{\Delta t}6 (k_1 + 2k_2 + 2k_3 + k_4)`,
);
