import type { Example } from '../../catalogue/example';
import { OSCILLATOR } from '../../scenario/examples/free-oscillator';
import { hht, newmark } from '../../scenario/examples/shorthand';

const { version, model, initial, time, watch } = OSCILLATOR;

export const STABILITY_EXAMPLES: Example[] = [
  {
    id: 'stability-map',
    summary: 'The stability region of any method, over two parameters or against ωΔt',
    scenario: {
      ...{ version, model, initial, time, watch },
      title: 'Stability maps',
      note: 'Wilson’s method is stable at any step from θ\u00a0=\u00a01.366 on. Drag its point below that, then choose another method below, or add damping.',
      methods: [{ scheme: 'wilson', theta: 1.4 }, newmark(1 / 6), hht(-0.1)],
      analysis: { kind: 'stability-map' },
    },
  },
];
