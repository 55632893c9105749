import { test } from '@playwright/test';
import { analyse } from '../src/catalogue/analyse';
import { Cache } from '../src/model/context';
import { randomNumbers } from '../src/math/random';
import { logSpace } from '../src/math/linalg/vector';
import { EXAMPLES } from '../src/catalogue/examples';
import { TEMPLATES } from '../src/scenario/examples/templates';
import { medianTime, report } from './measure';

test('a change of β on the L-frame', () => {
  for (const id of ['l-frame', 'l-frame-damped']) {
    const { scenario } = EXAMPLES.find((example) => example.id === id);
    const options = { cache: new Cache(), withDetail: true };
    const time = medianTime((run) => {
      const methods = [{ scheme: 'newmark', beta: 0.25 + run / 100, gamma: 0.5 }];
      analyse({ ...scenario, methods, time: { step: 1e-4, duration: 0.15 } }, options);
    }, 21);
    report(`${scenario.title}: 1,500 steps after a change of β`, time, 'ms');
  }
});

test('modes of a large frame', () => {
  const { model } = TEMPLATES.find(({ name }) => name === 'Bays × storeys').build({
    bays: 19,
    storeys: 84,
    span: 5,
    height: 3,
    mass: 5,
  });
  const solve = () =>
    analyse({ version: 1, model, analysis: { kind: 'modes', count: 20 } }, { withDetail: true });
  report(
    `The first 20 modes of a frame of ${solve().detail.dofs.length} DOFs, assembly included`,
    medianTime(solve, 5),
    'ms',
  );
});

test('a response spectrum', () => {
  const random = randomNumbers(1);
  const ground = {
    history: { kind: 'samples', step: 0.01, values: Array.from({ length: 4000 }, () => random() - 0.5) },
  };
  const analysis = { kind: 'record-spectrum', periods: logSpace(0.02, 10, 200), dampingRatio: 0.05 };
  report(
    '200 periods of a 4,000-point record',
    medianTime(() => analyse({ version: 1, ground, analysis })),
    'ms',
  );
});

test('a constant-ductility spectrum', () => {
  const random = randomNumbers(1);
  const ground = {
    history: { kind: 'samples', step: 0.02, values: Array.from({ length: 1500 }, () => random() - 0.5) },
  };
  const periods = logSpace(0.02, 10, 100);
  const analysis = { kind: 'record-spectrum', periods, dampingRatio: 0.05, ductility: 4 };
  report(
    'The strength for a ductility of 4 at 100 periods of a 1,500-point record',
    medianTime(() => analyse({ version: 1, ground, analysis }), 5),
    'ms',
  );
});

test('a sweep', () => {
  const { scenario } = EXAMPLES.find(({ id }) => id === 'shock-spectrum');
  const sweep = {
    ...scenario,
    time: { step: 0.003, duration: 6 },
    analysis: { ...scenario.analysis, count: 200 },
  };
  for (const method of [{ scheme: 'newmark', beta: 0.25, gamma: 0.5 }, { scheme: 'exact' }]) {
    report(
      `A sweep of 200 values on an oscillator of 2,000 steps, by ${method.scheme}`,
      medianTime(() => analyse({ ...sweep, methods: [method] })),
      'ms',
    );
  }
});
