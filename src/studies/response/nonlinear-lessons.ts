import { newmark } from '../../scenario/examples/shorthand';
import { FACTORISATIONS, peakDifference } from '../../lessons/gauges';
import type { GuidedLesson } from '../../lessons/lesson';
import { fromExample } from '../../lessons/screens';

export const NONLINEAR_LESSONS: GuidedLesson[] = [
  {
    id: 'operator-splitting',
    title: 'Newton against operator splitting',
    summary: 'What iterating costs, and what it buys',
    steps: [
      {
        screen: fromExample(
          'yielding-building',
          {
            methods: [{ ...newmark(1 / 4), iteration: { kind: 'newton' } }],
            time: { step: 0.02, duration: 10 },
          },
          { quantity: 'u' },
        ),
        question:
          'Newton factorises the tangent 656 times in these 500 steps. How many factorisations does operator splitting need?',
        options: ['One in all', 'One in each step', 'More than Newton'],
        answer: 0,
        task: 'In the method’s card, change Full Newton to Operator splitting.',
        move: { method: { iteration: { kind: 'operator-splitting' } } },
        gauge: FACTORISATIONS,
        goal: { below: 2 },
        explanation:
          'Just 1. It takes the yielding force at the predicted displacement, and corrects once with the initial stiffness, which never changes. The roof’s peak moves by less than 1 %.',
        equations: [String.raw`r(u) \approx r(\tilde u) + K_0\,(u - \tilde u)`],
      },
      {
        screen: fromExample('elastoplastic', {}, { inspect: false, pausedAt: undefined }),
        question:
          'At ten steps a period, the two methods’ peaks differ by 2.48 %. What happens to that difference at a fifth of the step?',
        options: [
          'It stays: splitting solves another problem',
          'It all but vanishes',
          'It grows with the number of steps',
        ],
        answer: 1,
        task: 'Lower Δt to 0.02 s.',
        move: { dt: 0.02 },
        gauge: peakDifference('m'),
        goal: { below: 0.15 },
        explanation:
          'At 0.02 s it is 0.0779 %. Splitting errs only in the correction, where it uses the wrong stiffness, and that correction shrinks with the square of the step.',
        equations: [String.raw`u - \tilde u = \beta\,\Delta t^2\,a_{n+1}`],
      },
    ],
  },
];
