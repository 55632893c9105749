/**
 * The peaks of an oscillator under a ground acceleration. It is stepped exactly from knot to knot of the
 * history, in parts short enough for a cubic through their ends to find a peak that lies between them.
 */
import { maxAbs } from '../linalg/vector';
import { oscillatorStep } from '../modal/oscillator';
import { evaluatePiece, type History } from '../structure/history';

/** With this many parts a period, the cubic is within 3·10⁻⁵ of the true peak. */
const PARTS_PER_PERIOD = 20;

/** An oscillator so much quicker than a piece follows it statically, and is read at these parts alone. */
const MOST_PARTS = 400;

/** The largest size of the cubic with these end values and slopes, whose slope changes sign between them. */
function peakBetween(start: number, end: number, startSlope: number, endSlope: number): number {
  const b = 3 * (end - start) - 2 * startSlope - endSlope;
  const c = 2 * (start - end) + startSlope + endSlope;
  let s = startSlope / (startSlope - endSlope);
  const corrected = s - (startSlope + s * (2 * b + 3 * c * s)) / (2 * b + 6 * c * s);
  if (corrected > 0 && corrected < 1) s = corrected;
  return Math.abs(start + s * (startSlope + s * (b + s * c)));
}

export function peakOfHistory(history: History, end: number): number {
  const { omega, knots, values } = history;
  const sinePeak = omega * (Math.min(knots[1], end) - knots[0]) >= Math.PI ? 1 : 0;
  const ends = values.map((_, i) => evaluatePiece(history, i, Math.min(knots[i + 1], end), 0));
  return Math.max(maxAbs(values), maxAbs(ends), sinePeak);
}

/**
 * The largest relative displacement and total acceleration, in the history's units. The history is followed up
 * to `end`, and one period of free vibration after it counts too.
 */
export function oscillatorPeaks(history: History, end: number, period: number, ratio: number) {
  const omega = (2 * Math.PI) / period;
  const [k, c] = [omega ** 2, 2 * ratio * omega];
  const quickest = Math.max(omega * Math.max(1, 2 * ratio), history.omega);
  const matrices = new Map<number, Float64Array>();
  let [u, v, displacement, acceleration] = [0, 0, 0, 0];

  function follow(length: number, load: number, loadRate: number, loadOmega: number): void {
    const needed = Math.ceil((PARTS_PER_PERIOD * quickest * length) / (2 * Math.PI));
    const parts = Math.min(needed, MOST_PARTS * Math.ceil(1 + loadOmega * length));
    const h = length / parts;
    // Lengths that differ by the round-off of the knots share a matrix.
    const key = Math.fround(h) * (loadOmega > 0 ? -1 : 1);
    let s = matrices.get(key);
    if (!s) matrices.set(key, (s = oscillatorStep(k, c, h, loadOmega)));
    // Copies that stay in registers, which the closure's own variables do not.
    let q = u,
      rate = v,
      p = load,
      dp = loadRate,
      peakU = displacement,
      peakA = acceleration;
    let force = k * q + c * rate;
    let forceRate = k * rate + c * (p - force);
    for (let part = 0; part < parts; part++) {
      const nextQ = s[0] * q + s[1] * rate + s[2] * p + s[3] * dp;
      const nextRate = s[4] * q + s[5] * rate + s[6] * p + s[7] * dp;
      const nextP = s[10] * p + s[11] * dp;
      dp = s[14] * p + s[15] * dp;
      const nextForce = k * nextQ + c * nextRate;
      const nextForceRate = k * nextRate + c * (nextP - nextForce);
      if (Math.abs(nextQ) > peakU) peakU = Math.abs(nextQ);
      if (Math.abs(nextForce) > peakA) peakA = Math.abs(nextForce);
      if (parts === needed && rate * nextRate < 0)
        peakU = Math.max(peakU, peakBetween(q, nextQ, h * rate, h * nextRate));
      if (parts === needed && forceRate * nextForceRate < 0)
        peakA = Math.max(peakA, peakBetween(force, nextForce, h * forceRate, h * nextForceRate));
      q = nextQ;
      rate = nextRate;
      p = nextP;
      force = nextForce;
      forceRate = nextForceRate;
    }
    u = q;
    v = rate;
    displacement = peakU;
    acceleration = peakA;
  }

  const { knots, values, rates } = history;
  for (let i = 0; i < values.length && knots[i] < end; i++)
    follow(Math.min(knots[i + 1], end) - knots[i], -values[i], -rates[i], history.omega);
  follow(period, 0, 0, 0);
  return { displacement, acceleration };
}
