import { expect, it } from 'vitest';
import { createStepControl } from './step-control';

/** The lengths that one step tries, if those up to `converging` converge. */
function tried(control, converging: number) {
  const lengths: number[] = [];
  const found = control.advance(
    (length) => (lengths.push(length) && length <= converging ? { length } : undefined),
    (length) => length <= 1 / 8,
  );
  return { lengths, found };
}

it('halves a step until it converges, and starts the next from that length', () => {
  const control = createStepControl(1);
  expect(tried(control, 0.3)).toEqual({ lengths: [1, 1 / 2, 1 / 4], found: { length: 1 / 4 } });
  expect(tried(control, 1).lengths).toEqual([1 / 4]);
  control.lengthen(4, 0.75);
  expect(tried(control, 1).lengths).toEqual([0.75]);
});

it('gives up after it has tried the last length', () => {
  expect(tried(createStepControl(1 / 2), 0)).toEqual({ lengths: [1 / 2, 1 / 4, 1 / 8], found: undefined });
});
