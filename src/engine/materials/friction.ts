import { defineLaw, FORCE, type Law } from './law';

/** A spring in series with a slider. Its state is the slip. */
export function slider(k: number, limit: number): Law {
  return {
    stateSize: 1,
    trial(d, committed, response) {
      const elastic = k * (d - committed[0]);
      const slips = Math.abs(elastic) > limit * (1 + 1e-12);
      const force = slips ? limit * Math.sign(elastic) : elastic;
      response.trialState[0] = slips ? d - force / k : committed[0];
      response.resultant = force;
      response.stored = force ** 2 / (2 * k);
      response.dissipated = limit * Math.abs(response.trialState[0] - committed[0]);
      return slips ? 0 : k;
    },
  };
}

export const friction = defineLaw({
  name: 'Coulomb friction',
  summary: 'It sticks with stiffness k until it slips.',
  badge: 'M-6 3.5L-5 -3.5H6L5 3.5Z',
  parameters: { slipForce: { label: 'Slip force', unit: FORCE, range: 'positive' } },
  slides: true,
  create: (k, { slipForce }) => slider(k, slipForce),
  strength: ({ slipForce }) => slipForce,
  start: ({ force }) => ({ slipForce: force }),
});
