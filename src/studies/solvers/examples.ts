import type { Example } from '../../catalogue/example';
import { newmark, RESPONSE, type Runnable } from '../../scenario/examples/shorthand';
import { oscillator, regularFrame } from '../../scenario/examples/models';

/** A study of a mesh has no use for a model, but the other labs need one. */
const BESIDE_A_MESH: Runnable = {
  ...RESPONSE,
  model: oscillator(1, 40),
  initial: { displacement: { m: 1 } },
  time: { step: 0.05, duration: 4 },
  methods: [newmark(1 / 4)],
};

const CONCRETE = { id: 'concrete', E: 30e6, A: 0.25, I: 0.005, density: 2.5 };

export const SOLVER_EXAMPLES: Example[] = [
  {
    id: 'frame-fill',
    summary: 'How the numbering of 1,000 equations decides what they cost.',
    scenario: {
      version: 1,
      title: 'Numbering a frame',
      note: 'The joints are numbered first and the points inside the members last. A profile solver could hardly be given a worse order.',
      units: 'kN-m',
      model: regularFrame(CONCRETE, { bays: 8, storeys: 8, span: 6, height: 4, mass: 15, divisions: 3 }),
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
