/** Element matrices. A beam's bending coordinates are (w₁, θ₁, w₂, θ₂), with a cubic w. */
import type { SparseVector } from '../../math/linalg/vector';
import { createLaw, initialStiffness, type LawSpec } from '../materials/registry';
import type { Element } from '../structure/assembly';
import { lawBehaviour } from './behaviour';
import { sumOf } from '../../math/lists';
import { gaussPoints } from '../../math/quadrature';

export type MassMatrix = 'consistent' | 'lumped';

const scaled = (scale: number, rows: number[][]) => rows.map((row) => row.map((entry) => scale * entry));

// prettier-ignore
const difference = (scale: number) => scaled(scale, [
  [ 1, -1],
  [-1,  1],
]);

export function pointMass(coordinate: SparseVector, mass: number): Element {
  return { coordinates: [coordinate], M: [[mass]] };
}

export interface Spring {
  stiffness: number;
  damping: number;
  law?: LawSpec;
  rayleigh?: Rayleigh;
}

/** A spring and a dashpot side by side. */
export function link(from: SparseVector, to: SparseVector, { stiffness, damping, law }: Spring): Element {
  return {
    coordinates: [from, to],
    K: difference(initialStiffness(stiffness, law)),
    C: difference(damping),
    behaviour: law && lawBehaviour(createLaw(stiffness, law)),
  };
}

/** A displacement that varies linearly between two ends. */
export function bar(ends: SparseVector[], stiffness: number, mass: number, kind: MassMatrix): Element {
  const [own, shared] = kind === 'lumped' ? [mass / 2, 0] : [mass / 3, mass / 6];
  // prettier-ignore
  return { coordinates: ends, K: difference(stiffness), M: [[own, shared], [shared, own]] };
}

/**
 * With a the mean of the ends' rotations against the chord and b half their difference, a beam stores
 *
 *   (EI / 2L) (sway · a² + bend · b²)
 */
export const FLEXURE = { sway: 12, bend: 4 };

/** `bent` is the share of its sway that comes from bending and not from shear: 1/(1 + Φ), with Φ = 12 EI/(G Aₛ L²). */
function bendingStiffness(EI: number, L: number, bent = 1): number[][] {
  // The rates of a and of b, by (w₁/L, θ₁, w₂/L, θ₂).
  const a = [1, 0.5, -1, 0.5];
  const b = [0, -0.5, 0, 0.5];
  const arms = [1, L, 1, L];
  const entry = (i: number, j: number) =>
    (EI / L ** 3) * ((bent * FLEXURE.sway * a[i] * a[j] + FLEXURE.bend * b[i] * b[j]) * arms[i] * arms[j]);
  return arms.map((_, i) => arms.map((_, j) => entry(i, j)));
}

/** The deflection and the cross-section's rotation at the fraction s of an element, for a unit of each coordinate. */
export function bendingShapes(s: number, L: number, bent = 1): Record<'across' | 'turn', number[]> {
  const a = [1 / L, 0.5, -1 / L, 0.5];
  const b = [0, -0.5, 0, 0.5];
  return {
    across: [1 - s, 0, s, 0].map((chord, i) => chord + L * s * (1 - s) * (bent * (1 - 2 * s) * a[i] - b[i])),
    turn: [0, 1 - s, 0, s].map((mean, i) => mean - 6 * bent * s * (1 - s) * a[i]),
  };
}

/** Timoshenko's beam. Its consistent mass includes `rotary`, the element's ρ I L. */
export function shearFlexible(
  element: Element,
  EI: number,
  L: number,
  bent: number,
  [mass, rotary]: number[],
): Element {
  const points = gaussPoints(0, 1).map(([s, weight]) => ({ weight, ...bendingShapes(s, L, bent) }));
  const entry = (i: number, j: number) =>
    sumOf(
      points,
      ({ weight, across, turn }) => weight * (mass * across[i] * across[j] + rotary * turn[i] * turn[j]),
    );
  const K = bendingStiffness(EI, L, bent);
  return {
    ...element,
    K,
    M: mass + rotary > 0 ? K.map((row, i) => row.map((_, j) => entry(i, j))) : element.M,
  };
}

// prettier-ignore
export function bending(
  coordinates: SparseVector[], EI: number, L: number, mass: number, kind: MassMatrix,
): Element {
  const M = kind === 'lumped'
    ? scaled(mass / 2, [[1, 0, 0, 0], [0, 0, 0, 0], [0, 0, 1, 0], [0, 0, 0, 0]])
    : scaled(mass / 420, [
        [    156,     22 * L,      54,    -13 * L],
        [ 22 * L,  4 * L * L,  13 * L, -3 * L * L],
        [     54,     13 * L,     156,    -22 * L],
        [-13 * L, -3 * L * L, -22 * L,  4 * L * L],
      ]);
  return { coordinates, K: bendingStiffness(EI, L), M };
}

/** Two elements that share no coordinates, as one. */
export function joined(first: Element, second: Element): Element {
  const [before, after] = [first, second].map(({ coordinates }) => coordinates.map(() => 0));
  const stack = (name: 'M' | 'C' | 'K') =>
    (first[name] ?? second[name]) && [
      ...before.map((_, i) => [...(first[name]?.[i] ?? before), ...after]),
      ...after.map((_, i) => [...before, ...(second[name]?.[i] ?? after)]),
    ];
  return {
    coordinates: [...first.coordinates, ...second.coordinates],
    M: stack('M'),
    C: stack('C'),
    K: stack('K'),
  };
}

export interface Rayleigh {
  mass?: number;
  stiffness?: number;
}

/** Adds mass · M + stiffness · K to an element's own damping. */
export function withRayleigh(element: Element, { mass = 0, stiffness = 0 }: Rayleigh = {}): Element {
  if (mass === 0 && stiffness === 0) return element;
  const { coordinates, M, C, K } = element;
  const entry = (i: number, j: number) =>
    (C?.[i][j] ?? 0) + mass * (M?.[i][j] ?? 0) + stiffness * (K?.[i][j] ?? 0);
  return { ...element, C: coordinates.map((_, i) => coordinates.map((_, j) => entry(i, j))) };
}

/** With constraints in the place of its stiffness on the coordinates that they name. */
export function madeRigid(element: Element, constraints: number[][]): Element {
  const { K = [] } = element;
  const isNamed = (i: number) => constraints.some((row) => row[i] !== 0);
  const part = (isRigid: boolean) =>
    K.map((row, i) => row.map((entry) => (isNamed(i) === isRigid ? entry : 0)));
  return { ...element, K: part(false), rigid: { constraints, K: part(true) } };
}
