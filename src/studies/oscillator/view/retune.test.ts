import { expect, it } from 'vitest';
import { parametric } from '../../../scenario/examples/parametric';
import { FIRST_WEEKS_EXAMPLES } from '../examples';
import { harmonicExcitation } from '../excitation';
import { retuned } from './retune';

function retunedTo(frequency, expression) {
  const scenario = parametric(
    FIRST_WEEKS_EXAMPLES[0].scenario,
    { k: [40], r: [0.5] },
    { 'model/links/0/stiffness': 'k', 'loads/0/history/frequency': expression },
  );
  const { parameters, expressions, loads } = retuned(scenario, harmonicExcitation(scenario), frequency);
  expect(loads[0].history.frequency).toBeCloseTo(frequency, 9);
  return [parameters.map(({ value }) => value), expressions.map(({ text }) => text)];
}

it('a new frequency moves the parameter that sets it', () => {
  expect(retunedTo(60, 'r*k')).toEqual([
    [40, 1.5],
    ['k', 'r*k'],
  ]);
});

it('a new frequency never changes the structure', () => {
  expect(retunedTo(3, 'k/10')).toEqual([[40, 0.5], ['k']]);
});
