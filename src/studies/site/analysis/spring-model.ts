/**
 * A unit area of a column as lumped masses on shear springs, for time stepping. The rock is a dashpot ρVs to the
 * outcrop's motion, which lets falling waves leave; a within motion moves the base itself. No dashpot has the
 * same damping ratio at all frequencies, so each slice gets Rayleigh damping that has it at two.
 */
import { clamp, toDigits } from '../../../math/scalars';
import {
  shearVelocityOf,
  totalTravelTime,
  travelTime,
  type Column,
  type Layer,
  type MotionKind,
} from '../../../engine/soil/column';
import type { Samples } from '../../../math/fourier';
import { naturalPeriod } from '../../../engine/soil/period';
import { sliced } from '../../../engine/soil/slices';
import { difference, dot, maxAbs } from '../../../math/linalg/vector';
import { rayleighThrough } from '../../../engine/structure/damping';
import { GROUND } from '../../../scenario/model';
import type { SpringsModel } from '../../../scenario/schema/model-schema';
import type { Scenario } from '../../../scenario/schema/schema';
import type { Context } from '../../../model/context';
import { analyseResponse } from '../../../model/runs/response';

const SURFACE = 'surface';

/** The time that a wave takes to cross a slice, in s: ten slices to a wave of 12 Hz. */
const SLICE_TIME = 1 / 120;
const [FEWEST_SLICES, MOST_SLICES] = [16, 48];

/** The damping is right at the column's first frequency, and at this multiple: a uniform layer’s third mode. */
const SECOND_FREQUENCY = 5;

/** In a step of the record. */
const SUBSTEPS = 4;

function springModel({ layers, rock }: Column, input: MotionKind): SpringsModel {
  const whole = totalTravelTime(layers);
  const count = clamp(whole / SLICE_TIME, FEWEST_SLICES, MOST_SLICES);
  const slices = sliced(layers, (layer) => (count * travelTime(layer)) / whole);
  const omega = (2 * Math.PI) / naturalPeriod(layers);
  const perRatio = rayleighThrough(1, omega, SECOND_FREQUENCY * omega);
  const base = input === 'outcrop' ? 'rock' : GROUND;
  const ids = [...slices.map((_, i) => (i === 0 ? SURFACE : `soil${i}`)), base];

  const masses = ids.map((id, i) => {
    const beside = slices.slice(Math.max(0, i - 1), i + 1);
    const lump = (weight: (slice: Layer) => number) =>
      beside.reduce((sum, slice) => sum + (weight(slice) * slice.density * slice.thickness) / 2, 0);
    const mass = lump(() => 1);
    const dampingRatio = lump((slice) => slice.dampingRatio) / mass;
    return { id, mass: toDigits(mass, 6), rayleigh: { mass: toDigits(perRatio.mass * dampingRatio, 6) } };
  });
  const links = slices.map(({ modulus, thickness, dampingRatio }, i) => ({
    from: ids[i + 1],
    to: ids[i],
    stiffness: toDigits(modulus / thickness, 6),
    rayleigh: { stiffness: toDigits(perRatio.stiffness * dampingRatio, 6) },
  }));
  const radiation = { from: GROUND, to: base, damping: toDigits(rock.density * shearVelocityOf(rock), 6) };
  return {
    kind: 'springs',
    drawAs: 'building',
    masses: masses.filter(({ id }) => id !== GROUND).reverse(),
    links: [...links, ...(base === GROUND ? [] : [radiation])].reverse(),
  };
}

/** The parts of a scenario that step the column through `count` samples of its input. */
export function springScenario(column: Column, input: MotionKind, step: number, count: number) {
  return {
    model: springModel(column, input),
    time: { step: step / SUBSTEPS, duration: toDigits((count - 1) * step, 12) },
    methods: [{ scheme: 'newmark', beta: 1 / 4, gamma: 1 / 2 }],
    watch: [SURFACE],
  } satisfies Partial<Scenario>;
}

export type SpringScenario = ReturnType<typeof springScenario>;

/** The surface's acceleration by time stepping, at the times of `expected`, and how far it is from that. All in g. */
export function stepSprings(
  springs: SpringScenario,
  input: Samples,
  expected: Float64Array,
  context: Context,
) {
  const analysis = { kind: 'response' } as const;
  const history = { kind: 'samples' as const, step: input.step, values: Array.from(input.values) };
  const scenario = { version: 1 as const, gravity: 1, ...springs, ground: { history }, analysis };
  const [run] = analyseResponse(scenario, analysis, { ...context, withDetail: false }).runs;
  const acceleration = expected.map((_, i) => run.dofs[SURFACE].totalAcceleration?.[SUBSTEPS * i] ?? 0);
  const error = difference(acceleration, expected);
  return {
    masses: springs.model.masses.length,
    step: springs.time.step,
    peakAcceleration: maxAbs(acceleration),
    /** The root mean square of the difference, over that of `expected`. */
    misfit: Math.sqrt(dot(error, error) / (dot(expected, expected) || 1)),
    acceleration,
  };
}
