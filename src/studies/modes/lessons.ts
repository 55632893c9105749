import type { View } from '../../catalogue/view';
import { field, gauge, peak } from '../../lessons/gauges';
import type { GuidedLesson } from '../../lessons/guided';
import { fromExample } from '../../lessons/screens';

/** The examples' own titles name the answers. */
const TITLES = { 'l-frame-modes': 'L-frame', 'residual-vectors': 'A building under a slow load' };

const superposition = (id: keyof typeof TITLES, modes: number, quantity: View['quantity'] = 'u') =>
  fromExample(id, { title: TITLES[id], methods: [{ scheme: 'modal', modes }] }, { quantity });

const mast = fromExample('close-modes', { analysis: { kind: 'spectrum-analysis', modes: 1 } });

const combinedPeak = (label: string, rule: 'srss' | 'cqc', dof: string) =>
  gauge(label, 'm', { peak: field(['peaks', rule, 'dofs', dof]) });

export const MODAL_LESSONS: GuidedLesson[] = [
  {
    id: 'truncation',
    title: 'Modal truncation',
    summary: 'How many modes are enough depends on what you ask',
    steps: [
      {
        screen: superposition('l-frame-modes', 1),
        question:
          'One mode gives a peak rotation of 0.00287 rad, and all 150 give 0.00352 rad. How many does it take to come within 3 %?',
        options: ['Two', 'About twenty', 'Nearly all'],
        answer: 0,
        task: 'Raise Modes until the curve meets the exact one.',
        move: { method: { modes: 2 } },
        gauge: peak('Peak rotation at D', 'rad', 'D.rz'),
        goal: { above: 0.00341 },
        explanation:
          'Two modes give 0.00345 rad. A mode’s share of a displacement falls with the square of its frequency.',
        equations: [
          String.raw`u \approx \sum_{j=1}^{m} \phi_j\,q_j, \quad q_j \sim \frac{\phi_j^{\mathsf T} f}{\omega_j^2}`,
        ],
      },
      {
        screen: superposition('l-frame-modes', 2, 'a'),
        question: 'The same two modes give a peak acceleration of 40.4 rad/s². What do 15 modes give?',
        options: ['A few percent more', 'About twice that', 'Over ten times that'],
        answer: 2,
        hides: ['exact'],
        task: 'Raise Modes to 15.',
        move: { method: { modes: 15 } },
        gauge: peak('Peak acceleration at D', 'rad/s²', 'D.rz.acceleration'),
        goal: { above: 1500 },
        explanation:
          'They give 1670 rad/s², and the sum has still not settled. Under a sudden load the ω² cancels, so a high mode counts as much as a low one.',
        equations: [String.raw`\ddot q_j \sim \omega_j^2\,q_j \sim \phi_j^{\mathsf T} f`],
      },
      {
        screen: superposition('residual-vectors', 1),
        question:
          'A slow load pushes the first floor by 0.0099 m, but one mode gives only 0.00297 m. Can one static shape stand in for the seven missing modes?',
        options: ['Yes, almost exactly', 'It closes half the gap', 'No, the modes are needed'],
        answer: 0,
        hides: ['verdict'],
        task: 'Tick “Add residual vectors”.',
        move: { method: { residualVectors: true } },
        gauge: peak('Peak of floor 1', 'm', 'floor1'),
        goal: { above: 0.0095 },
        explanation:
          'The peak is 0.01 m. The high modes follow a slow load without vibrating, so all they add is the static deflection that the first mode leaves out.',
        equations: [
          String.raw`r = K^{-1} f - \sum_{j=1}^{m} \frac{\phi_j\,\phi_j^{\mathsf T} f}{\omega_j^2}`,
        ],
      },
    ],
  },
  {
    id: 'srss-cqc',
    title: 'SRSS against CQC',
    summary: 'Close modes do not peak independently',
    steps: [
      {
        screen: mast,
        question:
          'Mode 1 alone moves the mast by 1.8 m. Mode 2 has nearly the same period, and moves it by 1.61 m the other way. What does SRSS make of the two?',
        options: ['Less than mode 1 alone', 'More than mode 1 alone'],
        answer: 1,
        hides: ['verdict'],
        task: 'Raise Modes to 2, and watch the bar of SRSS.',
        move: { settings: { modes: 2 } },
        leavesOut: ['modal-peaks'],
        gauge: combinedPeak('Mast, by SRSS', 'srss', 'mast'),
        goal: { above: 2.3 },
        explanation:
          'SRSS gives 2.42 m, but the true peak is 0.504 m. Squaring loses the signs, so SRSS cannot see that the two modes swing together and nearly cancel.',
        equations: [String.raw`r_{\text{SRSS}} = \sqrt{r_1^2 + r_2^2}`],
      },
      {
        screen: mast,
        question:
          'Back at one mode, CQC also gives 1.8 m. It knows that modes 1 and 2 have a correlation of 0.91. What does it make of the two?',
        options: ['The same as SRSS', 'Their plain sum', 'Less than either alone'],
        answer: 2,
        hides: ['verdict'],
        task: 'Raise Modes to 2 again, and watch the bar of CQC.',
        move: { settings: { modes: 2 } },
        leavesOut: ['modal-peaks'],
        gauge: combinedPeak('Mast, by CQC', 'cqc', 'mast'),
        goal: { below: 0.8 },
        explanation:
          'CQC gives 0.737 m, as its cross term keeps the signs. Nor is SRSS always on the safe side: in the base shear the modes add, and it gives 778 kN for a true 1090 kN.',
        equations: [String.raw`r_{\text{CQC}} = \sqrt{r_1^2 + r_2^2 + 2\rho_{12}\,r_1 r_2}`],
      },
    ],
  },
];
