/** Strains and displacements all over the mesh, in time. There are many, so they are sampled coarsely. */
import { ifft } from 'fourier-transform';
import {
  complex,
  complexVector,
  entryOf,
  minus,
  scaled,
  times,
  type Complex,
  type ComplexVector,
} from '../../../math/complex/complex';
import { quadStrainMatrix } from '../quad';
import type { SoilDomain } from './equations';
import type { FreeField } from './free-field';
import type { Response, Shaking } from './response';
import { addAt } from '../../../math/complex/vectors';
import { difference } from '../../../math/linalg/vector';

/** Strains and displacements are smooth, so three samples in the shortest period follow them. */
export const coarseLength = ({ blends }: Response, { surface }: Shaking) =>
  Math.min(surface.length, 2 ** Math.ceil(Math.log2(3 * blends.length)));

/** Adds to each term of `sum` the product of its row of `factors` with the values from its `starts` on. */
function combine(
  { re, im }: ComplexVector,
  { re: p, im: q }: ComplexVector,
  starts: Int32Array,
  { re: x, im: y }: ComplexVector,
): void {
  const width = p.length / starts.length;
  for (let i = 0, at = 0; i < starts.length; i++) {
    let a = re[i];
    let b = im[i];
    for (let f = starts[i], end = f + width; f < end; f++, at++) {
      a += p[at] * x[f] - q[at] * y[f];
      b += p[at] * y[f] + q[at] * x[f];
    }
    re[i] = a;
    im[i] = b;
  }
}

function tracer(response: Response, shaking: Shaking) {
  const { sweep, blends, states } = response;
  const length = coarseLength(response, shaking);
  const surface = blends.map((_, i) => scaled(entryOf(shaking.surface, i), length / shaking.surface.length));
  const fields = sweep.samples.flatMap((sample) => sample.fields);
  const perSample = sweep.samples[0].fields.length;
  const starts = Int32Array.from(blends, ({ first }) => first * perSample);
  const factors = complexVector(blends.length * blends[0].shares.length * perSample);
  let at = 0;
  blends.forEach(({ shares }, i) => {
    const amounts = states[i].amounts.map((amount) => times(amount, surface[i]));
    for (const share of shares) for (const amount of amounts) addAt(factors, at++, times(share, amount));
  });
  const [values, spectrum, none] = [fields.length, length / 2 + 1, blends.length].map(complexVector);

  return {
    newHistory: () => new Float64Array(length),
    /** The spectrum of a quantity of the free field. */
    freeSpectrum: (read: (field: FreeField) => Complex): ComplexVector => {
      const terms = complexVector(blends.length);
      surface.forEach((term, i) => addAt(terms, i, times(term, read(shaking.fields[i]))));
      return terms;
    },
    /** Writes the history of Σ weights[j] · u[dofs[j]], of which the free field's part has the spectrum `free`. */
    trace: (history: Float64Array, dofs: number[], weights: ArrayLike<number>, free = none): Float64Array => {
      for (let f = 0; f < fields.length; f++) {
        const { re, im } = fields[f];
        let a = 0;
        let b = 0;
        for (let j = 0; j < dofs.length; j++) {
          if (dofs[j] < 0) continue;
          a += weights[j] * re[dofs[j]];
          b += weights[j] * im[dofs[j]];
        }
        values.re[f] = a;
        values.im[f] = b;
      }
      spectrum.re.set(free.re);
      spectrum.im.set(free.im);
      combine(spectrum, factors, starts, values);
      return ifft(spectrum.re, spectrum.im, history);
    },
  };
}

/** The largest √(x² + y²) of a periodic history, from a parabola through the samples round it. */
function peakOf(x: Float64Array, y: Float64Array): number {
  let [top, largest] = [0, 0];
  for (let t = 0; t < x.length; t++) {
    const square = x[t] * x[t] + y[t] * y[t];
    if (square > largest) [top, largest] = [t, square];
  }
  const [before, peak, after] = [x.length - 1, 0, 1]
    .map((offset) => (top + offset) % x.length)
    .map((t) => Math.hypot(x[t], y[t]));
  const bend = 2 * peak - before - after;
  return bend > 0 ? peak + (after - before) ** 2 / (8 * bend) : peak;
}

/** The peak of the largest shear strain √((εx − εy)² + γxy²): at each element's centre, and in each row far away. */
export function peakStrains({ rows, elements }: SoilDomain, response: Response, shaking: Shaking) {
  const { newHistory, freeSpectrum, trace } = tracer(response, shaking);
  const [flattening, shear] = [newHistory(), newHistory()];
  const free = rows.map(({ thickness }, r) =>
    freeSpectrum(({ displacements: u }) => scaled(minus(u[r], u.at(r + 1) ?? complex(0)), 1 / thickness)),
  );
  return {
    rows: free.map((strain) => peakOf(trace(shear, [], [], strain), newHistory())),
    elements: elements.map(({ corners, dofs, row }) => {
      const B = quadStrainMatrix(corners);
      trace(flattening, dofs, difference(B.subarray(0, 8), B.subarray(8)));
      trace(shear, dofs, B.subarray(16), free[row]);
      return peakOf(shear, flattening);
    }),
  };
}

/** The displacement of every DOF relative to the base, in each of the first coarse steps. */
export function framesOf(
  { rows, size }: SoilDomain,
  response: Response,
  shaking: Shaking,
  count: number,
): Float64Array {
  const { newHistory, freeSpectrum, trace } = tracer(response, shaking);
  const free = rows.map((_, r) => freeSpectrum(({ displacements }) => displacements[r]));
  const [frames, history] = [new Float64Array(count * size), newHistory()];
  for (let dof = 0; dof < size; dof++) {
    trace(history, [dof], [1], dof % 2 === 0 ? free[(dof / 2) % rows.length] : undefined);
    for (let t = 0; t < count; t++) frames[t * size + dof] = history[t];
  }
  return frames;
}
