import { newmark } from '../../scenario/examples/shorthand';
import { field, gauge, history, rounded } from '../../lessons/gauges';
import type { GuidedLesson } from '../../lessons/guided';
import { fromExample } from '../../lessons/screens';
import type { ScenarioMethod } from '../../scenario/schema/method-schema';

const FACTORISATIONS = gauge('Factorisations', '', {
  count: field(['runs', 0, 'effort', 'factorisations'], { take: 'sum' }),
});

const PEAK_DIFFERENCE = gauge(
  'Difference of the peaks',
  '%',
  { first: history('m'), second: history('m', { method: 2 }) },
  '100*abs(second/first - 1)',
);

/** To a thousandth of a per cent, below which it is the iteration's tolerance. */
const ENERGY_ERROR = gauge(
  'Largest error in energy',
  '%',
  { error: field(['runs', 0, 'energy', 'algorithmic']), energy: field(['runs', 0, 'energy', 'input', 0]) },
  rounded('100*error/energy', 3),
);

const TURN_TIME = gauge('Time of a turn', 's', { turn: history('B.y', { take: 'period' }) });

const whirling = (method: ScenarioMethod, step: number, quantity: 'energy' | 'u') =>
  fromExample('whirling-mass', { methods: [method], time: { step, duration: 3 } }, { quantity });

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
        goal: { below: 1 },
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
        gauge: PEAK_DIFFERENCE,
        goal: { below: 0.15 },
        explanation:
          'At 0.02 s it is 0.0779 %. Splitting errs only in the correction, where it uses the wrong stiffness, and that correction shrinks with the square of the step.',
        equations: [String.raw`u - \tilde u = \beta\,\Delta t^2\,a_{n+1}`],
      },
    ],
  },
  {
    id: 'energy-momentum',
    title: 'Conserving energy',
    summary: 'Why “stable at any step” fails, and a method that keeps the promise',
    steps: [
      {
        screen: whirling(newmark(1 / 4), 0.02, 'energy'),
        question:
          'A mass whirls on a stiff cord. Average acceleration conserves the energy of any linear model, and here it errs by 1.85 %. What does it do at five times the step?',
        options: ['It stays within a few per cent', 'It damps the motion', 'It makes many times the energy'],
        answer: 2,
        task: 'Raise Δt to 0.1 s.',
        move: { dt: 0.1 },
        gauge: ENERGY_ERROR,
        goal: { above: 100 },
        explanation:
          'The error is 1670 %. The method takes the mean of the cord’s forces at the two ends of a step. They point in different directions, so the work of their mean is not the energy that the cord stores.',
        equations: [String.raw`\tfrac12 (r_n + r_{n+1}) \cdot (u_{n+1} - u_n) \ne V_{n+1} - V_n`],
      },
      {
        screen: whirling({ scheme: 'bathe' }, 0.1, 'energy'),
        question:
          'Bathe’s method stays stable by damping, and loses 18.3 % of the energy. The energy–momentum method has no damping. How large is its error at this step?',
        options: ['As large as average acceleration’s', 'About that of Bathe’s method', 'It has none'],
        answer: 2,
        task: 'In the method’s card, change the method to Energy–momentum.',
        move: { method: { scheme: 'energy-momentum' } },
        gauge: ENERGY_ERROR,
        goal: { below: 0.01 },
        explanation:
          'It is 0 %. The method gives the cord the force whose work is exactly the change of its energy V. That force points along the cord as it lies halfway through the step, so the angular momentum is conserved too.',
        equations: [
          String.raw`\bar r = \frac{V_{n+1} - V_n}{l_{n+1} - l_n}\;\frac{d_n + d_{n+1}}{l_n + l_{n+1}}`,
        ],
      },
      {
        screen: whirling({ scheme: 'energy-momentum' }, 0.1, 'u'),
        question:
          'The energy and the angular momentum are now exact, and a turn takes 0.942 s. Is that time exact too?',
        options: ['Yes, it follows from them', 'No, the true turn is shorter', 'No, the true turn is longer'],
        answer: 1,
        hides: ['exact', 'verdict'],
        task: 'Lower Δt to 0.01 s.',
        move: { dt: 0.01 },
        gauge: TURN_TIME,
        goal: { below: 0.91 },
        explanation:
          'It takes 0.907 s. A step moves the mass by the mean of two velocities. They point in different directions, so their mean is slower than either. This is the period elongation of average acceleration: to conserve energy makes a method stable, and only a short step makes it accurate.',
        equations: [String.raw`\Delta\varphi = 2 \arctan \tfrac12 \omega\,\Delta t < \omega\,\Delta t`],
      },
    ],
  },
];
