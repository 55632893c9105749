import { field, gauge } from '../../lessons/gauges';
import { afterChange, type GuidedLesson } from '../../lessons/guided';
import { fromExample } from '../../lessons/screens';

const travel = (label: string, dof: string) => gauge(label, 'm', { travel: field(['dofs', dof, 'u']) });

const LOWEST_LOAD = gauge('Lowest λ on the path', '', { lowest: field(['loadFactor'], { take: 'min' }) });

export const STATIC_LESSONS: GuidedLesson[] = [
  {
    id: 'snap-through',
    title: 'Snap-through',
    summary: 'Load control, displacement control and arc length',
    steps: [
      {
        screen: afterChange(fromExample('snapping-truss', {}), { settings: { loadFactor: 0.5 } }),
        question:
          'At the load factor λ = 0.5 the apex has sunk by 0.134 m. How far does it sink under twice the load?',
        options: ['Twice as far', 'About three times as far', 'About ten times as far'],
        answer: 2,
        hides: ['equilibrium-path'],
        task: 'Raise the final load factor λ to 1.',
        move: { settings: { loadFactor: 1 } },
        gauge: travel('Travel of the apex', 'B.y'),
        goal: { above: 1.2 },
        explanation:
          'It sinks by 1.34 m. At λ = 0.635 the flattening bars have no stiffness left. No equilibrium is near, and the truss jumps to one where it hangs in tension.',
        equations: [String.raw`\det K_T = 0 \quad\text{at a limit point}`],
      },
      {
        screen: fromExample('snapping-truss', {}),
        question:
          'Under load control λ only rises from 0. Suppose you lead the apex down by hand instead. What does the force do within the jump?',
        options: [
          'It stays at the limit load',
          'It falls to zero and stays there',
          'It turns round: you have to hold the apex back',
        ],
        answer: 2,
        hides: ['equilibrium-path', 'verdict'],
        task: 'Set Control to Displacement.',
        move: { settings: { control: 'displacement' } },
        gauge: LOWEST_LOAD,
        goal: { below: -0.5 },
        explanation:
          'λ falls to −0.635. Once past the flat position, the squeezed bars push the apex on. With the displacement given and λ unknown, the limit point is no obstacle.',
        equations: [String.raw`r(u) = \lambda f, \quad u_B = \bar u`],
      },
      {
        screen: fromExample('snap-back', {}),
        question:
          'Loaded through a soft spring, displacement control fails once the top D has moved 0.698 m. What does the path do there?',
        options: ['It ends', 'D moves back up for a while', 'The load stays constant'],
        answer: 1,
        hides: ['equilibrium-path', 'verdict'],
        task: 'Set Control to Arc length.',
        move: { settings: { control: 'arc-length' } },
        gauge: travel('Travel of D', 'D.y'),
        goal: { above: 1.8 },
        explanation:
          'The spring unloads faster than the truss sinks, so D snaps back. Arc length steps along the path itself, and follows it to the full 1.9 m.',
        equations: [String.raw`r(u) = \lambda f, \quad \|\Delta u\| = \Delta s`],
      },
    ],
  },
];
