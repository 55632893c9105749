import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../errors';
import { evaluate } from './evaluate';
import { EXPRESSION_LIMITS, namesIn, parseExpression, replaceNames } from './parse';
import { printExpression } from './print';

const VALUES = { a: 2, b: -3, ζ: 0.05 };
const valueOf = (text) => evaluate(parseExpression(text), ({ name }) => VALUES[name]);

describe('an expression', () => {
  it.each([
    ['1 + 2*3', 7],
    ['-2^2', -4],
    ['2^-1', 0.5],
    ['2^3^2', 512],
    ['2^-1*4', 2],
    ['8/4/2', 1],
    ['1 - 2 - 3', -4],
    ['2*-a', -4],
    ['13/(2*pi)', 13 / (2 * Math.PI)],
    ['1.5e−3 × 2', 0.003],
    ['5 – 2', 3],
    ['.5 + 5.', 5.5],
    ['a**2', 4],
    ['100*ζ', 5],
    ['(a > b) + (a <= 2) + (a == b) + (a != b)', 3],
    ['1 + 1 < 3', 1],
    ['min(a, b, 7) + max(1, a)', -1],
    ['floor(-1.5) + sign(b) + abs(b) + sqrt(16) + log(exp(2))', 6],
  ])('%s is %d', (text, value) => expect(valueOf(text)).toBeCloseTo(value, 14));

  it.each([
    ['', /position 1 .*where the expression ends/],
    ['2 *', /position 4 .*a number/],
    ['2 pi', /position 3 .*operator.*"pi"/],
    ['(1 + 2', /position 7 .*"\)"/],
    ['1 + 2)', /position 6 .*"\)"/],
    ['sin 2', /"\(" after sin/],
    ['sin(1, 2)', /position 6/],
    ['max(1)', /two values or more/],
    ['t(1 - t)', /position 1, "t" is no function.*t\*/],
    ['0 < a < 1', /position 7 one comparison follows/],
    ['a.b', /position 2/],
    ['constructor(1)', /no function/],
    ['1+'.repeat(300) + 1, /up to 500 characters/],
    ['('.repeat(40) + 1 + ')'.repeat(40), /more than 32 levels/],
    ['-'.repeat(40) + 1, /more than 32 levels/],
  ])('"%s" is refused with its place', (text, message) =>
    expect(() => parseExpression(text)).toThrow(message),
  );

  it('knows where its names stand, and replaces whole names only', () => {
    expect(namesIn(parseExpression('2*kk + sin(k)'))).toEqual([
      { name: 'kk', position: 3 },
      { name: 'k', position: 12 },
    ]);
    expect(replaceNames('kk + 1e3*k/e', (name) => ({ k: 'x', e: 'y' })[name])).toBe('kk + 1e3*x/y');
  });
});

describe('the parser', () => {
  const WORDS = [
    ...'+-*/^()(),<>=. 12ab',
    'sin',
    'min',
    'pi',
    '1e',
    '<=',
    '−',
    '"',
    '\u0000',
    '𝒙',
    'toString',
  ];

  it('gives any text a tree or an InputError', () => {
    const texts = fc.oneof(
      fc.array(fc.constantFrom(...WORDS), { maxLength: 12 }).map((words) => words.join('')),
      fc.string({ unit: 'binary', maxLength: 2 * EXPRESSION_LIMITS.length }),
    );
    let parsed = 0;
    fc.assert(
      fc.property(texts, (text) => {
        try {
          expect(typeof evaluate(parseExpression(text), () => 1)).toBe('number');
          parsed++;
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
      { seed: 14, numRuns: 5000 },
    );
    expect(parsed).toBeGreaterThan(100);
  });

  it('reads a printed tree back as it was', () => {
    const { tree } = fc.letrec((again) => ({
      tree: fc.oneof(
        { maxDepth: 4 },
        fc.integer({ min: 0, max: 9 }),
        fc.record({ operation: fc.constantFrom('negate', 'sin'), operands: fc.tuple(again('tree')) }),
        fc.record({
          operation: fc.constantFrom('+', '-', '*', '/', '^', '<', 'max'),
          operands: fc.tuple(again('tree'), again('tree')),
        }),
      ),
    }));
    const own = { operators: {}, name: String, call: String, truth: (text) => `(${text})` };
    fc.assert(
      fc.property(
        tree,
        (given) =>
          void expect({ tree: parseExpression(printExpression(given, own)) }).toMatchObject({ tree: given }),
      ),
      { seed: 14, numRuns: 1000 },
    );
  });
});
