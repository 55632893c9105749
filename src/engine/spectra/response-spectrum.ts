/**
 * The peaks of an oscillator under a ground acceleration. It is stepped exactly from knot to knot of the
 * history, in parts short enough for a cubic through their ends to find a peak that lies between them.
 */
import { maxAbs } from '../../math/linalg/vector';
import { oscillatorStep } from '../modal/oscillator';
import { straightened } from '../loads/cubics';
import { evaluatePiece, type History } from '../loads/history';

/** With this many parts a period, the cubic is within 3·10⁻⁵ of the true peak. */
const PARTS_PER_PERIOD = 20;

/** An oscillator so much quicker than a piece is read at these parts alone, but for the ends of the piece. */
const MOST_PARTS = 400;

/** The largest size of the cubic with these end values and slopes, whose slope changes sign between them. */
export function peakBetween(start: number, end: number, startSlope: number, endSlope: number): number {
  const b = 3 * (end - start) - 2 * startSlope - endSlope;
  const c = 2 * (start - end) + startSlope + endSlope;
  let s = startSlope / (startSlope - endSlope);
  const corrected = s - (startSlope + s * (2 * b + 3 * c * s)) / (2 * b + 6 * c * s);
  if (corrected > 0 && corrected < 1) s = corrected;
  return Math.abs(start + s * (startSlope + s * (b + s * c)));
}

export function peakOfHistory(given: History, end: number): number {
  const history = straightened(given, end);
  const { omega, knots, values } = history;
  const sinePeak = omega * (Math.min(knots[1], end) - knots[0]) >= Math.PI ? 1 : 0;
  const ends = values.map((_, i) => evaluatePiece(history, i, Math.min(knots[i + 1], end), 0));
  return Math.max(maxAbs(values), maxAbs(ends), sinePeak);
}

/**
 * On a straight piece the response is a line plus a decaying swing, so it peaks in the first swing or the last.
 * This makes pieces of their own of both ends of a piece that is too long to resolve.
 */
function withEndsApart(history: History, end: number, period: number): History {
  const { omega, knots, values, rates } = history;
  const longest = (period * MOST_PARTS) / PARTS_PER_PERIOD;
  const stopOf = (i: number) => Math.min(knots[i + 1], end);
  let i = 0;
  while (i < values.length && stopOf(i) - knots[i] <= longest) i++;
  if (omega > 0 || i === values.length) return history;
  const starts = [...values.keys()].flatMap((piece) => {
    const length = stopOf(piece) - knots[piece];
    return (length > longest ? [0, 2 * period, length - 2 * period] : [0]).map((offset) => ({
      piece,
      offset,
    }));
  });
  return {
    omega,
    knots: Float64Array.from([
      ...starts.map(({ piece, offset }) => knots[piece] + offset),
      knots[values.length],
    ]),
    values: Float64Array.from(starts, ({ piece, offset }) => values[piece] + rates[piece] * offset),
    rates: Float64Array.from(starts, ({ piece }) => rates[piece]),
  };
}

/** A piece of the history in equal parts of length h, with the matrix `s` that steps over one. */
interface Division {
  /** In single precision, so that pieces which differ by the round-off of their knots share a division. */
  length: number;
  loadOmega: number;
  parts: number;
  h: number;
  s: Float64Array;
  /** Whether the parts are short enough for the cubic. */
  isResolved: boolean;
}

function divider(k: number, c: number, quickest: number) {
  const known = new Map<number, Division>();
  return (length: number, loadOmega: number): Division => {
    const key = Math.fround(length) * (loadOmega > 0 ? -1 : 1);
    let division = known.get(key);
    if (division) return division;
    // A whole period must not get one more part by round-off.
    const needed = Math.ceil(((1 - 1e-9) * (PARTS_PER_PERIOD * quickest * length)) / (2 * Math.PI));
    const parts = Math.min(needed, MOST_PARTS * Math.ceil(1 + loadOmega * length));
    const h = length / parts;
    const s = oscillatorStep(k, c, h, loadOmega);
    division = { length: Math.abs(key), loadOmega, parts, h, s, isResolved: parts === needed };
    known.set(key, division);
    return division;
  };
}

/**
 * The largest relative displacement and total acceleration, in the history's units. The history must have no
 * cubic pieces. It is followed up to `end`, and one period of free vibration after it counts too.
 */
export function oscillatorPeaks(history: History, end: number, period: number, ratio: number) {
  const { knots, values, rates } = withEndsApart(history, end, period);
  const omega = (2 * Math.PI) / period;
  const k = omega ** 2;
  const c = 2 * ratio * omega;
  const quickest = Math.max(omega * Math.max(1, 2 * ratio), history.omega);
  const divide = divider(k, c, quickest);
  let pieces = 0;
  while (pieces < values.length && knots[pieces] < end) pieces++;

  // No closure may capture these: it would move them from registers to the heap.
  let u = 0;
  let v = 0;
  let displacement = 0;
  let acceleration = 0;
  let division = divide(period, 0);
  for (let i = 0; i <= pieces; i++) {
    const isFree = i === pieces;
    const length = isFree ? period : Math.min(knots[i + 1], end) - knots[i];
    const loadOmega = isFree ? 0 : history.omega;
    if (Math.fround(length) !== division.length || loadOmega !== division.loadOmega)
      division = divide(length, loadOmega);
    const { parts, h, s, isResolved } = division;
    let p = isFree ? 0 : -values[i];
    let dp = isFree ? 0 : -rates[i];
    let force = k * u + c * v;
    let forceRate = k * v + c * (p - force);
    for (let part = 0; part < parts; part++) {
      const nextU = s[0] * u + s[1] * v + s[2] * p + s[3] * dp;
      const nextV = s[4] * u + s[5] * v + s[6] * p + s[7] * dp;
      const nextP = s[10] * p + s[11] * dp;
      dp = s[14] * p + s[15] * dp;
      const nextForce = k * nextU + c * nextV;
      const nextForceRate = k * nextV + c * (nextP - nextForce);
      if (Math.abs(nextU) > displacement) displacement = Math.abs(nextU);
      if (Math.abs(nextForce) > acceleration) acceleration = Math.abs(nextForce);
      if (isResolved && v * nextV < 0)
        displacement = Math.max(displacement, peakBetween(u, nextU, h * v, h * nextV));
      if (isResolved && forceRate * nextForceRate < 0)
        acceleration = Math.max(
          acceleration,
          peakBetween(force, nextForce, h * forceRate, h * nextForceRate),
        );
      u = nextU;
      v = nextV;
      p = nextP;
      force = nextForce;
      forceRate = nextForceRate;
    }
  }
  return { displacement, acceleration };
}
