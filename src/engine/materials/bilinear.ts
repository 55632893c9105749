import { slider } from './friction';
import { HARDENING, withHardening, YIELD_FORCE } from './hardening';
import { defineLaw } from './law';

export const bilinear = defineLaw({
  name: 'Elastoplastic or bilinear',
  summary: 'After yield the slope is hardening × k. Without hardening it is elastoplastic.',
  badge: 'M-7 4.5L-3 -2.5L7 -4.5L3 2.5Z',
  parameters: { yieldForce: YIELD_FORCE, hardening: HARDENING },
  create: (k, values) => withHardening(k, values, slider),
  strength: ({ yieldForce }) => yieldForce,
  start: ({ force, hardening }) => ({ yieldForce: force, hardening }),
});
