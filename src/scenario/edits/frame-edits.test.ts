import { expect, it } from 'vitest';
import { removeSelection } from './edits';
import { dropStranded, duplicateInFrame, joinNodes, mergeMoved, nodeAt } from './frame-edits';

const around = (model) => ({ model, analysis: { kind: 'response' } });

function drawn(...lines) {
  const model = { kind: 'frame', nodes: [], sections: [], members: [] };
  const scenario = around(model);
  for (const [x1, y1, x2, y2] of lines)
    joinNodes(scenario, nodeAt(scenario, { x: x1, y: y1 }), nodeAt(scenario, { x: x2, y: y2 }), {
      section: 's',
    });
  return model;
}

const names = ({ members }) => members.map(({ from, to }) => from + to).sort();
const PORTAL = [
  [0, 0, 0, 3],
  [0, 3, 4, 3],
  [4, 3, 4, 0],
];

it('a member that ends on another cuts it, and the hinges stay at their ends', () => {
  const model = drawn([0, 0, 0, 6]);
  model.members[0].hinges = ['to'];
  nodeAt(around(model), { x: 0, y: 3 });
  expect(model.members).toMatchObject([
    { from: 'A', to: 'C', hinges: undefined },
    { from: 'C', to: 'B', hinges: ['to'] },
  ]);
});

it('a member is joined to the nodes that it passes, and is not drawn twice', () => {
  expect(names(drawn([1, 0, 1, 1], [0, 1, 2, 1], [2, 1, 0, 1]))).toEqual(['AB', 'BD', 'CB']);
});

it('a duplicated storey stands on the first, without supports of its own', () => {
  const model = drawn(...PORTAL);
  model.nodes[0].fix = ['x'];
  const copy = duplicateInFrame(around(model), { points: [], members: [0, 1, 2], links: [] }, 1);
  expect(copy).toEqual({ points: ['B', 'E', 'F', 'C'], members: [3, 4, 5], links: [] });
  expect(model.nodes.filter(({ fix }) => fix)).toHaveLength(1);
  expect(model.nodes.at(-1)).toMatchObject({ x: 4, y: 6 });
});

it('a node dropped on another merges with it, and takes its load along', () => {
  const scenario = {
    analysis: { kind: 'response' },
    model: drawn([0, 0, 0, 3], [1, 3, 4, 3]),
    loads: [{ at: 'C.x' }],
  };
  scenario.model.nodes[2].x = 0;
  mergeMoved(scenario, ['C']);
  expect([names(scenario.model), scenario.loads]).toEqual([['AB', 'BD'], [{ at: 'B.x' }]]);
});

it('deleting a member takes the node that it leaves stranded', () => {
  const scenario = { analysis: { kind: 'response' }, model: drawn(...PORTAL), watch: ['D.x', 'C.x'] };
  removeSelection(scenario, { points: [], members: [2], links: [] });
  dropStranded(scenario, ['C', 'D']);
  expect([scenario.model.nodes.map(({ id }) => id), scenario.watch]).toEqual([['A', 'B', 'C'], ['C.x']]);
});
