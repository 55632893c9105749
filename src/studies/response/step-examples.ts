import type { Example } from '../../catalogue/example';
import { parametric } from '../../scenario/examples/parametric';
import { newmark, RESPONSE, type Runnable } from '../../scenario/examples/shorthand';
import { PULSED_L_FRAME } from './stepping-examples';

const AVERAGE = newmark(1 / 4);

export const STEP_EXAMPLES: Example[] = [
  {
    id: 'three-steps',
    summary: 'One method beside itself, as in Cook’s table',
    scenario: {
      ...PULSED_L_FRAME,
      title: 'L-frame at three steps',
      note: 'Cook et al., table 11.18-1, give peaks of 0.00386, 0.00413 and 0.00410. The longest step also feels where the pulse ends, so it is 10 % off that here.',
      methods: [1e-3, 1e-4, 2e-5].map((step) => ({ ...AVERAGE, step })),
    },
    view: { quantity: 'peaks' },
  },
  {
    id: 'bouncing-ball',
    summary: 'Adaptive steps: long in flight, short in each impact',
    scenario: parametric<Runnable>(
      {
        ...RESPONSE,
        title: 'Bouncing ball',
        note: 'Nothing takes energy out, so the ball must come back to its height. Each impact lasts 0.01\u00a0s, a fifth of the longest step.',
        model: {
          kind: 'frame',
          selfWeight: 'sudden',
          nodes: [{ id: 'ball', x: 0, y: 1, mass: 1, fix: ['x'] }],
          sections: [],
          members: [],
          contacts: [{ node: 'ball', with: { kind: 'line', x: 0, y: 0, angle: 0 }, penalty: 1e5 }],
        },
        time: { step: 0.05, duration: 2 },
        methods: [{ ...AVERAGE, adaptive: { tolerance: 1e-6 } }],
        watch: ['ball.y'],
      },
      { kp: [1e5, 'N/m', 1e3, 1e6] },
      { 'model/contacts/0/penalty': 'kp' },
    ),
    view: { quantity: 'steps' },
  },
];
