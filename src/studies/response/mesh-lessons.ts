/** What a time step does to a mesh, with its many modes. */
import { hht, newmark, RESPONSE, type Runnable } from '../../scenario/examples/shorthand';
import { peak } from '../../lessons/gauges';
import type { GuidedLesson } from '../../lessons/guided';
import { fromExample, screenOf } from '../../lessons/screens';

/** A wave travels at 5,000 m/s: through an element in 0.1 ms, and through the bar in 2 ms. */
const BAR: Omit<Runnable, 'time' | 'methods'> = {
  ...RESPONSE,
  title: 'Wave in a bar',
  note: 'A force of 100 kN starts to pull at the free end. The chart shows the force at the wall. Its dashed curve is exact for the mesh, not for the bar.',
  units: 'kN-m',
  model: {
    kind: 'frame',
    nodes: [
      { id: 'A', x: 0, y: 0, fix: ['x', 'y'] },
      { id: 'B', x: 10, y: 0, fix: ['y'] },
    ],
    sections: [{ id: 'steel', E: 200e6, A: 0.001, I: 0, density: 8 }],
    members: [{ from: 'A', to: 'B', section: 'steel', type: 'truss', divisions: 20 }],
    massMatrix: 'lumped',
  },
  loads: [{ at: 'B.x', scale: 100, history: { kind: 'constant' } }],
  watch: ['B.x'],
};

const bar = (beta: number, step: number) =>
  screenOf({ ...BAR, methods: [newmark(beta)], time: { step, duration: 0.012 } }, { quantity: 'reactions' });

const WALL_FORCE = peak('Peak force at the wall', 'kN', 'A.Rx');

export const MESH_LESSONS: GuidedLesson[] = [
  {
    id: 'ringing',
    title: 'Ringing in the L-frame',
    summary: 'High modes swamp the accelerations',
    steps: [
      {
        screen: fromExample('l-frame', { methods: [hht(0)] }, { quantity: 'a' }),
        question:
          'A sharp pulse sets every mode of the mesh ringing. With α = 0 nothing damps them, and the angular acceleration at D reaches 97600 rad/s². What does α = −0.1 do to that peak?',
        options: ['Takes off a tenth', 'Halves it', 'Cuts it more than tenfold'],
        answer: 2,
        task: 'Lower α to −0.1.',
        move: { method: { alpha: -0.1 } },
        gauge: peak('Peak acceleration at D', 'rad/s²', 'D.rz.acceleration'),
        goal: { below: 6000 },
        explanation:
          'At α = −0.1 it is 4910 rad/s². A mode’s acceleration is ω² times its displacement, so modes too fast for the step can swamp it. HHT damps just those.',
        equations: [String.raw`|\ddot q_j| = \omega_j^2\,|q_j|`],
      },
      {
        screen: fromExample('l-frame', { methods: [newmark(0.3025)] }),
        question:
          'Newmark with γ = 0.6 also stops the ringing. Now look at the rotation itself, with its peak of 0.00406 rad. How much of that is lost?',
        options: ['A few percent', 'About half', 'Nine tenths, like the acceleration'],
        answer: 0,
        task: 'Raise γ to 0.6.',
        move: { method: { gamma: 0.6 } },
        gauge: peak('Peak rotation at D', 'rad', 'D.rz'),
        goal: { below: 0.00396 },
        explanation:
          'The peak is still 0.00393 rad, as the low modes carry the displacements. HHT with α = −0.1 spares them better, and keeps the 0.00406 rad.',
        equations: [
          String.raw`u = \sum_j \phi_j\,q_j, \quad q_j \sim \frac{\phi_j^{\mathsf T} f}{\omega_j^2}`,
        ],
      },
    ],
  },
  {
    id: 'wave',
    title: 'A wave in a bar',
    summary: 'Explicit against implicit, where a smaller step is worse',
    steps: [
      {
        screen: bar(0, 5e-5),
        question:
          'In a true bar the wave doubles the 100 kN at the wall. The explicit method overshoots, to 260 kN. What does twice the step do?',
        options: ['More overshoot', 'No overshoot at all', 'It blows up'],
        answer: 1,
        hides: ['critical-step', 'verdict'],
        task: 'Type 1e-4 for Δt.',
        move: { dt: 1e-4 },
        gauge: WALL_FORCE,
        goal: { above: 199, below: 205 },
        explanation:
          'Exactly 200 kN. The wave now crosses one element in each step. Lumped masses slow the short waves, the explicit method speeds them up, and the two errors cancel.',
        equations: [String.raw`\Delta t = \frac{h}{c}, \quad c = \sqrt{E/\rho} = 5000\ \text{m/s}`],
      },
      {
        screen: bar(0, 1e-4),
        question:
          'The explicit method gives the true 200 kN. Average acceleration solves a system of equations at each step. What does that buy at the same Δt?',
        options: ['The same square wave', 'A smoother wave', 'A worse wave, with ripples'],
        answer: 2,
        task: 'Raise β to 0.25.',
        move: { method: { beta: 1 / 4 } },
        gauge: WALL_FORCE,
        goal: { above: 240 },
        explanation:
          'The peak is 255 kN. This method slows the short waves, as the lumped masses do. The errors add, and the short waves trail behind the front as ripples.',
        equations: [
          String.raw`\frac{\bar c}{c} \approx 1 - \frac{(kh)^2}{24} - \frac{(\omega\Delta t)^2}{12}`,
        ],
      },
      {
        screen: bar(1 / 4, 1e-4),
        question:
          'The wave needs 2 ms to reach the wall, which feels only 3.28 kN up to 1.6 ms. The implicit method is stable at any step. What does four times the step do?',
        options: ['The force arrives too early', 'The front stays as sharp', 'It blows up'],
        answer: 0,
        task: 'Set Δt to 4e-4 s.',
        move: { dt: 4e-4 },
        gauge: peak('Force at the wall by 1.6 ms', 'kN', 'A.Rx', { until: '0.0016' }),
        goal: { above: 15 },
        explanation:
          'The wall feels 18.1 kN before the wave can be there: an implicit step couples the whole bar at once. A wave needs a small step for accuracy anyway, so the cheap explicit step wins.',
        equations: [String.raw`(M + \beta\,\Delta t^2 K)\,a_{n+1} = f_{n+1} - K\tilde u_{n+1}`],
      },
    ],
  },
];
