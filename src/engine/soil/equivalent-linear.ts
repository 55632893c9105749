/**
 * The equivalent-linear method: solve with constant properties, read new ones off the soil's curves at a share
 * of the peak strain, and repeat until they no longer change.
 */
import { maxAbs } from '../../math/linalg/vector';
import {
  interfaceDepths,
  totalTravelTime,
  waveField,
  type Column,
  type Layer,
  type MotionKind,
} from './column';
import { stateAt, type SoilCurve, type SoilState } from './curves';
import {
  leftRinging,
  paddedLength,
  toFrequency,
  toTime,
  type FourierSpectrum,
  type Samples,
} from '../../math/fourier';

export interface IterationSettings {
  /** Effective strain over peak strain. */
  strainRatio: number;
  /** On the relative change of any modulus or damping. */
  tolerance: number;
  maxIterations: number;
}

/** One linear solution. */
export interface Iteration {
  /** What it assumed. */
  states: SoilState[];
  /** What it found. */
  peakStrains: number[];
  /** The largest relative difference between what it assumed and what its strains call for. */
  change: number;
}

const relativeChange = (a: number, b: number) => (a === b ? 0 : Math.abs(a - b) / Math.max(a, b));

/** For any model: `solve` gives the peak strain of each part, and part i follows `curves[i]`. */
export function iterateOnCurves(
  curves: SoilCurve[],
  solve: (states: SoilState[], index: number) => number[],
  { strainRatio, tolerance, maxIterations }: IterationSettings,
  start = curves.map((curve) => stateAt(curve, 0)),
): { iterations: Iteration[]; isConverged: boolean } {
  const iterations: Iteration[] = [];
  for (let states = start; iterations.length < maxIterations;) {
    const peakStrains = solve(states, iterations.length);
    const next = curves.map((curve, i) => stateAt(curve, strainRatio * peakStrains[i]));
    const change = maxAbs(
      states.flatMap(({ modulusRatio, dampingRatio }, i) => [
        relativeChange(modulusRatio, next[i].modulusRatio),
        relativeChange(dampingRatio, next[i].dampingRatio),
      ]),
    );
    iterations.push({ states, peakStrains, change });
    if (change <= tolerance) return { iterations, isConverged: true };
    states = next;
  }
  return { iterations, isConverged: false };
}

/** Its `modulus` and `dampingRatio` are those at small strain. */
export interface SoilLayer extends Layer {
  curve: SoilCurve;
}

export const softened = <L extends Layer>({ layers, rock }: Column<L>, states: SoilState[]): Column<L> => ({
  rock,
  layers: layers.map((layer, i) => ({
    ...layer,
    modulus: layer.modulus * states[i].modulusRatio,
    dampingRatio: states[i].dampingRatio,
  })),
});

/** The share of its peak to which a response must die away before it wraps round. */
const QUIET = 1e-3;

/** Of the column by a wave, in the zeros after a record. */
const FEWEST_CROSSINGS = 6;

export interface ColumnSettings extends IterationSettings {
  input: MotionKind;
  /** The most samples to which the record may be padded. */
  maxLength: number;
  /** The layers' properties in the first solution. Without it, those at small strain. */
  start?: SoilState[];
}

/** Gives a column's waves under an acceleration, which is padded until the surface comes to rest. */
function shaker(acceleration: Samples, input: MotionKind, maxLength: number) {
  const count = acceleration.values.length;
  const spectra = new Map<number, FourierSpectrum>();
  return (column: Column) => {
    // The zeros must hold a few echoes, or the stillness between two of them would pass for the end.
    const needed = count + (FEWEST_CROSSINGS * totalTravelTime(column.layers)) / acceleration.step;
    let length = paddedLength(count);
    while (length < needed && 2 * length <= maxLength) length *= 2;
    for (; ; length *= 2) {
      const spectrum = spectra.get(length) ?? toFrequency(acceleration, length);
      spectra.set(length, spectrum);
      const field = waveField(column, spectrum.omegas, input);
      const surface = toTime(spectrum, field.motionAt(0));
      const ringing = length < needed ? 1 : leftRinging(surface, count);
      if (ringing <= QUIET || 2 * length > maxLength) return { spectrum, field, surface, ringing };
    }
  };
}

/** The strain of a layer is that at its middle. The acceleration is in the column's units. */
export function equivalentLinear<L extends SoilLayer>(
  site: Column<L>,
  acceleration: Samples,
  settings: ColumnSettings,
  onProgress?: (fraction: number) => void,
) {
  const shake = shaker(acceleration, settings.input, settings.maxLength);
  const tops = interfaceDepths(site.layers);
  const { iterations, isConverged } = iterateOnCurves(
    site.layers.map(({ curve }) => curve),
    (states, index) => {
      onProgress?.(1 - 0.9 ** index);
      const { spectrum, field } = shake(softened(site, states));
      return site.layers.map(({ thickness }, m) =>
        maxAbs(toTime(spectrum, field.strainAt(tops[m] + thickness / 2))),
      );
    },
    settings,
    settings.start,
  );
  const last = iterations[iterations.length - 1];
  /** With the strain-compatible properties. */
  const column = softened(site, last.states);
  return { iterations, last, isConverged, column, waves: shake(column) };
}

export type SolvedColumn = ReturnType<typeof equivalentLinear>;
