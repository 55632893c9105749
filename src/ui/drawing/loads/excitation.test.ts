import { expect, it } from 'vitest';
import { excitationInTime, sketchedExcitation } from './excitation';

const model = {
  kind: 'frame',
  nodes: [0, 4, 10].map((x, i) => ({ id: 'ABC'[i], x, y: 0 })),
  members: [
    { from: 'A', to: 'B' },
    { from: 'C', to: 'B' },
  ],
};
const history = { kind: 'constant' };

it('a moving force is drawn at its place, and leaves at the far end', () => {
  const loads = [{ kind: 'moving', along: ['A-B', 'C-B'], speed: 2, direction: 'y', scale: -5, history }];
  const at = excitationInTime({ model, loads }, 10);
  expect(at(1).memberLoads).toMatchObject([{ member: 0, at: 0.5, size: -1, heading: 1 }]);
  expect(at(2.75).memberLoads).toMatchObject([{ member: 1, at: 0.75, heading: -1 }]);
  expect(at(6).memberLoads).toEqual([]);
});

it('loads follow their histories, against the largest of their own unit', () => {
  const ramp = { kind: 'formula', expression: 't' };
  const loads = [
    { kind: 'distributed', on: 'A-B', direction: 'y', scale: -1, end: -2, history: ramp },
    { kind: 'point', on: 'A-B', position: 0.5, direction: 'y', scale: 250, history },
    { at: 'B.x', scale: 1000, history },
  ];
  const { memberLoads, loads: nodal } = excitationInTime({ model, loads }, 2)(1);
  expect(memberLoads).toMatchObject([
    { size: expect.closeTo(-0.25, 12), end: expect.closeTo(-0.5, 12) },
    { size: 0.25 },
  ]);
  expect(nodal.get('B.x')).toBe(1);
});

it('a sketch leaves out a load on a missing member, and draws one of size zero as nothing', () => {
  const loads = [
    { kind: 'strain', on: 'X-Y', scale: 1, history },
    { kind: 'strain', on: 'A-B', scale: 0, history },
  ];
  expect(sketchedExcitation({ model, loads }).memberLoads).toEqual([{ kind: 'strain', member: 0, size: 0 }]);
});
