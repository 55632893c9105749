import { sampleStructure } from '../../scenario/examples/sample-section';
import type { SectionStructure } from '../../scenario/schema/section-schema';
import { UNIT_SYSTEMS } from '../../scenario/units';
import type { View } from '../../catalogue/view';
import { field, gauge } from '../../lessons/gauges';
import type { GuidedLesson } from '../../lessons/guided';
import { fromExample } from '../../lessons/screens';

const ANALYSIS = { kind: 'soil-structure', iterate: false } as const;

const section = (changes: Partial<SectionStructure>, width = 36) => ({
  section: { width, structure: { ...sampleStructure(UNIT_SYSTEMS['kN-m']), ...changes } },
});

const building = (changes: Partial<SectionStructure>, view?: View['section']) =>
  fromExample('building-on-soil', { ...section(changes), analysis: ANALYSIS }, { section: view });

const ofBuilding = (name: string, sides = 'transmitting') => field(['boundaries', sides, 'structure', name]);

export const SECTION_LESSONS: GuidedLesson[] = [
  {
    id: 'radiation-damping',
    title: 'Radiation damping',
    summary: 'Soil is a spring, and a way out for energy',
    steps: [
      {
        screen: building({ mass: 150 }),
        question:
          'A building of 150 t has a period of 0.25 s on a fixed base, and of 0.264 s on this soil. One of 1500 t has the same fixed-base period. What does the soil do to that?',
        options: ['The same', 'It lengthens it less', 'It lengthens it far more'],
        answer: 2,
        task: 'Raise Mass to 1500 t.',
        move: { scenario: section({}) },
        gauge: gauge('Period on the soil', 's', { T: ofBuilding('period') }),
        goal: { above: 0.31 },
        explanation:
          'It grows to 0.326 s. Ten times the mass at the same period takes ten times the stiffness, and the soil is a spring in series: the stiffer the building, the more of the motion is the soil’s.',
        equations: [String.raw`\tilde T = T\sqrt{1 + \frac{k}{k_x} + \frac{k h^2}{k_\theta}}`],
      },
      {
        screen: building({}, { chart: 'damping' }),
        question:
          'The building has 5 % damping of its own, yet on the soil it has 14.9 %, as waves carry its energy away. What is left if its period is 0.6 s, which puts it below the cut-off?',
        options: ['About the same', 'About half', 'Hardly more than its own'],
        answer: 2,
        hides: ['frequency'],
        task: 'Raise Period to 0.6 s.',
        move: { scenario: section({ period: 0.6 }) },
        gauge: gauge('Damping on the soil', '%', { zeta: ofBuilding('dampingRatio') }, '100*zeta'),
        goal: { below: 5.5 },
        explanation:
          'Only 4.9 % is left. The soil takes less of a softer building’s motion, and a layer on rock carries no wave below its own first frequency, so that motion radiates nothing.',
        equations: [String.raw`f_{\text{cut-off}} = \frac{V_s}{4H}`],
      },
      {
        screen: building({}, { boundary: 'fixed' }),
        question:
          'Fixed sides 36 m apart send the waves back, and the peak is 47.2 % too high. Does it help to double the width?',
        options: ['No, the waves still come back', 'Yes, but an error remains', 'Yes, the error vanishes'],
        answer: 1,
        task: 'Raise Width to 72 m, and watch the transmitting row hold still.',
        move: { scenario: section({}, 72) },
        gauge: gauge(
          'Error of the fixed sides',
          '%',
          { fixed: ofBuilding('peakAcceleration', 'fixed'), open: ofBuilding('peakAcceleration') },
          '100*abs(fixed/open - 1)',
        ),
        goal: { below: 30 },
        explanation:
          'The error is 27.4 %: the soil’s own damping weakens the waves on their longer way. Transmitting sides need no such room, as they hold every wave that the layers beyond can carry.',
        equations: [String.raw`(K^* - \omega^2 M + R)\,u = -M\iota\,a_b + (R + D)\,u_{\text{free}}`],
      },
    ],
  },
];
