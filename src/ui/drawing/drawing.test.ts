import { expect, it } from 'vitest';
import { endMoment } from '../../engine/structure/member-forces';
import { rigidLine } from './frame/contact-geometry';
import { memberShape } from './frame/frame-geometry';
import { layOutNetwork } from './network/network-layout';
import { floorsOf } from './network/towers';

const stations = [0, 1].map((x) => ({
  x,
  y: 0,
  motion: { x: [[3 * x, 1]], y: [[3 * x + 1, 1]], rz: [[3 * x + 2, 1]] },
}));

it.each([1, 3.5, 15, -20])('a beam turned rigidly by %f rad stays straight and free of force', (angle) => {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const u = Float64Array.of(0, 0, angle, cos - 1, sin, angle);
  for (const [x, y] of memberShape(stations, true, u, 1, true)) expect(y * cos - x * sin).toBeCloseTo(0, 12);
  for (const end of ['from', 'to'])
    expect(endMoment(stations, { E: 1, I: 1 }, u, end, true)).toBeCloseTo(0, 12);
});

it('a rigid line is solid on the side away from its node', () => {
  const line = (y) =>
    rigidLine({ nodes: [{ id: 'A', x: 2, y }] }, { node: 'A', with: { kind: 'line', x: 0, y: 0, angle: 0 } });
  expect([1, 0, -1].map((y) => line(y).direction[0])).toEqual([1, 1, -1]);
});

it('two chains with a gap between them are two towers', () => {
  const masses = ['a1', 'a2', 'b1'].map((id) => ({ id }));
  const links = [
    { from: 'ground', to: 'a1' },
    { from: 'a1', to: 'a2' },
    { from: 'ground', to: 'b1' },
  ];
  const between = { from: 'a1', to: 'b1' };
  expect(floorsOf({ masses, links: [...links, { ...between, law: { kind: 'gap' } }] })).toMatchObject([
    { tower: 0, level: 0 },
    { tower: 0, level: 1 },
    { tower: 1, level: 0 },
  ]);
  expect(floorsOf({ masses, links: [...links, between] })).toBeUndefined();
});

it.each([
  { height: 70, parallel: 1 },
  { height: 130, parallel: 1 },
  { height: 130, parallel: 3 },
  { height: 400, parallel: 3 },
])(
  '$parallel springs side by side keep their proportions in a panel $height high',
  ({ height, parallel }) => {
    const model = {
      masses: [{ id: 'm', mass: 1 }],
      links: Array.from({ length: parallel }, () => ({ from: 'ground', to: 'm' })),
    };
    const { radius, blocks, links } = layOutNetwork(model, { width: 600, height });
    expect(radius).toBeGreaterThan(blocks[0].half / 4);
    expect(radius).toBeGreaterThan(4);
    for (const { y } of links) expect(Math.abs(y - height / 2) + radius).toBeLessThan(height / 2);
  },
);
