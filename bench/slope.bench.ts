import { expect, test } from '@playwright/test';
import { analyse } from '../src/catalogue/analyse';
import { SLOPE_EXAMPLES } from '../src/studies/slope/examples';
import { medianTime, report } from './measure';

const GOAL_MS = 5000;

test('the default slope', () => {
  const [{ scenario }] = SLOPE_EXAMPLES;
  for (const [method, analysis] of [
    ['by arc length', { kind: 'strength-reduction' }],
    ['by stepping', { kind: 'strength-reduction', control: 'stepping' }],
    ['by the slip search', { kind: 'slip-search' }],
  ]) {
    const time = medianTime(() => analyse({ ...scenario, analysis }, { withDetail: true }), 3);
    report(`The default slope ${method}, meshing included`, time, 'ms');
    expect(time).toBeLessThan(GOAL_MS);
  }
});
