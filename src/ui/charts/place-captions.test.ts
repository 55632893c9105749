import { expect, it } from 'vitest';
import { placeCaptions } from './place-captions';
import { plotArea } from './plot-area';

const axis = { title: 'x', range: [0, 200] };
const area = plotArea({ width: 264, height: 251 }, axis, axis);
const place = (...marks) =>
  placeCaptions(marks, area, (text) => 10 * text.length).map(
    ({ caption, side }) => caption && `${caption} ${side}`,
  );
const at = (x, y, ...captions) => ({ x, y, color: 'ink', captions });

it('a caption changes sides, then shortens, and at last is left out, where others have taken its room', () => {
  const mark = at(100, 100, 'long');
  expect(place(mark, mark, mark, at(100, 130, 'long'))).toEqual([
    'long right',
    'long left',
    undefined,
    'long right',
  ]);
  expect(place(mark, at(60, 100, 'longer', 'ok'))).toEqual(['long right', 'ok right']);
});

it('a caption stays inside the chart', () => {
  expect(place(at(190, 100, 'long'), at(100, 50, 'far too long for it'))).toEqual(['long left', undefined]);
});
