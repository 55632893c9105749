import { expect, it } from 'vitest';
import { compact, expand } from './compact';

const many = (item) => Array.from({ length: 600 }, (_, i) => item(i));

it('packs long lists of numbers and of rows, once, and brings everything back', () => {
  const content = {
    values: many(Math.sin),
    points: many((i) => [i, -i / 3]),
    ragged: many((i) => (i < 599 ? [i] : [i, i])),
    names: many(String),
    initial: { packed: 1 },
  };
  const small = compact(content);
  expect([small.values.packed.length, small.points.packed.length]).toEqual([600, 1200]);
  expect(compact({ ...content }).values).toBe(small.values);
  expect(expand(structuredClone(small))).toEqual(content);
});
