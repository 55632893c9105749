import { HARDENING, withHardening, YIELD_FORCE } from './hardening';
import { defineLaw, type Law } from './law';

/** After this many yield stretches in one direction, z is ±1 to round-off. */
const SATURATION = 60;

const [STRETCH, Z] = [0, 1];

/**
 * The force is limit · z, with dz/dx = 1 − |z|ⁿ (β sign(z dx) + 1 − β) and x the stretch in yield stretches.
 * RK4 follows z in pieces of a fixed length, so that the force is continuous in the stretch.
 */
function hystereticPart(k: number, limit: number, exponent: number, beta: number): Law {
  const yieldStretch = limit / k;
  const piece = 0.05 / exponent;
  // Along the motion: y = z · sign(dx).
  const rate = (y: number) => 1 - Math.abs(y) ** exponent * (y > 0 ? 1 : 1 - 2 * beta);
  return {
    stateSize: 2,
    trial(d, committed, response) {
      const sign = d < committed[STRETCH] ? -1 : 1;
      const travel = Math.abs(d - committed[STRETCH]) / yieldStretch;
      let y = sign * committed[Z];
      let work = Math.max(0, travel - SATURATION);
      for (let left = Math.min(travel, SATURATION); left > 0; left -= piece) {
        const h = Math.min(left, piece);
        const k1 = rate(y);
        const k2 = rate(y + (h / 2) * k1);
        const k3 = rate(y + (h / 2) * k2);
        work += h * (y + (h / 6) * (k1 + k2 + k3));
        y += (h / 6) * (k1 + 2 * k2 + 2 * k3 + rate(y + h * k3));
      }
      response.trialState[STRETCH] = d;
      response.trialState[Z] = sign * y;
      response.resultant = limit * sign * y;
      response.stored = (limit * yieldStretch * y * y) / 2;
      response.dissipated = limit * yieldStretch * (work + committed[Z] ** 2 / 2) - response.stored;
      return k * rate(y);
    },
  };
}

export const boucWen = defineLaw({
  name: 'Bouc–Wen',
  summary: 'A larger n sharpens the yield, and a larger β steepens unloading.',
  badge: 'M-7 4.5C-4 -3 -3 -3 7 -4.5C4 3 3 3 -7 4.5',
  parameters: {
    yieldForce: YIELD_FORCE,
    hardening: HARDENING,
    exponent: { label: 'Exponent n', range: { min: 1, max: 25 }, default: 2 },
    beta: { label: 'Shape β', range: { min: 0.1, max: 1 }, default: 0.5 },
  },
  create: (k, { exponent, beta, ...values }) =>
    withHardening(k, values, (stiffness, limit) => hystereticPart(stiffness, limit, exponent, beta)),
  strength: ({ yieldForce }) => yieldForce,
  start: ({ force, hardening }) => ({ yieldForce: force, hardening }),
});
