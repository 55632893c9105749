import type { Example } from '../../catalogue/example';
import type { FrameModel } from '../../scenario/schema/model-schema';
import { newmark, RESPONSE, type Runnable } from '../../scenario/examples/example';
import { oscillator } from '../../scenario/examples/models';

/** A study of a mesh has no use for a model, but the other labs need one. */
const BESIDE_A_MESH: Runnable = {
  ...RESPONSE,
  model: oscillator(1, 40),
  initial: { displacement: { m: 1 } },
  time: { step: 0.05, duration: 4 },
  methods: [newmark(1 / 4)],
};

function officeFrame(bays: number, storeys: number): FrameModel {
  const sections = [{ id: 'concrete', E: 30e6, A: 0.25, I: 0.005, density: 2.5 }];
  const model: FrameModel = { kind: 'frame', nodes: [], sections, members: [] };
  const id = (column: number, level: number) => String.fromCharCode(65 + column) + level;
  const join = (from: string, to: string) =>
    model.members.push({ from, to, section: 'concrete', divisions: 3 });
  for (let level = 0; level <= storeys; level++) {
    for (let column = 0; column <= bays; column++) {
      const node = { id: id(column, level), x: 6 * column, y: 4 * level };
      model.nodes.push(level > 0 ? { ...node, mass: 15 } : { ...node, fix: ['x', 'y', 'rz'] });
      if (level > 0) join(id(column, level - 1), node.id);
      if (level > 0 && column > 0) join(id(column - 1, level), node.id);
    }
  }
  return model;
}

export const SOLVER_EXAMPLES: Example[] = [
  {
    id: 'frame-fill',
    summary: 'How the numbering of 1,000 equations decides what they cost.',
    scenario: {
      version: 1,
      title: 'Numbering a frame',
      note: 'The joints are numbered first and the points inside the members last. A profile solver could hardly be given a worse order.',
      units: 'kN-m',
      model: officeFrame(8, 8),
      ground: { scale: 0.2, history: { kind: 'half-sine', duration: 0.5 } },
      time: { step: 0.02, duration: 6 },
      methods: [newmark(1 / 4)],
      watch: ['A8.x'],
      analysis: { kind: 'equations' },
    },
  },
  {
    id: 'multigrid',
    summary: 'Refine a mesh: Jacobi’s iterations grow with it, and multigrid’s do not.',
    scenario: {
      ...BESIDE_A_MESH,
      title: 'Multigrid on a block',
      note: 'Add elements and watch the two counts. Then shorten the step, or take ν towards 0.5.',
      analysis: { kind: 'equations', mesh: { columns: 24, rows: 24 }, iterate: true },
    },
  },
];
