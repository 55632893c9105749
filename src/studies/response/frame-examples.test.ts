import { expect, it } from 'vitest';
import { analyse } from '../../catalogue/analyse';
import { FRAME_EXAMPLES } from './frame-examples';

const momentsOf = (id) => {
  const { scenario } = FRAME_EXAMPLES.find((example) => example.id === id);
  return analyse(scenario).runs[0].quantities[scenario.quantities[0]];
};

it('the pulled cantilever starts, and the settled beam ends, at 3EIδ/L²', () => {
  expect(Math.abs(momentsOf('pulled-cantilever')[0])).toBeCloseTo(24, 3);
  expect(momentsOf('settlement').at(-1)).toBeCloseTo(24, 0);
});
