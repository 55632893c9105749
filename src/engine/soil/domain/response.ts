/** From the soil domain's solutions at a few frequencies to its response at all, and back to time. */
import type { Material, MotionKind } from '../column';
import {
  complex,
  complexVector,
  entryOf,
  minus,
  plus,
  scaled,
  times,
  type Complex,
} from '../../../math/complex/complex';
import { toTime, type FourierSpectrum } from '../../../math/fourier';
import { motionAbove } from './equations';
import { freeField, surfaceTransfer, type Row } from './free-field';
import type { DomainMesh } from './mesh';
import { swing, type Oscillator } from './oscillator';
import { blendsOf, interpolate, type Blend, type Sample, type Sweep } from './sweep';
import { addAt } from '../../../math/complex/vectors';

/** The free field at each frequency of the input up to the highest that the mesh carries. */
export function shakeFreeField(
  rows: Row[],
  rock: Material,
  input: MotionKind,
  spectrum: FourierSpectrum,
  last: number,
) {
  const omegas = spectrum.omegas.slice(0, last + 1);
  const fields = Array.from(omegas, (omega) => freeField(rows, omega));
  const transfer = fields.map((field, i) => surfaceTransfer(field, omegas[i], rock, input));
  const surface = { ...spectrum, ...complexVector(spectrum.re.length) };
  transfer.forEach((ratio, i) => addAt(surface, i, times(ratio, entryOf(spectrum, i))));
  /** `surface` is the spectrum of the surface's acceleration. */
  return { omegas, fields, transfer, surface };
}

export type Shaking = ReturnType<typeof shakeFreeField>;

/** The history of a quantity, from its ratio to the surface's acceleration at the lowest frequencies. */
export function historyOf(surface: FourierSpectrum, ratios: Complex[]): Float64Array {
  const transfer = complexVector(surface.re.length);
  ratios.forEach((ratio, i) => addAt(transfer, i, ratio));
  return toTime(surface, transfer);
}

/** How far each field of a sample moves the centre of the surface, and then the point at the mass's height. */
export function probe(mesh: DomainMesh, { fields }: Sample, height = 0): Complex[] {
  return [0, height].flatMap((y) => fields.map((field) => motionAbove(mesh, field, y)));
}

/** The response at one frequency, from `probe`'s values. `amounts` says how much of each field it holds. */
export function respond(probed: Complex[], omega: number, oscillator?: Oscillator) {
  const accelerationOf = (added: Complex) => minus(complex(1), scaled(added, omega ** 2));
  if (!oscillator) return { ground: accelerationOf(probed[0]), amounts: [complex(1)] };
  const { height } = oscillator;
  const underForce = (at: number) => plus(probed[at + 1], scaled(probed[at + 2], height));
  const compliance = underForce(3);
  const mass = swing(oscillator, omega, accelerationOf(probed[3]), compliance);
  return {
    ground: accelerationOf(plus(probed[0], times(mass.force, underForce(0)))),
    amounts: [complex(1), mass.force, scaled(mass.force, height)],
    mass: { ...mass, compliance },
  };
}

export interface Response {
  sweep: Sweep;
  blends: Blend[];
  /** At each frequency, for a unit acceleration of the free field's surface. */
  states: ReturnType<typeof respond>[];
}

export function responseOf(
  mesh: DomainMesh,
  sweep: Sweep,
  { omegas }: Shaking,
  oscillator?: Oscillator,
): Response {
  const blends = blendsOf(sweep);
  const probed = sweep.samples.map((sample) => probe(mesh, sample, oscillator?.height));
  const everywhere = probed[0].map((_, k) =>
    interpolate(
      blends,
      probed.map((values) => values[k]),
    ),
  );
  const states = blends.map((_, i) =>
    respond(
      everywhere.map((values) => values[i]),
      omegas[i],
      oscillator,
    ),
  );
  return { sweep, blends, states };
}
