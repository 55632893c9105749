/**
 * Shear waves that travel vertically through level layers on elastic rock. At depth z below the top of a layer,
 *
 *   u = A e^{i(ωt + kz)} + B e^{i(ωt − kz)},   k = ω √(ρ / G*)
 *
 * where A rises and B falls. The surface is free, so there A = B, and u and G* ∂u/∂z are continuous.
 * Each wave is carried only in the direction in which it decays, so no depth or frequency can overflow.
 */
import { clamp } from '../../math/scalars';
import {
  complex,
  complexVector,
  over,
  product,
  scaled,
  squareRoot,
  type Complex,
  type ComplexVector,
} from '../../math/complex/complex';
import { sumOf } from '../../math/lists';

export interface Material {
  density: number;
  /** In shear. */
  modulus: number;
  dampingRatio: number;
}

export interface Layer extends Material {
  thickness: number;
}

export interface Column<L extends Layer = Layer> {
  /** From the top. */
  layers: L[];
  rock: Material;
}

/** `within` is the motion A + B under the soil above; `outcrop` is 2A, as if that soil were taken away. */
export type MotionKind = 'outcrop' | 'within';

/** Udaka's G* = G (1 − 2ζ² + 2iζ√(1 − ζ²)), whose size is G at any damping. */
export function complexModulus(modulus: number, dampingRatio: number): Complex {
  const square = dampingRatio ** 2;
  return scaled(complex(1 - 2 * square, 2 * dampingRatio * Math.sqrt(1 - square)), modulus);
}

export const shearVelocityOf = ({ modulus, density }: Material) => Math.sqrt(modulus / density);

/** How long a wave takes to cross a layer. */
export const travelTime = (layer: Layer) => layer.thickness / shearVelocityOf(layer);

export const totalTravelTime = (layers: Layer[]) => sumOf(layers, travelTime);

/** √(ρG*): the stress that a wave carries for a unit of velocity. */
export const impedanceOf = ({ density, modulus, dampingRatio }: Material) =>
  squareRoot(complexModulus(density * modulus, dampingRatio));

/** The depth of the top of each layer, and then of the rock. */
export function interfaceDepths(layers: { thickness: number }[]): number[] {
  const depths = [0];
  layers.forEach(({ thickness }, i) => depths.push(depths[i] + thickness));
  return depths;
}

/** k / ω */
const slownessOf = (material: Material) => over(complex(material.density), impedanceOf(material));

/** e^{−ik·distance} at each frequency. */
function travel(slowness: Complex, distance: number, omegas: Float64Array): ComplexVector {
  const { re, im } = complexVector(omegas.length);
  for (let i = 0; i < omegas.length; i++) {
    const size = Math.exp(omegas[i] * distance * slowness.im);
    const phase = omegas[i] * distance * slowness.re;
    re[i] = size * Math.cos(phase);
    im[i] = -size * Math.sin(phase);
  }
  return { re, im };
}

/**
 * Crosses an interface of impedance ratio α, above which B/A = r. With d = (1 + α) + (1 − α) r, a rising wave
 * is multiplied by 2/d, and below the interface B/A = [(1 − α) + (1 + α) r] / d.
 */
function cross(alpha: Complex, r: ComplexVector) {
  const [transmitted, reflected] = [complexVector(r.re.length), complexVector(r.re.length)];
  for (let i = 0; i < r.re.length; i++) {
    const stressRe = alpha.re * (1 - r.re[i]) + alpha.im * r.im[i];
    const stressIm = alpha.im * (1 - r.re[i]) - alpha.re * r.im[i];
    const dRe = 1 + r.re[i] + stressRe;
    const dIm = r.im[i] + stressIm;
    const square = dRe ** 2 + dIm ** 2;
    transmitted.re[i] = (2 * dRe) / square;
    transmitted.im[i] = (-2 * dIm) / square;
    reflected.re[i] = 1 - (2 * (stressRe * dRe + stressIm * dIm)) / square;
    reflected.im[i] = (-2 * (stressIm * dRe - stressRe * dIm)) / square;
  }
  return { transmitted, reflected };
}

/** A at the top of the rock, for a unit input there. */
function incidentWave(reflected: ComplexVector, input: MotionKind): ComplexVector {
  const { re, im } = complexVector(reflected.re.length);
  if (input === 'outcrop') return { re: re.fill(1 / 2), im };
  for (let i = 0; i < re.length; i++) {
    const square = (1 + reflected.re[i]) ** 2 + reflected.im[i] ** 2;
    re[i] = (1 + reflected.re[i]) / square;
    im[i] = -reflected.im[i] / square;
  }
  return { re, im };
}

/**
 * The waves in a column whose input is the motion of this kind at the top of the rock. It gives transfer functions
 * from the input, one value for each frequency. A depth on an interface is in what lies below.
 */
export function waveField({ layers, rock }: Column, omegas: Float64Array, input: MotionKind) {
  const tops = interfaceDepths(layers);
  const slowness = layers.map(slownessOf);

  let ratio: ComplexVector = { re: omegas.map(() => 1), im: omegas.map(() => 0) };
  const downwards = layers.map((layer, m) => {
    const half = travel(slowness[m], layer.thickness / 2, omegas);
    const whole = product(half, half);
    const alpha = over(impedanceOf(layer), impedanceOf(layers.at(m + 1) ?? rock));
    const { transmitted, reflected } = cross(alpha, product(ratio, product(whole, whole)));
    const ratioAtTop = ratio;
    ratio = reflected;
    return { half, whole, transmitted, ratioAtTop };
  });

  const incident = incidentWave(ratio, input);
  let rising = incident;
  const waves = downwards
    .toReversed()
    .map(({ half, whole, transmitted, ratioAtTop }) => {
      const risingAtBase = product(rising, transmitted);
      rising = product(risingAtBase, whole);
      return { half, risingAtBase, fallingAtTop: product(rising, ratioAtTop) };
    })
    .reverse();

  const layerAt = (depth: number) => tops.findLastIndex((top) => top <= Math.max(0, depth));

  function wavesAt(m: number, depth: number): [rising: ComplexVector, falling: ComplexVector] {
    if (m === layers.length) return [incident, product(incident, ratio)];
    const { half, risingAtBase, fallingAtTop } = waves[m];
    const isMiddle = depth === tops[m] + layers[m].thickness / 2;
    return [
      product(risingAtBase, isMiddle ? half : travel(slowness[m], tops[m + 1] - depth, omegas)),
      product(fallingAtTop, isMiddle ? half : travel(slowness[m], depth - tops[m], omegas)),
    ];
  }

  /** Total motion over input motion: the same for displacement and acceleration. */
  function motionAt(depth: number, kind: MotionKind = 'within'): ComplexVector {
    const [A, B] = wavesAt(layerAt(depth), depth);
    const other = kind === 'within' ? B : A;
    const { re, im } = complexVector(omegas.length);
    for (let i = 0; i < re.length; i++) {
      re[i] = A.re[i] + other.re[i];
      im[i] = A.im[i] + other.im[i];
    }
    return { re, im };
  }

  /** ∂u/∂z, with z downwards, over input acceleration. The depth lies in the soil. */
  function strainAt(depth: number): ComplexVector {
    const m = Math.min(layerAt(depth), layers.length - 1);
    const [A, B] = wavesAt(m, depth);
    const s = slowness[m];
    // At ω = 0 the soil above moves as one, and the strain is its mass over G.
    const mass = sumOf(layers, ({ density, thickness }, j) => density * clamp(depth - tops[j], 0, thickness));
    const { re, im } = complexVector(omegas.length);
    for (let i = 0; i < re.length; i++) {
      // ik (A − B) / (−ω²)
      const x = A.re[i] - B.re[i];
      const y = A.im[i] - B.im[i];
      re[i] = omegas[i] === 0 ? mass / layers[m].modulus : (s.re * y + s.im * x) / omegas[i];
      im[i] = omegas[i] === 0 ? 0 : (s.im * y - s.re * x) / omegas[i];
    }
    return { re, im };
  }

  return { motionAt, strainAt };
}
