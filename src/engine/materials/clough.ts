/**
 * Clough and Johnston's peak-oriented law (1966), on a multilinear backbone. From zero force it reloads towards the
 * furthest point that it has reached on that side, so it softens with every larger cycle. After a partial unloading
 * it first returns along the unloading line, as Mahin and Bertero proposed (1976).
 *
 * Here x and y are the stretch and the force over those at yield, with their signs turned so that x grows.
 */
import { YIELD_FORCE } from './hardening';
import { defineLaw, type Law, type Points } from './law';

/** The state. The last two have one entry for each side: how far past yield it has been, and where its reloading began. */
const [STRETCH, FORCE, SOFTENING, PAST_YIELD, ORIGIN] = [0, 1, 2, 3, 5];

const sideOf = (sign: number) => +(sign < 0);

function peakOriented(k: number, yieldForce: number, backbone: Points, degradation: number): Law {
  const corners: Points = [[1, 1], ...backbone];
  const yieldStretch = yieldForce / k;

  /** The piece of the backbone that runs on from x ≥ 1. Past the last corner it is level. */
  function pieceAt(x: number) {
    const i = corners.findLastIndex(([corner]) => corner <= x);
    const [[x0, y0], [end, y1] = [Infinity, y0]] = corners.slice(i, i + 2);
    const slope = (y1 - y0) / (end - x0);
    return { y: y0 + slope * (x - x0), slope, end };
  }

  /** It is never below the secant, or a loop would give out energy. */
  const unloadingSlope = (peak: number) => Math.max(peak ** -degradation, pieceAt(peak).y / peak);
  const unloadingSlopeOf = (state: Float64Array) =>
    unloadingSlope(1 + state[PAST_YIELD + sideOf(state[FORCE])]);
  const storedIn = (state: Float64Array) => state[FORCE] ** 2 / (2 * unloadingSlopeOf(state));

  return {
    stateSize: 7,
    trial(d, committed, response) {
      const state = response.trialState;
      state.set(committed);
      const sign = d / yieldStretch < committed[STRETCH] ? -1 : 1;
      const [side, target] = [sideOf(sign), (sign * d) / yieldStretch];
      let [x, y, slope, work] = [
        sign * committed[STRETCH],
        sign * committed[FORCE],
        1 - committed[SOFTENING],
        0,
      ];

      /** Goes along a line up to its end, or to the target if that comes first. Tells whether it got to the end. */
      function advance(lineSlope: number, end: number): boolean {
        const length = Math.min(end, target) - x;
        if (length > 0) {
          slope = lineSlope;
          work += length * (y + (slope * length) / 2);
          [x, y] = [Math.min(end, target), y + slope * length];
        }
        return end <= target;
      }

      const back = unloadingSlopeOf(committed);
      if (y < 0 && advance(back, x - y / back)) y = 0;
      if (y >= 0) {
        if (y === 0) state[ORIGIN + side] = x;
        const [origin, peak] = [state[ORIGIN + side], 1 + committed[PAST_YIELD + side]];
        const [returning, reloading] = [unloadingSlope(peak), pieceAt(peak).y / (peak - origin)];
        const below = reloading * (x - origin) - y;
        if (returning > reloading) advance(returning, Math.min(x + below / (returning - reloading), peak));
        advance(reloading, peak);
        while (x < target) advance(pieceAt(x).slope, pieceAt(x).end);
        state[PAST_YIELD + side] = Math.max(peak, x) - 1;
      }

      state[STRETCH] = sign * target;
      state[FORCE] = sign * y;
      state[SOFTENING] = 1 - slope;
      response.resultant = yieldForce * sign * y;
      response.stored = yieldForce * yieldStretch * storedIn(state);
      response.dissipated = yieldForce * yieldStretch * (work + storedIn(committed)) - response.stored;
      return k * slope;
    },
    unload: (state) => void (state[SOFTENING] = 1 - unloadingSlopeOf(state)),
  };
}

export const clough = defineLaw({
  name: 'Clough',
  summary:
    'It reloads towards its furthest point so far. A point of the backbone is a stretch and a force, as multiples of those at yield. A larger α softens unloading.',
  badge: 'M-7 4L-4 0L7 -4L4 0Z',
  parameters: {
    yieldForce: YIELD_FORCE,
    degradation: { label: 'Unloading exponent α', range: { min: 0, max: 1 }, default: 0 },
    backbone: { label: 'Backbone after yield', range: 'points', default: [] },
  },
  create: (k, { yieldForce, backbone, degradation }) => peakOriented(k, yieldForce, backbone, degradation),
  strength: ({ yieldForce }) => yieldForce,
  start: ({ force }) => ({ yieldForce: force, backbone: [[3, 1.2]] }),
});
