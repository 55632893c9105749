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
      note: 'Methods without damping ring behind the front. Set the Courant number to 1, where central difference is exact. Then try consistent mass.',
      ...loadedBar({ elements: 100, massMatrix: 'lumped' }),
      time: { step: 0.008, duration: 2 },
      methods: [{ scheme: 'central-difference' }, newmark(1 / 4), { scheme: 'bathe' }],
      watch: ['A.x'],
      analysis: { kind: 'waves' },
    },
  },
];
