/** Steps that an error estimate chooses. */
import { field, gauge, history, rounded } from '../../lessons/gauges';
import type { GuidedLesson } from '../../lessons/guided';
import { fromExample } from '../../lessons/screens';
import { newmark } from '../../scenario/examples/shorthand';

/** The ball starts 1 m above the floor, and first reaches it at 0.45 s. */
const REBOUND = gauge(
  'Highest rebound',
  'm',
  { top: history('ball.y', { take: 'max', from: '0.5' }) },
  '1 + top',
);

const times = field(['runs', 0, 'time'], { take: 'count' });

const STEPS = gauge('Steps', '', { times }, 'times - 1');

const REUSE = gauge(
  'Steps per factorisation',
  '',
  { times, factorisations: field(['runs', 0, 'adaptive', 'factorisations']) },
  rounded('(times - 1)/factorisations', 0),
);

const adaptive = (tolerance: number) => ({ ...newmark(1 / 4), adaptive: { tolerance } });

export const STEP_LESSONS: GuidedLesson[] = [
  {
    id: 'adaptive-steps',
    title: 'Adaptive steps',
    summary: 'Let an error estimate choose each step, and see what that costs',
    steps: [
      {
        screen: fromExample('bouncing-ball', { methods: [newmark(1 / 4)] }),
        question:
          'This ball is dropped from 1 m and rebounds to 6.9 m, because its impact is over within one step. Where are short steps needed?',
        options: ['Everywhere', 'Only where the ball is fast', 'Only where its acceleration changes'],
        answer: 2,
        hides: ['verdict'],
        task: 'Click the button beside the Δt slider, and tick Adaptive.',
        move: { method: { adaptive: { tolerance: 1e-5 } } },
        gauge: REBOUND,
        goal: { above: 0.95, below: 1.05 },
        explanation:
          'Now it rebounds to 0.998 m. In flight the acceleration is constant, and the method is exact at any step. A try that meets the floor is rejected and repeated with a shorter step: those are the circles.',
        equations: [String.raw`e \approx \left(\beta - \tfrac16\right)\Delta t^2\,(a_{n+1} - a_n)`],
      },
      {
        screen: fromExample('oscillator', { methods: [adaptive(1e-3)], time: { step: 0.25, duration: 2 } }),
        question:
          'With a tolerance of 0.001 this run takes 62 steps. How many does it take if each step may err a thousand times less?',
        options: ['About 10 times as many', 'About 30 times as many', 'About 1000 times as many'],
        answer: 0,
        task: 'Lower the tolerance to 1e−6.',
        move: { method: { adaptive: { tolerance: 1e-6 } } },
        gauge: STEPS,
        goal: { above: 500, below: 1100 },
        explanation:
          'It takes 775. The error of one step goes with the cube of its length, so about a tenth of the step is enough. But the errors of all steps add up: the verdict shows that the run’s error is far above the tolerance, and has fallen only about 100 times.',
        equations: [
          String.raw`\Delta t \propto \text{tol}^{1/3}, \qquad \text{error of the run} \propto \Delta t^2 \propto \text{tol}^{2/3}`,
        ],
      },
      {
        screen: fromExample('shear-building', { methods: [adaptive(1e-4)] }),
        question:
          'Each new length of step needs a new factorisation, yet here one serves 65 steps. What happens to that number at a tighter tolerance?',
        options: [
          'It falls: the step changes more often',
          'It stays about the same',
          'It grows: the same few lengths return',
        ],
        answer: 2,
        task: 'Lower the tolerance to 1e−6.',
        move: { method: { adaptive: { tolerance: 1e-6 } } },
        gauge: REUSE,
        goal: { above: 200 },
        explanation:
          'One now serves 258 steps. The step only halves or doubles, so it keeps to a ladder of a few lengths, and the factors of each are kept.',
        equations: [String.raw`\hat M = M + \gamma\,h\,C + \beta\,h^2 K, \qquad h = \Delta t/2^{\,j}`],
      },
    ],
  },
];
