import { expect, it } from 'vitest';
import { searchExamples } from './search';

it.each([
  ['resonance', 'resonance'],
  ['beats', 'beats'],
  ['beating', 'beats'],
  ['magnification factor', 'magnification'],
  ['dynamic amplification', 'magnification'],
  ['half-power bandwidth', 'magnification'],
  ['transmissibility', 'transmissibility'],
  ['vibration isolation', 'transmissibility'],
  ['logarithmic decrement', 'logarithmic-decrement'],
  ['log decrement', 'logarithmic-decrement'],
  ['constant ductility', 'constant-ductility'],
  ['constant-ductility spectra', 'constant-ductility'],
  ['inelastic spectrum', 'constant-ductility'],
  ['stability map', 'stability-map'],
  ['stability region', 'stability-map'],
  ['wave propagation', 'waves'],
  ['numerical dispersion', 'waves'],
  ['Courant number', 'waves'],
  ['CFL', 'waves'],
  ['spurious oscillations', 'waves'],
  ['mass scaling', 'mass-scaling'],
  ['selective mass scaling', 'mass-scaling'],
])('a search for “%s” finds the example %s', (query, id) => {
  expect(searchExamples(query).flatMap(({ examples }) => examples.map((each) => each.id))).toContain(id);
});
