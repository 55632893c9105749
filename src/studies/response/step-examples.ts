import type { Example } from '../../catalogue/example';
import { SYMPLECTIC_EULER } from '../../engine/integrators/typed/copies';
import { OSCILLATOR } from '../../scenario/examples/free-oscillator';
import { parametric } from '../../scenario/examples/parametric';
import { newmark, RESPONSE, type Runnable } from '../../scenario/examples/shorthand';
import { PULSED_L_FRAME } from './stepping-examples';

const AVERAGE = newmark(1 / 4);

export const STEP_EXAMPLES: Example[] = [
  {
    id: 'own-method',
    summary: 'Write your own integrator: symplectic Euler, in three typed lines',
    scenario: {
      ...OSCILLATOR,
      title: 'Your own method',
      note: 'The charts follow as you type. Put v in place of v1 in line 2, and the method is forward Euler.',
      methods: [SYMPLECTIC_EULER],
    },
    view: { writing: 0 },
  },
  {
    id: 'three-steps',
    summary: 'One method beside itself, as in Cook’s table',
    scenario: {
      ...PULSED_L_FRAME,
      title: 'Three steps',
      note: 'Average acceleration on the L-frame. Cook et al., table 11.18-1, give 0.00386, 0.00413 and 0.00410. The first depends on whether a step sees the pulse’s end.',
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
        note: 'Nothing takes energy out, so the ball must come back to its height. Each impact lasts 0.02\u00a0s, less than half of the longest step.',
        model: {
          kind: 'frame',
          selfWeight: 'sudden',
          nodes: [{ id: 'ball', x: 0, y: 1, mass: 1 }],
          sections: [],
          members: [],
          contacts: [{ node: 'ball', with: { kind: 'line', x: 0, y: 0, angle: 0 }, penalty: 2e4 }],
        },
        time: { step: 0.05, duration: 2 },
        methods: [{ ...AVERAGE, adaptive: { tolerance: 1e-6 } }],
        watch: ['ball.y'],
      },
      { kp: [2e4, 'N/m', 1e3, 1e6] },
      { 'model/contacts/0/penalty': 'kp' },
    ),
  },
];
