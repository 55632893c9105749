import { expect, it } from 'vitest';
import { differentiated } from './derivative';
import { evaluate } from './evaluate';
import { parseExpression } from './parse';

it.each([
  '3*t^2 - t/(1 + t) + 2^t + t^t',
  '-sin(2*t)*cos(t) + tan(t/3)',
  'exp(-t)*log(1 + t) + sqrt(t)',
  'abs(t - 1) + min(t^2, 0.5) + max(t, 1.2) + (t > 0.5)*t + floor(t)*sign(t)',
])('the derivative of %s is its central difference', (text) => {
  const tree = parseExpression(text);
  for (const t of [0.3, 0.9, 1.7]) {
    const [before, after] = [t - 1e-6, t + 1e-6].map((time) => evaluate(tree, () => time));
    expect(evaluate(differentiated(tree), () => t)).toBeCloseTo((after - before) / 2e-6, 7);
  }
});
