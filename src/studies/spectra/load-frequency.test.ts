import { expect, it } from 'vitest';
import { analyse } from '../../catalogue/analyse';
import { oscillator } from '../../scenario/examples/models';
import { loadFrequency } from './load-frequency';

const sine = (frequency) => ({ kind: 'sine', frequency });

it.each([0.01, 1, 80])('the usual range of a frequency response holds a sine of %d Hz', (frequency) => {
  const history = sine(frequency);
  for (const excitation of [{ loads: [{ at: 'm', scale: 1, history }] }, { ground: { history } }]) {
    const analysis = { kind: 'frequency-response' };
    const scenario = { version: 1, model: oscillator(1, 40), ...excitation, analysis };
    const { frequencies } = analyse(scenario);
    expect(loadFrequency(scenario)).toBe(frequency);
    expect(frequencies[0]).toBeLessThan(frequency);
    expect(frequencies.at(-1)).toBeGreaterThan(frequency);
  }
});

it('a ground motion that the frequency response leaves out does not set its frequency', () => {
  const loads = [{ at: 'm', scale: 1, history: { kind: 'constant' } }];
  expect(loadFrequency({ loads, ground: { history: sine(2) } })).toBeUndefined();
});
