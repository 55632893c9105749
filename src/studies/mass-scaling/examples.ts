import type { Example } from '../../catalogue/example';

const piece = (from: string, to: string, divisions: number) =>
  ({ from, to, section: 'bar', type: 'truss', divisions }) as const;

export const MASS_SCALING_EXAMPLES: Example[] = [
  {
    id: 'mass-scaling',
    summary: 'One short element sets the explicit step. Conventional and selective mass scaling lengthen it.',
    scenario: {
      version: 1,
      title: 'A bar with one short element',
      note: 'Fifty elements are 1\u00a0m long, and one is 0.02\u00a0m. Waves travel at 1\u00a0m/s. Scaling the short one adds much mass. Try selective scaling, or a shorter target.',
      model: {
        kind: 'frame',
        massMatrix: 'lumped',
        nodes: [
          { id: 'A', x: 0, y: 0, fix: ['x', 'y'] },
          { id: 'B', x: 25, y: 0, fix: ['y'] },
          { id: 'C', x: 25.02, y: 0, fix: ['y'] },
          { id: 'D', x: 50.02, y: 0, fix: ['y'] },
        ],
        sections: [{ id: 'bar', E: 1, A: 1, I: 1, density: 1 }],
        members: [piece('A', 'B', 25), piece('B', 'C', 1), piece('C', 'D', 25)],
      },
      loads: [{ at: 'D.x', scale: 0.001, history: { kind: 'half-sine', duration: 100 } }],
      time: { step: 0.125, duration: 600 },
      methods: [{ scheme: 'central-difference' }],
      watch: ['D.x'],
      analysis: { kind: 'mass-scaling', targetStep: 0.9 },
    },
  },
];
