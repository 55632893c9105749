import { test } from '@playwright/test';
import { analyse } from '../src/analyses/analyse';
import { Cache } from '../src/analyses/context';
import { EXAMPLES } from '../src/examples/examples';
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
