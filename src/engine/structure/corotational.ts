/**
 * Bars and beams under large displacements. Each measures its strain in axes that follow its chord, so a rigid
 * motion strains nothing. The coordinates lie along (s) and across (w) the element as it was drawn.
 */
import { vectors } from '../linalg/vector';
import { addOuter, type Behaviour } from './behaviour';
import { LAW_MEMORY, type Law } from './laws';

export const STRAINS = ['engineering', 'green', 'logarithmic'] as const;

export type Strain = (typeof STRAINS)[number];

/** The chord of an element whose first coordinates are (s₁, s₂), and whose w₁ and w₂ are at the given places. */
function createChord(L: number, size: number, w1: number, w2: number) {
  // The rates of the length, and of the angle times the length.
  const [lengthening, turning] = vectors(2, size);
  const chord = { lengthening, turning, length: L, elongation: 0, cos: 1, sin: 0, follow };
  function follow(q: Float64Array): void {
    const ds = q[1] - q[0];
    const dw = q[w2] - q[w1];
    chord.length = Math.sqrt((L + ds) ** 2 + dw * dw);
    // Unlike length − L, this keeps its digits when the strain is small.
    chord.elongation = (ds * (2 * L + ds) + dw * dw) / (chord.length + L);
    const cos = (chord.cos = (L + ds) / chord.length);
    const sin = (chord.sin = dw / chord.length);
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
  return {
    memorySize: LAW_MEMORY,
    respond(q, remembered, answer) {
      chord.follow(q);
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
      const slope = law(stretch, remembered, answer);
      const N = answer.resultant * rate;
      for (let i = 0; i < 4; i++) answer.force[i] = N * lengthening[i];
      const stiffness = slope * rate * rate + answer.resultant * curvature;
      addOuter(answer.tangent.fill(0), stiffness, lengthening, lengthening);
      addOuter(answer.tangent, N / length, turning, turning);
      answer.deformation = elongation;
      answer.resultant = N;
    },
  };
}

/** Coordinates (s₁, s₂, w₁, θ₁, w₂, θ₂). Against its chord the beam is linear. */
export function corotationalBeam(L: number, EA: number, EI: number): Behaviour {
  const chord = createChord(L, 6, 2, 4);
  // The rates of the mean of the ends' rotations against the chord, and of half their difference.
  const sway = new Float64Array(6);
  const bend = Float64Array.of(0, 0, 0, -0.5, 0, 0.5);
  const [swayStiffness, bendStiffness] = [(12 * EI) / L, (4 * EI) / L];
  return {
    memorySize: 0,
    respond(q, _, answer) {
      chord.follow(q);
      const { length, elongation, cos, sin, lengthening, turning } = chord;
      // Only the angle between the ends and the chord is formed, which stays small through any number of turns.
      const meanSin = Math.sin((q[3] + q[5]) / 2);
      const meanCos = Math.cos((q[3] + q[5]) / 2);
      const swayAngle = Math.atan2(meanSin * cos - meanCos * sin, meanCos * cos + meanSin * sin);
      const bendAngle = (q[5] - q[3]) / 2;
      const N = (EA / L) * elongation;
      const swayMoment = swayStiffness * swayAngle;
      const bendMoment = bendStiffness * bendAngle;
      for (let i = 0; i < 6; i++) {
        sway[i] = Math.abs(bend[i]) - turning[i] / length;
        answer.force[i] = N * lengthening[i] + swayMoment * sway[i] + bendMoment * bend[i];
      }
      const tangent = answer.tangent.fill(0);
      addOuter(tangent, EA / L, lengthening, lengthening);
      addOuter(tangent, swayStiffness, sway, sway);
      addOuter(tangent, bendStiffness, bend, bend);
      addOuter(tangent, N / length, turning, turning);
      addOuter(tangent, swayMoment / length ** 2, lengthening, turning);
      addOuter(tangent, swayMoment / length ** 2, turning, lengthening);
      answer.stored = (N * elongation + swayMoment * swayAngle + bendMoment * bendAngle) / 2;
    },
  };
}
