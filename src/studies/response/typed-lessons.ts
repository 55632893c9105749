/** Lessons in which the student writes the method. */
import type { Method } from '../../engine/integrators/registry';
import { copyOf, typed } from '../../engine/integrators/typed/copies';
import { field, gauge, spectralRadius } from '../../lessons/gauges';
import type { GuidedLesson } from '../../lessons/guided';
import { fromExample } from '../../lessons/screens';
import { hht, newmark, type Runnable } from '../../scenario/examples/shorthand';

const writing = (example: string, method: Method, changes: Partial<Runnable> = {}, hidesSlips?: true) =>
  fromExample(example, { methods: [method], ...changes }, { writing: 0, hidesSlips });

const order = (label: string, problem: 'free' | 'damped' | 'forced') =>
  gauge(label, '', { order: field(['orders', problem], { analysis: { kind: 'report-card' } }) });

/** The oscillator has ω = 2π. */
const LIMIT = gauge('Limit on ωΔt', '', { limit: { kind: 'critical-step', method: 1 } }, '2*pi*limit');

/** At the lesson's own step of 3 s, so that a shorter one does not pass for a correction. */
const RADIUS_OF_MODE_2 = gauge('Spectral radius of mode 2 at Δt = 3 s', '', {
  rho: field(['runs', 0, 'spectralRadius', 0], {
    analysis: { kind: 'accuracy', omegaDt: [3 * Math.sqrt(5)] },
  }),
});

const EULER = typed('u1 = u + dt*v', 'v1 = v + dt*a', String.raw`a1 = M \ (f(t + dt) - C*v1 - r(u1))`);
const VERLET = ['u1 = u + dt*v + dt^2/2*a', String.raw`a1 = M \ (f(t + dt) - K*u1)`];
const LINEAR = [
  'ut = u + dt*v + dt^2/3*a',
  String.raw`a1 = (M + dt^2/6*K) \ (f(t + dt) - K*ut)`,
  'u1 = ut + dt^2/6*a1',
];
const TRAPEZOID = 'v1 = v + dt/2*(a + a1)';

/** A step's screen, with a slip in the method's lines, and the move that mends it. */
function withSlip(
  example: string,
  method: Method,
  right: string,
  wrong: string,
  changes?: Partial<Runnable>,
) {
  const { lines = '', parameters } = copyOf(method) ?? method;
  const slipped = { ...typed(lines.replace(right, wrong)), parameters };
  return { screen: writing(example, slipped, changes, true), move: { method: { lines } } };
}

export const TYPED_LESSONS: GuidedLesson[] = [
  {
    id: 'taylor',
    title: 'A method from Taylor’s series',
    summary: 'Type one term after another, from Euler’s method to linear acceleration',
    steps: [
      {
        screen: writing('oscillator', EULER),
        question:
          'These lines stop both series after the term in Δt. Each step multiplies the motion by 1.18. What does the next term of u do?',
        options: ['It stops the growth', 'It halves the growth', 'It makes the method second order'],
        answer: 1,
        task: 'Add + dt^2/2*a to line 1.',
        move: { method: { lines: EULER.lines?.replace('dt*v', 'dt*v + dt^2/2*a') } },
        gauge: spectralRadius('Spectral radius'),
        goal: { above: 1.01, below: 1.1 },
        explanation:
          'The factor is now 1.09. The velocity still stops after its first term, so the motion grows, and the order stays 1.',
        equations: [
          String.raw`u_{n+1} = u_n + \Delta t\,v_n + \frac{\Delta t^2}{2}a_n + \frac{\Delta t^3}{6}\dot a_n + \dots`,
        ],
      },
      {
        screen: writing('oscillator', typed(...VERLET, 'v1 = v + dt*a')),
        question:
          'The order is 1. Without damping, a1 needs only u1, so it is known before v1. The next term of v needs the derivative of the acceleration. What can approximate it?',
        options: ['a/dt', '(a1 − a)/dt', 'Nothing: it needs a third derivative of the load'],
        answer: 1,
        task: 'Add + dt/2*(a1 - a) to line 3.',
        move: { method: typed(...VERLET, TRAPEZOID) },
        gauge: order('Order', 'free'),
        goal: { above: 1.5 },
        explanation:
          'The order is 2, and the growth is gone. You have written the central difference method, which other fields call velocity Verlet. The report card notes that it leaves damping out; this oscillator has none.',
        equations: [
          String.raw`v_{n+1} = v_n + \Delta t\,a_n + \frac{\Delta t^2}{2}\,\frac{a_{n+1} - a_n}{\Delta t}`,
        ],
      },
      {
        screen: writing('oscillator', typed(...VERLET, TRAPEZOID)),
        question:
          'The limit on ωΔt is 2. The same difference gives the displacement its third term. Then u1 now needs a1, and a1 needs u1. What do you gain by solving for both?',
        options: ['Third order', 'A larger limit', 'Stability at any step'],
        answer: 1,
        task: `Replace lines 1 and 2 by: ${LINEAR.join(';  ')}`,
        move: { method: typed(...LINEAR, TRAPEZOID) },
        gauge: LIMIT,
        goal: { above: 3.4, below: 3.5 },
        explanation:
          'The limit is 3.46: this is linear acceleration, and K has entered the matrix. The series of v keeps the order at 2. Newmark wrote β for the 1/6, and 1/2 − β for the 1/3. Try that: with β = 1/4 the limit is gone.',
        equations: [
          String.raw`u_{n+1} = u_n + \Delta t\,v_n + \frac{\Delta t^2}{2}a_n + \frac{\Delta t^3}{6}\,\frac{a_{n+1} - a_n}{\Delta t}`,
        ],
      },
    ],
  },
  {
    id: 'find-the-bug',
    title: 'Find the bug',
    summary: 'Three methods that look right, each with one slip',
    steps: [
      {
        ...withSlip('half-sine', newmark(1 / 4), 'f(t + dt)', 'f(t)'),
        question:
          'This is meant to be average acceleration. It is right in free vibration, but under a load its order is 1, and its curve runs late. Which line is wrong?',
        options: ['Line 1, the predictor', 'Line 3, the matrix', 'Line 4, the solve'],
        answer: 2,
        task: 'Correct the line, until the order under a load is 2.',
        gauge: order('Order under a load', 'forced'),
        goal: { above: 1.5 },
        explanation:
          'With f(t + dt) the order is 2. The line is equilibrium at the end of the step, so the load belongs there too. No test of free vibration can find this slip.',
        equations: [String.raw`M a_{n+1} + C v_{n+1} + K u_{n+1} = f_{n+1}`],
      },
      {
        ...withSlip('half-sine', newmark(1 / 4), ' + gamma*dt*C', ''),
        question:
          'The curve is close, and without damping the method is right. With damping its order is 1. At which velocity does the damping force act here?',
        options: ['At v', 'At the predictor vt', 'At v1'],
        answer: 1,
        task: 'Put v1 = vt + gamma*dt*a1 into equilibrium, and correct the line that lacks a term.',
        gauge: order('Order with damping', 'damped'),
        goal: { above: 1.5 },
        explanation:
          'With gamma*dt*C in the matrix the order is 2. Some explicit codes leave that term out on purpose, so that the matrix stays diagonal.',
        equations: [String.raw`\hat M = M + \gamma\,\Delta t\,C + \beta\,\Delta t^2 K`],
      },
      {
        ...withSlip('two-masses', hht(-0.1), '(1 - alpha)^2', '(1 - alpha^2)', {
          time: { step: 3, duration: 60 },
        }),
        question:
          'This is meant to be HHT-α. It is second order with damping and load, yet at this long step mode 2 has a spectral radius of 1.62. What is wrong?',
        options: ['β is too small', 'γ is too small', 'The load is taken at the wrong time'],
        answer: 0,
        task: 'Correct the line, until the spectral radius is below 1.',
        gauge: RADIUS_OF_MODE_2,
        goal: { below: 1 },
        explanation:
          'With the square outside the bracket the radius is 0.857. The order does not depend on β, so a study of convergence would pass this method. Test stability too.',
        equations: [String.raw`\beta = \tfrac14(1-\alpha)^2 \ge \gamma/2`],
      },
    ],
  },
];
