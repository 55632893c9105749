/**
 * The mean forces of bars and beams over a step. Their work is the change of the element's energy, and they are
 * in equilibrium in the shape halfway through the step, so a run conserves energy and both momenta.
 */
import { vectors } from '../../math/linalg/vector';
import { addOuter, type Averager, type ElementResponse } from './behaviour';
import { createSecant } from './secant';

/** An element's chord at its last response. */
export interface Chord {
  length: number;
  /** The rates of the length, and of the angle times the length. */
  lengthening: Float64Array;
  turning: Float64Array;
}

/** The discrete gradient of the length, (d₀ + d₁)/(l₀ + l₁) for the chord d. It lies along the chord halfway. */
function createMeanChord(chord: Chord, w2: number) {
  const { lengthening, turning } = chord;
  const [start, gradient] = vectors(2, lengthening.length);
  let startLength = 0;
  const mean = {
    gradient,
    /** l₀ + l₁ */
    lengths: 0,

    begin(): void {
      start.set(lengthening);
      startLength = chord.length;
    },

    /** Sets the response to that of an axial force N which does not change with q. */
    pull(N: number, response: ElementResponse): void {
      const { force, tangent } = response;
      mean.lengths = startLength + chord.length;
      for (let i = 0; i < gradient.length; i++) {
        gradient[i] = (startLength * start[i] + chord.length * lengthening[i]) / mean.lengths;
        force[i] = N * gradient[i];
      }
      addOuter(tangent.fill(0), N / mean.lengths, lengthening, lengthening);
      addOuter(tangent, N / mean.lengths, turning, turning);
      addOuter(tangent, -N / mean.lengths, gradient, lengthening);
      const size = Math.sqrt(gradient[1] ** 2 + gradient[w2] ** 2);
      response.cos = gradient[1] / size;
      response.sin = gradient[w2] / size;
    },
  };
  return mean;
}

/** `stiffness` is the slope of the axial force at the last response. */
export function barAverager(chord: Chord, stiffness: () => number): Averager {
  const mean = createMeanChord(chord, 3);
  const secant = createSecant();
  return {
    begin(_, { deformation, resultant, stored }) {
      mean.begin();
      secant.startAt(deformation, resultant, stored);
    },
    average(_, response) {
      secant.endAt(
        response.deformation,
        response.resultant,
        stiffness(),
        response.stored + response.dissipated,
      );
      mean.pull(secant.force, response);
      addOuter(response.tangent, secant.slope, mean.gradient, chord.lengthening);
      return secant.cancelled;
    },
  };
}

/** A beam's shallow arch. Its stretch is the chord's plus (swayBow · a² + bendBow · b²)/2. */
export interface Arch {
  readonly axialStiffness: number;
  readonly swayStiffness: number;
  readonly bendStiffness: number;
  readonly swayBow: number;
  readonly bendBow: number;
  /** At the last response, with the rates of a, of b and of the stretch. */
  a: number;
  b: number;
  readonly sway: Float64Array;
  readonly bend: Float64Array;
  readonly stretching: Float64Array;
}

const sinc = (x: number) => (x === 0 ? 1 : Math.sin(x) / x);

const sincSlope = (x: number) => (Math.abs(x) < 1e-4 ? -x / 3 : (Math.cos(x) - sinc(x)) / x);

/**
 * The energy is quadratic in the stretch, and that in a and b. So the means of N, a and b give an axial force and
 * end moments Mᵢ whose work is exact, Mᵢ working on the change δᵢ = Δθᵢ − Δφ of its end's rotation against the chord.
 *
 * A couple of end shears that turns with the chord works on 2 tan(Δφ/2), and not on Δφ. With Hᵢ = Mᵢ/sinc(δᵢ/2),
 *
 *   moment = Hᵢ cos(Δφ/2) sinc(Δθᵢ/2),   shear = Σ Hᵢ cos(Δθᵢ/2) / l̄,   across the bisector of the two chords
 *
 * do the same work as the Mᵢ. Each moment is the one that balances the shear, times tan(Δθᵢ/2)/(Δθᵢ/2). That factor
 * is common to the beams at a node, so it drops out where the node has no rotary inertia.
 */
export function beamAverager(chord: Chord, arch: Arch): Averager {
  const { lengthening, turning } = chord;
  const { axialStiffness, swayStiffness, bendStiffness, swayBow, bendBow, sway, bend, stretching } = arch;
  const mean = createMeanChord(chord, 4);
  const [start, across, along, shearRate] = vectors(4, 6);
  let [startA, startB, startN] = [0, 0, 0];

  return {
    begin(q, { resultant }) {
      mean.begin();
      start.set(q);
      [startA, startB, startN] = [arch.a, arch.b, resultant];
    },

    average(q, response) {
      const { force, tangent } = response;
      const N = (startN + response.resultant) / 2;
      const a = (startA + arch.a) / 2;
      const b = (startB + arch.b) / 2;
      mean.pull(N, response);
      addOuter(tangent, axialStiffness / 2, mean.gradient, stretching);

      const halfTurn = (q[3] - start[3] + q[5] - start[5]) / 4 - (arch.a - startA) / 2;
      const cos = Math.cos(halfTurn);
      const sin = Math.sin(halfTurn);
      const loadedSway = swayStiffness + swayBow * N;
      const loadedBend = bendStiffness + bendBow * N;
      let shear = 0;
      shearRate.fill(0);
      for (let row = 3, side = -1; row < 6; row += 2, side += 2) {
        const halfRotation = (q[row] - start[row]) / 2;
        const halfDelta = halfRotation - halfTurn;
        const divisor = sinc(halfDelta);
        const H = (loadedSway * a + side * loadedBend * b) / 2 / divisor;
        const forMoment = sinc(halfRotation);
        const forShear = Math.cos(halfRotation);
        const byStretch = axialStiffness * (swayBow * a + side * bendBow * b);
        const byDelta = H * sincSlope(halfDelta);
        force[row] = H * cos * forMoment;
        shear += H * forShear;
        for (let j = 0; j < 6; j++) {
          const momentRate =
            (loadedSway * sway[j] + side * loadedBend * bend[j] + byStretch * stretching[j]) / 4;
          const rate = (momentRate - (byDelta * (sway[j] + side * bend[j])) / 2) / divisor;
          tangent[6 * row + j] += (rate * cos - (H * sin * turning[j]) / (2 * chord.length)) * forMoment;
          shearRate[j] += rate * forShear;
        }
        tangent[7 * row] += (H * cos * sincSlope(halfRotation)) / 2;
        shearRate[row] -= (H * Math.sin(halfRotation)) / 2;
      }

      const meanLength = mean.lengths / 2;
      shear /= meanLength;
      for (let i = 0; i < 6; i++) {
        across[i] = cos * turning[i] + sin * lengthening[i];
        along[i] = cos * lengthening[i] - sin * turning[i];
        shearRate[i] = (shearRate[i] - (shear * lengthening[i]) / 2) / meanLength;
        force[i] -= shear * across[i];
      }
      addOuter(tangent, -1, across, shearRate);
      addOuter(tangent, shear / (2 * chord.length), along, turning);
      return 0;
    },
  };
}
