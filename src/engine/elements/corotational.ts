/**
 * Bars and beams under large displacements. Each measures its strain in axes that follow its chord, so a rigid
 * motion strains nothing. The coordinates lie along (s) and across (w) the element as it was drawn.
 */
import { vectors } from '../../math/linalg/vector';
import type { Law } from '../materials/law';
import { addOuter, type ElementResponse, type Behaviour } from './behaviour';
import { barAverager, beamAverager, type Arch } from './corotational-mean';
import { FLEXURE } from './matrices';

export const STRAINS = ['engineering', 'green', 'logarithmic'] as const;

export type Strain = (typeof STRAINS)[number];

/** The chord of an element whose first coordinates are (s₁, s₂), and whose w₁ and w₂ are at the given places. */
function createChord(L: number, size: number, w1: number, w2: number) {
  // The rates of the length, and of the angle times the length.
  const [lengthening, turning] = vectors(2, size);
  const chord = { lengthening, turning, length: L, elongation: 0, follow };
  function follow(q: Float64Array, response: ElementResponse): void {
    const ds = q[1] - q[0];
    const dw = q[w2] - q[w1];
    chord.length = Math.sqrt((L + ds) ** 2 + dw * dw);
    // Unlike length − L, this keeps its digits when the strain is small.
    chord.elongation = (ds * (2 * L + ds) + dw * dw) / (chord.length + L);
    const cos = (response.cos = (L + ds) / chord.length);
    const sin = (response.sin = dw / chord.length);
    lengthening[1] = turning[w2] = cos;
    lengthening[0] = turning[w1] = -cos;
    lengthening[w2] = turning[0] = sin;
    lengthening[w1] = turning[1] = -sin;
  }
  return chord;
}

/** Coordinates (s₁, s₂, w₁, w₂). The law sees L times the strain, and gives the force conjugate to that. */
export function corotationalBar(L: number, law: Law, strain: Strain): Behaviour {
  const chord = createChord(L, 4, 2, 3);
  let stiffness = 0;
  return {
    stateSize: law.stateSize,
    hasLoop: true,
    across: [2, 3],
    unload: law.unload,
    averager: () => barAverager(chord, () => stiffness),
    respond(q, committed, response) {
      chord.follow(q, response);
      const { length, elongation, lengthening, turning } = chord;
      // The stretch, and its first and second derivative by the length.
      let stretch = elongation;
      let rate = 1;
      let curvature = 0;
      if (strain === 'green') {
        stretch = (elongation * (length + L)) / (2 * L);
        rate = length / L;
        curvature = 1 / L;
      } else if (strain === 'logarithmic') {
        stretch = L * Math.log1p(elongation / L);
        rate = L / length;
        curvature = -rate / length;
      }
      const slope = law.trial(stretch, committed, response);
      const N = response.resultant * rate;
      for (let i = 0; i < 4; i++) response.force[i] = N * lengthening[i];
      stiffness = slope * rate * rate + response.resultant * curvature;
      addOuter(response.tangent.fill(0), stiffness, lengthening, lengthening);
      addOuter(response.tangent, N / length, turning, turning);
      response.deformation = elongation;
      response.resultant = N;
    },
  };
}

/** Where a cubic is within a few per cent: in Euler loads of the element, and in radians against its chord. */
const CUBIC_RANGE = { compression: 0.25, rotation: 0.5 };

/**
 * Coordinates (s₁, s₂, w₁, θ₁, w₂, θ₂). Against its chord the beam is a shallow arch. With a the mean of the ends'
 * rotations against the chord and b half their difference, its cubic is longer than the chord by L (a²/10 + b²/6).
 * That counts in the stretch, and gives the geometric stiffness inside the element. Where the beam also shears,
 * only the share `bent` of a bows it.
 */
export function corotationalBeam(L: number, EA: number, EI: number, bent = 1): Behaviour {
  const chord = createChord(L, 6, 2, 4);
  // The rates of a, of b and of the stretch.
  const [sway, stretching] = vectors(2, 6);
  const bend = Float64Array.of(0, 0, 0, -0.5, 0, 0.5);
  const [swayStiffness, bendStiffness] = [(bent * FLEXURE.sway * EI) / L, (FLEXURE.bend * EI) / L];
  const bow = bent ** 2;
  const eulerLoad = (Math.PI ** 2 * EI) / L ** 2;
  const arch: Arch = {
    axialStiffness: EA / L,
    swayStiffness,
    bendStiffness,
    swayBow: (bow * L) / 5,
    bendBow: L / 3,
    a: 0,
    b: 0,
    sway,
    bend,
    stretching,
  };
  return {
    stateSize: 0,
    across: [2, 4],
    averager: () => beamAverager(chord, arch),
    respond(q, _, response) {
      chord.follow(q, response);
      const { length, elongation, lengthening, turning } = chord;
      const { cos, sin } = response;
      // Only the angle between the ends and the chord is formed, which stays small through any number of turns.
      const meanSin = Math.sin((q[3] + q[5]) / 2);
      const meanCos = Math.cos((q[3] + q[5]) / 2);
      const a = (arch.a = Math.atan2(meanSin * cos - meanCos * sin, meanCos * cos + meanSin * sin));
      const b = (arch.b = (q[5] - q[3]) / 2);
      const stretch = elongation + L * ((bow * a * a) / 10 + (b * b) / 6);
      const N = (EA / L) * stretch;
      for (let i = 0; i < 6; i++) {
        sway[i] = Math.abs(bend[i]) - turning[i] / length;
        stretching[i] = lengthening[i] + L * ((bow * a * sway[i]) / 5 + (b * bend[i]) / 3);
        response.force[i] = N * stretching[i] + swayStiffness * a * sway[i] + bendStiffness * b * bend[i];
      }
      const loadedSway = swayStiffness + (bow * N * L) / 5;
      const tangent = response.tangent.fill(0);
      addOuter(tangent, EA / L, stretching, stretching);
      addOuter(tangent, loadedSway, sway, sway);
      addOuter(tangent, bendStiffness + (N * L) / 3, bend, bend);
      addOuter(tangent, N / length, turning, turning);
      addOuter(tangent, (loadedSway * a) / length ** 2, lengthening, turning);
      addOuter(tangent, (loadedSway * a) / length ** 2, turning, lengthening);
      response.stored = (N * stretch + swayStiffness * a * a + bendStiffness * b * b) / 2;
      response.deformation = stretch;
      response.resultant = N;
      response.coarseness = Math.max(
        Math.sqrt(Math.max(-N, 0) / eulerLoad / CUBIC_RANGE.compression),
        (Math.abs(a) + Math.abs(b)) / CUBIC_RANGE.rotation,
      );
    },
  };
}
