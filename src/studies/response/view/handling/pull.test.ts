import { expect, it } from 'vitest';
import { readMotion } from '../../../../engine/structure/frame';
import { CLAMP, frame, PIN } from '../../../tests/fixtures/frames';
import { AVERAGE, solve } from '../../../tests/fixtures/helpers';
import { freeDirections, heldPose, pullOf } from './pull';

const SCALE = { reach: 0.03, pixelsPerUnit: 1000, range: 60 };

function solved(model, initial?) {
  const scenario = { model, initial, methods: [AVERAGE], time: { step: 0.01, duration: 0.02 } };
  return { scenario, ...solve(scenario, { withDetail: true }).detail };
}

const portal = frame(
  { A: [0, 0, CLAMP], B: [0, 3], C: [6, 3], D: [6, 0, CLAMP] },
  { 'A-B': { rigid: 'axial' }, 'B-C': { rigid: 'full' }, 'D-C': { rigid: 'axial' } },
);

it('a node is pulled only the way that it is free, by a round distance within the range', () => {
  const before = solved(portal);
  expect([0, 1, 2].map((node) => freeDirections(before, node))).toEqual([[], ['x'], ['x']]);
  expect(pullOf(before, 2, [23.3, 80], [23.3, 80], SCALE)).toMatchObject({ direction: 'x', distance: 0.024 });
  expect(pullOf(before, 2, [-500, 0], [-500, 0], SCALE).distance).toBe(-0.06);
});

it.each([
  { name: 'a lever', node: 1, fix: PIN },
  { name: 'a bar on two springs', node: 1, fix: ['x'] },
  { name: 'a bar on two springs', node: 2, fix: ['x'] },
])('node $node of $name follows the pointer, though it depends on other DOFs', ({ node, fix }) => {
  const links = ['A', 'C'].map((to) => ({ from: 'ground', to, direction: 'y', stiffness: 1e4 }));
  const rigid = { rigid: 'full' };
  const model = frame(
    { A: [0, 0, fix], B: [1, 0], C: [3, 0] },
    { 'A-B': rigid, 'B-C': rigid },
    {},
    { links },
  );
  const pullTo = (pixels) => pullOf(solved(model), node, [0, -pixels], [0, -pixels], SCALE);
  const after = solved(model, { static: { displacement: pullTo(20).displacement } });
  for (const pixels of [20, 40])
    expect(readMotion(after.mesh.nodes[node].motion.y, heldPose(after, pullTo(pixels)))).toBeCloseTo(
      pixels / 1000,
      6,
    );
});
