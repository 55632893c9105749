/** The inside of the column, finely enough to draw it. */
import { interfaceDepths } from '../../../engine/soil/column';
import { toTime } from '../../../math/fourier';
import { sliced } from '../../../engine/soil/slices';
import type { SolvedColumn } from '../../../engine/soil/equivalent-linear';
import { maxAbs } from '../../../math/linalg/vector';

const SLICES = 24;

/** Of the animation. A longer record keeps every second or third sample. */
const MOST_FRAMES = 5000;

export function describeColumn({ column, waves }: SolvedColumn, count: number, g: number) {
  const { layers } = column;
  const { spectrum, field } = waves;
  const depths = interfaceDepths(layers);
  const height = depths[layers.length];
  const stride = Math.ceil(count / MOST_FRAMES);
  const strainAt = (depth: number) => toTime(spectrum, field.strainAt(depth));
  const slices = sliced(layers, ({ thickness }) => (SLICES * thickness) / height).map(
    ({ layer, top, thickness }) => {
      const strain = strainAt(top + thickness / 2);
      const frames = new Float32Array(Math.ceil(count / stride));
      for (let i = 0; i < frames.length; i++) frames[i] = strain[i * stride];
      return {
        layer,
        top,
        thickness,
        /** At its middle, at even times over the whole motion. */
        strain: frames,
        peakStrain: maxAbs(strain),
        /** At its top, in g. */
        peakAcceleration: maxAbs(toTime(spectrum, field.motionAt(top))) / g,
      };
    },
  );

  // The stress is continuous, so the strain jumps at an interface.
  const pointAt = (depth: number) => ({ depth, peakStrain: maxAbs(strainAt(depth)) });
  const strains = layers.flatMap(({ thickness }, m) => [
    pointAt(depths[m]),
    ...slices
      .filter(({ layer }) => layer === m)
      .map((slice) => ({ depth: slice.top + slice.thickness / 2, peakStrain: slice.peakStrain })),
    pointAt(depths[m + 1] - 1e-6 * thickness),
  ]);
  return { slices, strains };
}
