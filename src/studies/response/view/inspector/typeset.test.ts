import katex from 'katex';
import { expect, it } from 'vitest';
import { solve } from '../../../tests/fixtures/helpers';
import { SCHEME_IDS, SCHEMES } from '../../../../engine/integrators/registry';
import { EXAMPLES } from '../../../../catalogue/examples';
import { typeset } from './typeset';

it('puts the numbers where the symbols are, with brackets round a negative factor', () => {
  const known = [
    { key: 'u', tex: 'u_n', value: [-2] },
    { key: 'dt', tex: '\\Delta t', value: 0.1 },
  ];
  expect(
    typeset({ key: 'x', tex: 'x', formula: 'u - 3*u/(2*dt)', value: [28] }, known, 'substituted'),
  ).toEqual([
    'x = u_n - \\frac{3\\,u_n}{2\\,\\Delta t}',
    '{} = -2 - \\frac{3 \\cdot (-2)}{2 \\cdot 0.1}',
    '{} = 28',
  ]);
});

it.each(SCHEME_IDS.filter((id) => !SCHEMES[id].isExact))(
  'KaTeX takes every equation and line of %s',
  (scheme) => {
    const methods = [{ scheme, ...SCHEMES[scheme].presets[0].values }];
    const { givens, lines } = solve({
      ...EXAMPLES[0].scenario,
      methods,
      analysis: { kind: 'inspection', step: 3 },
    });
    const all = [...givens, ...lines];
    for (const tex of [
      ...SCHEMES[scheme].equations,
      ...all.flatMap((line) => ['substituted', 'excerpt'].flatMap((detail) => typeset(line, all, detail))),
    ]) {
      expect(() => katex.renderToString(tex, { strict: 'error' })).not.toThrow();
    }
  },
);
