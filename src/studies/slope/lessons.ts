import { undrainedSlope, uniformSlope } from './models';
import { field, gauge } from '../../lessons/gauges';
import type { GuidedLesson } from '../../lessons/guided';
import { fromExample } from '../../lessons/screens';

/** Half the usual elements answer sooner. */
const analysis = { kind: 'strength-reduction', elements: 300 } as const;

const SAFETY_FACTOR = gauge('Safety factor', '', { F: field(['safetyFactor'], { analysis }) });

export const SLOPE_LESSONS: GuidedLesson[] = [
  {
    id: 'slope-safety',
    title: 'The safety of a slope',
    summary: 'What holds a slope up, and where it slips',
    steps: [
      {
        screen: fromExample('uniform-slope', { analysis }),
        question: 'This slope has a safety factor of 1.37. What does twice the cohesion give?',
        options: ['Less than twice the factor', 'Twice the factor', 'More than twice the factor'],
        answer: 0,
        task: 'Raise the cohesion to 20, and watch the band of plastic strain.',
        move: { scenario: { slope: uniformSlope(20) } },
        gauge: SAFETY_FACTOR,
        goal: { above: 1.81, below: 1.91 },
        explanation:
          'The factor is 1.86. Friction gives much of the strength, and that part has not changed. The factor divides both parts until the soil can no longer carry its weight.',
        equations: [String.raw`\tau = \frac{c}{F} + \sigma_n \frac{\tan\varphi}{F}`],
      },
      {
        screen: fromExample('undrained-slope', { analysis }, { slope: { region: 1 } }),
        question:
          'This clay slips deep in its foundation, at a factor of 1.46. What if the foundation were three times as strong?',
        options: ['Three times the factor', 'The slip moves up, and the gain is smaller', 'No change'],
        answer: 1,
        task: 'Raise the foundation’s cohesion to 150.',
        move: { scenario: { slope: undrainedSlope(150) } },
        gauge: SAFETY_FACTOR,
        goal: { above: 2.05 },
        explanation:
          'The factor is 2.07. The slip now comes out at the toe and misses the foundation, so more strength there adds nothing. A slope fails along whichever surface is weakest.',
        equations: [String.raw`F = \min_S \frac{\int_S \tau_f \, ds}{\int_S \tau \, ds}`],
      },
    ],
  },
];
