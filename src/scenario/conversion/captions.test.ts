import { expect, it } from 'vitest';
import { UNIT_SYSTEMS } from '../units';
import { readCaption } from './captions';

it.each([
  ['kN·s/m', 'kN-m', 'kip-in', 'kip·s/in', [1, -1]],
  ['t/m³', 'kN-m', 'N-m', 'kg/m³', [1, -4]],
  ['kN m^2', 'kN-m', 'N-mm', 'N mm^2', [1, 2]],
  ['kip·s²/in', 'kip-in', 'kN-m', 't', [1, -1]],
  ['kip·s²/in²', 'kip-in', 'kN-m', 'kN·s²/m²', [1, -2]],
  ['rad/s', 'N-m', 'lb-in', 'rad/s', [0, 0]],
])('%s in %s is written in %s as %s', (caption, from, to, converted, dimension) => {
  expect(readCaption(caption, UNIT_SYSTEMS[from], UNIT_SYSTEMS[to])).toEqual({ converted, dimension });
});

it.each(['km/h', 'kN/m', 'mm', '%'])('%s is not a unit of N and m', (caption) => {
  expect(readCaption(caption, UNIT_SYSTEMS['N-m'], UNIT_SYSTEMS['kip-in'])).toBeUndefined();
});
