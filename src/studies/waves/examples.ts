import type { Example } from '../../catalogue/example';
import { newmark } from '../../scenario/examples/shorthand';
import { loadedBar } from './bar';

export const WAVE_EXAMPLES: Example[] = [
  {
    id: 'waves',
    summary:
      'Wave propagation: spurious oscillations and numerical dispersion against the Courant (CFL) number',
    scenario: {
      version: 1,
      title: 'A wave in a bar',
      note: 'Dissipation calms the ringing behind the front, and widens the front. Set the Courant number to 1, where central difference is exact. Then try 1.85, where Noh–Bathe is at its best, and consistent mass.',
      ...loadedBar({ elements: 100, massMatrix: 'lumped' }),
      time: { step: 0.008, duration: 2 },
      methods: [
        { scheme: 'central-difference' },
        newmark(1 / 4),
        { scheme: 'bathe' },
        newmark(0.3025, 0.6),
        { scheme: 'noh-bathe' },
      ],
      watch: ['A.x'],
      analysis: { kind: 'waves' },
    },
    view: { pausedAt: 0.7 },
  },
];
