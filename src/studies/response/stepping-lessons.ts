/** What a time step does to one mode. */
import { hht, newmark } from '../../scenario/examples/shorthand';
import type { ScenarioMethod } from '../../scenario/schema/method-schema';
import {
  ALGORITHMIC_DAMPING,
  CRITICAL_STEP,
  ORDER,
  PERIOD_ERROR,
  RHO_INFINITY,
  spectralRadius,
} from '../../lessons/gauges';
import type { GuidedLesson } from '../../lessons/guided';
import { fromExample } from '../../lessons/screens';

const twoMasses = (step: number) =>
  fromExample('two-masses', { methods: [newmark(0)], time: { step, duration: 14 } });
const oscillator = (method: ScenarioMethod) => fromExample('oscillator', { methods: [method] });
const convergence = fromExample('oscillator', {
  methods: [newmark(1 / 4)],
  time: { step: 0.02, duration: 2 },
  analysis: { kind: 'convergence' },
});

export const STEPPING_LESSONS: GuidedLesson[] = [
  {
    id: 'stability',
    title: 'The stability limit',
    summary: 'Why an explicit method blows up, and what moves the limit',
    steps: [
      {
        screen: twoMasses(0.28),
        question:
          'With β = 0 the method is explicit. The periods are 4.44 s and 2.81 s, and the spectral radius is 1. What happens if Δt grows to a third of the shorter period?',
        options: ['The curve only gets rougher', 'The motion dies out', 'The motion grows without bound'],
        answer: 2,
        hides: ['critical-step', 'verdict', 'accuracy'],
        task: 'Drag Δt past the mark on its slider, to 0.95 s.',
        move: { dt: 0.95 },
        gauge: spectralRadius('Spectral radius of mode 2', 2),
        goal: { above: 1.001 },
        explanation:
          'Each step multiplies a mode by as much as its spectral radius: at 0.95 s, mode 2 by 2.02. The highest mode sets the limit, however little the load excites it.',
        equations: [
          String.raw`\Delta t \le \frac{2}{\omega_{\max}} = \frac{T_{\min}}{\pi} = 0.894\ \text{s}`,
        ],
      },
      {
        screen: twoMasses(0.95),
        question: 'The limit is 0.894 s. Linear acceleration, β = 1/6, is implicit. What is its limit?',
        options: ['The same', 'Larger, but finite', 'None: implicit methods are always stable'],
        answer: 1,
        task: 'Raise β to 1/6.',
        move: { method: { beta: 1 / 6 } },
        gauge: CRITICAL_STEP,
        goal: { above: 1.5, below: 1.7 },
        explanation:
          'The limit moves to 1.55 s, so this run is bounded again. Implicit does not mean stable at any step: that takes β ≥ γ/2 ≥ 1/4. Go on to β = 1/4, and the mark leaves the slider.',
        equations: [String.raw`\omega_{\max}\,\Delta t \le \frac{1}{\sqrt{\gamma/2 - \beta}}`],
      },
    ],
  },
  {
    id: 'period-elongation',
    title: 'Period elongation',
    summary: 'A stable method still runs on the wrong clock',
    steps: [
      {
        screen: oscillator(newmark(1 / 4)),
        question:
          'At ten steps a period, average acceleration makes the period 3.21 % too long. What does half the step do to that error?',
        options: ['Halves it', 'Cuts it to a quarter', 'Removes it'],
        answer: 1,
        hides: ['accuracy'],
        task: 'Set Δt to 0.05 s.',
        move: { dt: 0.05 },
        gauge: PERIOD_ERROR,
        goal: { above: 0, below: 0.9 },
        explanation:
          'At 0.05 s the error is 0.817 %: it goes with the square of the step. The amplitude is exact, but the lag adds up with every cycle.',
        equations: [String.raw`\frac{\bar T - T}{T} \approx \frac{(\omega\Delta t)^2}{12}`],
      },
      {
        screen: oscillator(newmark(1 / 4)),
        question:
          'Back at ten steps a period, the curve lags by 3.21 %. What does the explicit method, β = 0, do?',
        options: ['It lags more', 'It keeps exact time', 'It runs ahead'],
        answer: 2,
        task: 'Drag β down to 0.',
        move: { method: { beta: 0 } },
        gauge: PERIOD_ERROR,
        goal: { below: -1.5 },
        explanation:
          'The error is −1.69 %: the period is too short. On the way you passed β = 1/12, where the leading term vanishes.',
        equations: [
          String.raw`\frac{\bar T - T}{T} \approx \frac12\left(\beta - \frac1{12}\right)(\omega\Delta t)^2`,
        ],
      },
    ],
  },
  {
    id: 'algorithmic-damping',
    title: 'The price of γ > 1/2',
    summary: 'Newmark damps the modes that matter; HHT spares them',
    steps: [
      {
        screen: oscillator(newmark(0.3025)),
        question:
          'With γ = 1/2 the method adds 0 % damping. Raising γ damps spurious high modes. What does it do to this mode, which has ten steps a period?',
        options: ['Next to nothing', 'Damps it about as much as a real building', 'Makes it grow'],
        answer: 1,
        task: 'Raise γ to 0.6.',
        move: { method: { gamma: 0.6 } },
        leavesOut: ['period-elongation'],
        gauge: ALGORITHMIC_DAMPING,
        goal: { above: 2.7 },
        explanation:
          'At γ = 0.6 the undamped oscillator gets 2.95 % of critical damping. It falls only in proportion to Δt, so the method is now of first order.',
        equations: [String.raw`\bar\zeta \approx \left(\gamma - \tfrac12\right)\frac{\omega\Delta t}{2}`],
      },
      {
        screen: oscillator(hht(0)),
        question:
          'HHT with α = 0 also adds 0 %. At α = −0.1 it has the same β and γ as the last step, and damps the highest modes as hard. And this mode?',
        options: ['Over ten times less damping', 'The same damping', 'Twice the damping'],
        answer: 0,
        task: 'Lower α to −0.1.',
        move: { method: { alpha: -0.1 } },
        leavesOut: ['period-elongation'],
        gauge: ALGORITHMIC_DAMPING,
        goal: { above: 0.19 },
        explanation:
          'Only 0.211 % at α = −0.1. HHT takes the spring force a little before the end of the step, which cancels the first-order damping of γ.',
        equations: [
          String.raw`\begin{aligned}M a_{n+1} &+ (1+\alpha) K u_{n+1} \\ &- \alpha K u_n = 0\end{aligned}`,
          String.raw`\gamma = \tfrac12 - \alpha, \quad \beta = \tfrac14 (1-\alpha)^2`,
        ],
      },
      {
        screen: oscillator(hht(-0.1)),
        question:
          'A very high mode now keeps ρ∞ = 0.818 of its amplitude at each step. How much does it keep at α = −0.3, near the end of the range?',
        options: ['Nothing', 'About half', 'All of it'],
        answer: 1,
        task: 'Lower α to −0.3.',
        move: { method: { alpha: -0.3 } },
        leavesOut: ['period-elongation'],
        gauge: RHO_INFINITY,
        goal: { below: 0.56 },
        explanation: 'It keeps 0.538. HHT stops at 1/2, for α = −1/3. Generalized-α goes on to 0.',
        equations: [String.raw`\rho_\infty = \frac{1+\alpha}{1-\alpha}`],
      },
    ],
  },
  {
    id: 'order',
    title: 'Order of accuracy',
    summary: 'The slope of the error, and two ways to lose it',
    steps: [
      {
        screen: convergence,
        question:
          'On logarithmic axes the error against Δt is a line, here of slope 2. What does γ = 0.6 do to the line?',
        options: ['Shifts it up', 'Flattens it', 'Steepens it'],
        answer: 1,
        hides: ['newmark-plane'],
        task: 'Raise γ to 0.6.',
        move: { method: { gamma: 0.6 } },
        gauge: ORDER,
        goal: { below: 1.2 },
        explanation:
          'The slope drops to 1. Half the step now gives half the error, and no longer a quarter. Only γ = 1/2 cancels the first-order term.',
        equations: [String.raw`e \approx C_1\left(\gamma - \tfrac12\right)\Delta t + C_2\,\Delta t^2`],
      },
      {
        screen: convergence,
        question:
          'The order is 2 again. A program skips the initial acceleration and starts from zero. That is one wrong number, once. Does it matter?',
        options: ['No, the order stays', 'It costs an order', 'The method no longer converges'],
        answer: 1,
        task: 'Tick “Start from zero acceleration”.',
        move: { settings: { zeroAcceleration: true } },
        gauge: ORDER,
        goal: { below: 1.2 },
        explanation:
          'The order is 1. The first step leaves an error in the velocity that is proportional to Δt, and nothing removes it. Start from equilibrium.',
        equations: [String.raw`M a_0 = f_0 - C v_0 - K u_0`],
      },
    ],
  },
];
