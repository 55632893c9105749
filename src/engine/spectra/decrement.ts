/** Damping as it is measured from a free vibration. */

export interface Peak {
  time: number;
  value: number;
}

/**
 * The highest point of each swing to the positive side, from the parabola through three samples `dt` apart.
 * The first sample counts only if the motion starts there from rest, and the last one never does.
 */
export function positivePeaks(u: Float64Array, dt: number, startsAtRest: boolean): Peak[] {
  const tops: number[] = [];
  for (let k = 0; k < u.length; k++) {
    if (!(u[k] > 0)) continue;
    if (!(u[k - 1] > 0)) tops.push(k);
    else if (u[k] > u[tops[tops.length - 1]]) tops[tops.length - 1] = k;
  }
  return tops.flatMap((k) => {
    if (k === 0) return startsAtRest ? { time: 0, value: u[0] } : [];
    if (k === u.length - 1) return [];
    const [slope, bend] = [(u[k + 1] - u[k - 1]) / 2, u[k + 1] - u[k] + (u[k - 1] - u[k])];
    const shift = -slope / bend;
    return { time: (k + shift) * dt, value: u[k] + (slope * shift) / 2 };
  });
}

/** A decrement below this is the round-off of a run without damping. */
const NO_DECAY = 1e-9;

/**
 * From two peaks n cycles apart:
 *
 *   δ = ln(u₁ / u₂) / n,   ζ = δ / √(4π² + δ²) ≈ δ / 2π
 */
export function logarithmicDecrement(first: Peak, second: Peak, cycles: number) {
  const measured = Math.log(first.value / second.value) / cycles;
  const decrement = Math.abs(measured) < NO_DECAY ? 0 : measured;
  return {
    decrement,
    dampingRatio: decrement / Math.hypot(2 * Math.PI, decrement),
    approximateRatio: decrement / (2 * Math.PI),
    dampedPeriod: (second.time - first.time) / cycles,
  };
}

/** What those measurements give for a viscous oscillator, if it swings. */
export function viscousDecay(omega: number, zeta: number) {
  if (omega === 0 || zeta > 1 - 1e-9) return undefined;
  const root = Math.sqrt(1 - zeta ** 2);
  return { decrement: (2 * Math.PI * zeta) / root, dampedPeriod: (2 * Math.PI) / (omega * root) };
}
