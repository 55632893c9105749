import { describe, expect, it } from 'vitest';
import { SOLVER_KINDS } from '../../../math/solvers/solver-kinds';
import { toDense } from '../../../math/linalg/sparse';
import { maxAbs } from '../../../math/linalg/vector';
import { hht, newmark, RESPONSE, type Runnable } from '../../../scenario/examples/shorthand';
import { L_FRAME, shearBuilding, TWO_MASSES } from '../../../scenario/examples/models';
import { analyse } from '../../../catalogue/analyse';
import { Cache } from '../../../model/context';
import { logSlope } from '../../../engine/accuracy/order';
import { subjectOf } from './subject';
import analysers from './index';

const FRAME = {
  ...RESPONSE,
  model: L_FRAME,
  loads: [{ at: 'D.y', scale: 1e4, history: { kind: 'constant' } }],
  time: { step: 1e-3, duration: 0.004 },
  methods: [hht(-0.1), { scheme: 'bathe' }, { scheme: 'houbolt' }],
  watch: ['D.y'],
} satisfies Runnable;

describe('the scenario’s solver', () => {
  it('changes a response by round-off alone, but does change it, with one cache', () => {
    const cache = new Cache();
    const answers = SOLVER_KINDS.map((solver) =>
      analyse({ ...FRAME, solver }, { cache }).runs.flatMap(({ dofs }) => [...dofs['D.y'].u]),
    );
    const [dense, ...others] = answers;
    for (const u of others)
      expect(maxAbs(u.map((value, i) => value - dense[i])) / maxAbs(dense)).toBeLessThan(1e-9);
    expect(new Set(answers.map(String)).size).toBe(SOLVER_KINDS.length);
  });

  it('refuses at the start a run that conjugate gradients would take many minutes over', () => {
    const time = { step: 1e-3, duration: 1000 };
    expect(() => analyse({ ...FRAME, time, solver: 'jacobi' })).toThrow(
      /^solver: Conjugate gradients take \d+ iterations a step .* the run has 1000000/,
    );
  });

  it('governs a nonlinear run that keeps its initial stiffness, and is never set up for Newton’s method', () => {
    const model = shearBuilding(2501, 1, 100);
    model.links[0] = { ...model.links[0], law: { kind: 'bilinear', yieldForce: 1, hardening: 0.1 } };
    const run = (kind: 'newton' | 'initial-stiffness' | 'operator-splitting') => () =>
      analyse(
        {
          ...RESPONSE,
          model,
          solver: 'dense',
          initial: { velocity: { floor1: 1 } },
          time: { step: 0.01, duration: 0.01 },
          methods: [{ ...newmark(1 / 4), iteration: { kind } }],
          watch: ['floor1'],
        },
        { cache },
      ).runs[0].status;
    const cache = new Cache();
    expect(run('newton')()).toBe('ok');
    expect(run('initial-stiffness')).toThrow(/^solver: Dense Cholesky takes up to/);
    expect(run('operator-splitting')).toThrow(/^solver: Dense Cholesky takes up to/);
  });
});

describe('the study of the equations', () => {
  it('takes the effective matrix of the first implicit method', () => {
    const methods = [{ scheme: 'central-difference' } as const, newmark(1 / 4)];
    const { A } = subjectOf(
      { ...RESPONSE, model: TWO_MASSES, time: { step: 2, duration: 2 }, methods },
      undefined,
      new Cache(),
    );
    // M + βΔt² K, with βΔt² = 1.
    expect(toDense(A)).toEqual([
      [8, -2],
      [-2, 5],
    ]);
  });

  it('finds no fill in a chain, and draws its two diagonals', () => {
    const scenario = { ...FRAME, model: shearBuilding(40, 1, 100), analysis: { kind: 'equations' } } as const;
    const result = analyse(scenario, { withDetail: true });
    expect(result.orderings.natural).toEqual({ entries: 79, fill: 0, profile: 79, operations: 39 });
    expect(result.orderings.dissection.fill).toBeGreaterThan(0);
    expect(result.detail?.patterns.natural.pixels.filter(Boolean)).toEqual(new Uint8Array(118).fill(2));
    expect(analysers.equations.table(result, [], { kind: 'equations' }).rows[0]).toEqual([
      'natural',
      79,
      0,
      79,
      39,
      0,
      1,
      1,
    ]);
  });

  it('gives each DOF of a frame a place, and needs fewer iterations with multigrid', () => {
    const { iterative, detail } = analyse(
      { ...FRAME, analysis: { kind: 'equations' } },
      { withDetail: true },
    );
    expect(new Set(detail?.sketch.nodeOf)).toEqual(new Set(Array(51).keys()));
    expect(iterative?.jacobi.isConverged).toBe(true);
    expect(iterative?.amg.iterations).toBeLessThan((iterative?.jacobi.iterations ?? 0) / 4);
  });

  it('blames no choice of solver when it cannot iterate on an indefinite matrix', () => {
    const methods = [newmark(-0.1)];
    expect(() => analyse({ ...FRAME, methods, analysis: { kind: 'equations' } })).toThrow(
      /^analysis.iterate: Conjugate gradients cannot take this matrix.*indefinite.$/,
    );
  });

  it('warns of a solver that refuses the matrix, with the detail as without', () => {
    const scenario = {
      ...FRAME,
      methods: [newmark(-0.1)],
      solver: 'dense',
      analysis: { kind: 'equations', iterate: false },
    } satisfies Runnable;
    for (const withDetail of [false, true])
      expect(analyse(scenario, { withDetail }).warnings).toEqual([
        expect.stringMatching(/Choose another solver/),
      ]);
  });

  it('warns of iterations that stop short of equilibrium', () => {
    const model = { ...L_FRAME, members: L_FRAME.members.map((member) => ({ ...member, divisions: 400 })) };
    const { warnings } = analyse({
      ...FRAME,
      model,
      time: { step: 1, duration: 1 },
      analysis: { kind: 'equations' },
    });
    expect(warnings).toEqual([expect.stringMatching(/Jacobi has not converged/)]);
  });

  it('refuses a mesh past the limit before building it', () => {
    const mesh = { columns: 400, rows: 400 };
    expect(() => analyse({ version: 1, analysis: { kind: 'equations', mesh } })).toThrow(
      /^analysis.mesh: .*320,800 DOFs/,
    );
  });
});

describe('the study of scaling', () => {
  it('fits the power of a power law', () => {
    expect(logSlope([10, 30, 200].map((n) => [n, 7 * n ** 1.5]))).toBeCloseTo(1.5, 12);
  });

  it('finds that memory grows as n² when dense and as n with Jacobi, with the sparse factors between', () => {
    const { solvers } = analyse({
      version: 1,
      analysis: { kind: 'solver-scaling', mesh: { columns: 2, rows: 2 }, largest: 1000 },
    });
    const [dense, profile, multifrontal, jacobi] = solvers.map(({ slopes }) => slopes?.bytes ?? NaN);
    expect(dense).toBeCloseTo(2, 1);
    expect(jacobi).toBeCloseTo(1, 1);
    expect([profile, dense, jacobi, multifrontal].sort()).toEqual([jacobi, multifrontal, profile, dense]);
  });
});
