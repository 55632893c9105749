import { field, gauge } from '../../lessons/gauges';
import type { GuidedLesson } from '../../lessons/guided';
import { fromExample } from '../../lessons/screens';
import type { Screen } from '../../catalogue/screen';

const uniform = fromExample('uniform-layer', {});
const { site } = uniform.scenario;
const softer = site && { ...site, layers: [{ ...site.layers[0], shearVelocity: 75 }] };

const clay = fromExample('soft-site', {});

/** `factor` multiplies the example's 0.1 g. */
const shaken = ({ scenario: { ground } }: Screen, factor: number) => ({
  bedrockMotion: ground && { ...ground, scale: factor * (ground.scale ?? 1) },
});

export const SITE_LESSONS: GuidedLesson[] = [
  {
    id: 'site-amplification',
    title: 'Site amplification',
    summary: 'What a layer of soil does to the motion of the rock',
    steps: [
      {
        screen: uniform,
        question:
          'This layer swings with a period of 0.8 s. What does a soil of half the shear-wave velocity give?',
        options: ['Half the period', '√2 times the period', 'Twice the period'],
        answer: 2,
        task: 'Lower Vs to 75 m/s.',
        move: { scenario: { site: softer } },
        gauge: gauge('Site period', 's', { T: field(['period', 'compatible']) }),
        goal: { above: 1.5, below: 1.7 },
        explanation:
          'The period is 1.6 s. A wave comes back from the rock upside down, so it must cross the layer four times before the motion repeats.',
        equations: [String.raw`T = \frac{4H}{V_s}`],
      },
      {
        screen: uniform,
        question:
          'At resonance the layer amplifies an outcrop’s motion 6.72 times. What if the same motion was recorded under the soil?',
        options: ['A little less', 'The same', 'Several times more'],
        answer: 2,
        task: 'Set “Recorded as” to Within, and watch the transfer function.',
        move: { settings: { input: 'within' } },
        gauge: gauge('Largest amplification', '', { largest: field(['surface', 'transfer']) }),
        goal: { above: 25 },
        explanation:
          'It is 31.8 times. A base whose motion is prescribed reflects every wave, so only the soil’s damping ζ is left. Elastic rock also lets waves leave, by the ratio α of the impedances.',
        equations: [
          String.raw`|H|_{\max} \approx \frac{1}{\alpha + \pi\zeta/2}, \quad \alpha = \frac{\rho V_s}{\rho_r V_r}`,
        ],
      },
      {
        screen: fromExample('soft-site', shaken(clay, 0.1)),
        question:
          'Under a weak 0.01 g, this clay amplifies the peak 4.08 times. What does it do under 0.4 g?',
        options: ['It amplifies more', 'The same', 'It amplifies less'],
        answer: 2,
        task: 'Raise the peak to 0.4 g.',
        move: { scenario: shaken(clay, 4) },
        gauge: gauge(
          'Surface peak over rock peak',
          '',
          { surface: field(['surface', 'peakAcceleration']), rock: field(['input', 'peakAcceleration']) },
          'surface/rock',
        ),
        goal: { below: 1.8 },
        explanation:
          'It amplifies only 1.58 times. Larger strains soften the soil and raise its damping, so the resonances move to lower frequencies and flatten. Strains this large also vary within a layer, so the page asks for thinner ones.',
        equations: [
          String.raw`G^* = G\,(1 - 2\zeta^2 + 2i\zeta\sqrt{1 - \zeta^2})`,
          String.raw`G, \zeta \text{ at } \gamma = 0.65\,\gamma_{\max}`,
        ],
      },
    ],
  },
];
