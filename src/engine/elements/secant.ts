/**
 * The mean force of a spring over a step: the work that it takes, over its change of stretch. That quotient loses
 * its digits as the change vanishes, so it is formed as a correction to the trapezoidal rule, less its round-off.
 */

/** A difference of terms whose magnitudes add up to `size`, less what may be their round-off. */
export function beyondRoundOff(difference: number, size: number): number {
  return Math.sign(difference) * Math.max(0, Math.abs(difference) - 4 * Number.EPSILON * size);
}

export function createSecant() {
  let [startStretch, startForce, startEnergy] = [0, 0, 0];
  const secant = {
    force: 0,
    /** Of that force, by the stretch at the step's end. */
    slope: 0,
    /** The size of the terms that cancel in it, as a force. */
    cancelled: 0,

    startAt(stretch: number, force: number, stored: number): void {
      startStretch = stretch;
      startForce = force;
      startEnergy = stored;
    },

    /** `energy` is what the spring stores at the end, plus what it has dissipated on the way. */
    endAt(stretch: number, force: number, slope: number, energy: number): void {
      const change = stretch - startStretch;
      const trapezoid = (startForce + force) / 2;
      const size =
        Math.abs(startEnergy) +
        Math.abs(energy) +
        (Math.abs(startForce) + Math.abs(force)) * (Math.abs(startStretch) + Math.abs(stretch));
      const missed = change === 0 ? 0 : beyondRoundOff(energy - startEnergy - trapezoid * change, size);
      secant.force = missed === 0 ? trapezoid : trapezoid + missed / change;
      secant.slope = missed === 0 ? slope / 2 : (force - secant.force) / change;
      secant.cancelled = missed === 0 ? 0 : size / Math.abs(change);
    },
  };
  return secant;
}
