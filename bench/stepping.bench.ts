import { expect, test } from '@playwright/test';
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { analyse } from '../src/catalogue/analyse';
import { Cache } from '../src/model/context';
import { problemOf } from '../src/model/problem';
import { march } from '../src/engine/integrators/march';
import { integratorFor } from '../src/engine/integrators/registry';
import { copyOf } from '../src/engine/integrators/typed/copies';
import { toDense } from '../src/math/linalg/sparse';
import { difference, maxAbs } from '../src/math/linalg/vector';
import { newmark, RESPONSE } from '../src/scenario/examples/shorthand';
import { L_FRAME, shearBuilding } from '../src/scenario/examples/models';
import { medianTime, report } from './measure';

const constantLoad = (at) => [{ at, scale: 1e5, history: { kind: 'constant' } }];

test('Newmark steps on the L-frame, against two libraries', () => {
  const [dt, steps] = [1e-4, 1500];
  const problem = problemOf(
    { ...RESPONSE, model: L_FRAME, loads: constantLoad('C.x') },
    new Cache(),
  ).posed.physical();
  const [M, K] = [problem.system.M, problem.system.K].map(toDense);
  const [f, a0] = [[...problem.system.loads[0].pattern], [...problem.initial.a]];
  let ours;
  const own = medianTime(
    () => march(problem, integratorFor(newmark(1 / 4)), dt, steps, (_, { u }) => (ours = u)),
    21,
  );
  const expectSame = (u) =>
    expect(maxAbs(ours.map((value, i) => value - u[i])) / maxAbs(ours)).toBeLessThan(1e-6);
  report('1,500 Newmark steps on the L-frame', own, 'ms');

  let theirs;
  const dense = medianTime(() => {
    const [stiffness, load] = [new Matrix(K), Matrix.columnVector(f)];
    const factors = new CholeskyDecomposition(Matrix.mul(K, dt ** 2 / 4).add(M));
    const [u, v] = [Matrix.zeros(f.length, 1), Matrix.zeros(f.length, 1)];
    for (let k = 0, a = Matrix.columnVector(a0); k < steps; k++) {
      u.add(Matrix.mul(v, dt)).add(Matrix.mul(a, dt ** 2 / 4));
      v.add(Matrix.mul(a, dt / 2));
      a = factors.solve(Matrix.sub(load, stiffness.mmul(u)));
      u.add(Matrix.mul(a, dt ** 2 / 4));
      v.add(Matrix.mul(a, dt / 2));
    }
    theirs = u.to1DArray();
  }, 3);
  expectSame(theirs);
  report('  against ml-matrix’s dense Cholesky', dense / own, 'times as fast');

  const script = fileURLToPath(new URL('banded.py', import.meta.url));
  const python = spawnSync('/usr/bin/python3', [script], {
    input: JSON.stringify({ M, K, f, a: a0, dt, steps }),
  });
  if (python.status !== 0)
    return console.log('  against SciPy: skipped, as /usr/bin/python3 could not run it');
  const banded = JSON.parse(python.stdout);
  expectSame(banded.u);
  report('  against SciPy’s banded LAPACK', banded.time / own, 'times as fast');
});

test('a typed Newmark step on the L-frame, against the built-in one', () => {
  const scenario = { ...RESPONSE, model: L_FRAME, loads: constantLoad('C.x') };
  const problem = problemOf(scenario, new Cache()).posed.physical();
  const [builtIn, typed] = [newmark(1 / 4), copyOf(newmark(1 / 4))].map((method) => {
    let last;
    const time = medianTime(
      () => march(problem, integratorFor(method), 1e-4, 1500, (_, { u }) => (last = u)),
      41,
    );
    return { time, last };
  });
  expect(maxAbs(difference(typed.last, builtIn.last)) / maxAbs(builtIn.last)).toBeLessThan(1e-6);
  report('A typed Newmark method on the L-frame', typed.time / builtIn.time, 'times the built-in’s time');
  const card = { version: 1, methods: [copyOf(newmark(1 / 4))], analysis: { kind: 'report-card' } };
  report(
    '  its report card',
    medianTime(() => analyse(card)),
    'ms',
  );
});

test('ten times the work', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  async function used() {
    // Buffers are freed a little after a collection.
    for (let i = 0; i < 3; i++) await setTimeout(50, collect());
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  }
  async function measure(dofs, steps) {
    const scenario = {
      ...RESPONSE,
      model: shearBuilding(dofs, 1, 100),
      // All floors move from the start, so no run is slowed by numbers near underflow.
      ground: { history: { kind: 'sine', frequency: 1 } },
      time: { step: 0.01, duration: steps / 100 },
      methods: [newmark(1 / 4)],
      watch: ['floor1'],
    };
    const time = medianTime(() => analyse(scenario), 3);
    const [before, cache] = [await used(), new Cache()];
    analyse(scenario, { cache });
    const memory = (await used()) - before;
    // The cache holds the model and the result. Using it here keeps it alive past the measurement.
    cache.sweep();
    return { time, memory };
  }
  for (const [what, small, large] of [
    ['steps (100,000 to a million, 10 DOFs)', [10, 1e5], [10, 1e6]],
    ['DOFs (2,000 to 20,000, 1,000 steps)', [2000, 1000], [20_000, 1000]],
  ]) {
    const [one, ten] = [await measure(...small), await measure(...large)];
    report(`Ten times the ${what}`, ten.time / one.time, 'times the time');
    report('  memory held afterwards', ten.memory / one.memory, 'times');
  }
});
