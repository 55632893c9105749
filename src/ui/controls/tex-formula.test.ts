import katex from 'katex';
import { expect, it } from 'vitest';
import { parseFormula } from '../../engine/integrators/typed/formula';
import { texOfName } from '../../engine/integrators/typed/symbols';
import { texFormula } from './tex-formula';

const plain = (text) =>
  texFormula(parseFormula(text), { name: (name) => name, times: ' ' }).replace(/\\left|\\right/g, '');

it.each([
  ['a - (b - c) + (d + e)', 'a - (b - c) + (d + e)'],
  ['-a*b + c*-d', '-a b + c (-d)'],
  ['(-a)^2 - a^-2', '{(-a)}^{2} - {a}^{-2}'],
  ['(a + b)/(2*c)*1/2', '\\frac{\\frac{a + b}{2 c} \\cdot 1}{2}'],
  ['1/2*a*3', '\\tfrac{1}{2} a \\cdot 3'],
  ['2*M \\ (a + f(t))', '{(2 M)}^{-1} (a + f{(t)})'],
  ['(t <= pi)*sqrt(a)', '[t \\le \\pi] \\sqrt{a}'],
])('%s keeps its meaning in TeX', (text, tex) => expect(plain(text)).toBe(tex));

it.each([
  ['u1', 'u_{n+1}'],
  ['vt', '\\tilde v'],
  ['b', 'b_{n}'],
  ['alpha_m', '\\alpha_{m}'],
  ['a_theta', 'a_{\\theta}'],
  ['rhoInfinity', '\\rho_{\\infty}'],
  ['q0', 'q_{0}'],
  ['my_rhs', '\\text{my\\_rhs}'],
])('the name %s is printed as a book would', (name, tex) => {
  expect(texOfName(name, ['b'])).toBe(tex);
  katex.renderToString(tex, { strict: 'error' });
});
