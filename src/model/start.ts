/** A scenario's initial conditions, as vectors. In a structure that has settled they count from that shape. */
import { InputError } from '../math/errors';
import { product } from '../math/linalg/sparse';
import { corrector, unitBasis, type Basis } from '../math/linalg/subspace';
import { addScaled, denseVector, difference, maxAbs, sparseDot } from '../math/linalg/vector';
import { balanceMassless } from '../engine/nonlinear/massless';
import { freePart } from '../engine/structure/assembly';
import { isNonlinear } from '../scenario/model';
import { formatNumber, plural } from '../scenario/numbers';
import type { Scenario } from '../scenario/schema/schema';
import type { Dynamics } from './dynamics';
import { staticLoad } from './loads';
import { internalForceAtRest } from './nonlinear-problem';
import { weightOf } from './self-weight';
import { dofFinder, motionFinder } from './structure';

type Initial = NonNullable<Scenario['initial']>;

/** Two DOFs that rigid members make one must be given one value. */
function entriesOf(values: Record<string, number> = {}, field: string, { structure }: Dynamics) {
  const findDof = dofFinder(structure);
  const entries = new Map<number, { name: string; value: number; index: number }>();
  for (const [name, value] of Object.entries(values)) {
    const index = findDof(name, `${field}.${name}`);
    const other = entries.get(index);
    if (other && other.value !== value)
      throw new InputError(
        `The constraints conflict: rigid members make ${name} equal to ${other.name}, which is given ${formatNumber(other.value)}.`,
        `${field}.${name}`,
      );
    entries.set(index, { name, value, index });
  }
  return [...entries.values()];
}

const vectorOf = (entries: ReturnType<typeof entriesOf>, size: number) =>
  denseVector(
    size,
    entries.map(({ index, value }) => [index, value]),
  );

function nonlinearShape(dynamics: Dynamics, free: Basis, load: Float64Array, held: Float64Array) {
  const { structure, rest, gravity } = dynamics;
  const from = rest?.u ?? new Float64Array(held.length);
  const [total, to] = [load.slice(), held.map((value, i) => value + from[i])];
  if (rest) addScaled(total, 1, weightOf(structure, gravity));
  const u = balanceMassless(internalForceAtRest(dynamics), structure.K, free, total, { from, to });
  return u && difference(u, from);
}

function linearShape({ structure: { K } }: Dynamics, free: Basis, load: Float64Array, held: Float64Array) {
  const u = held.slice();
  const unbalanced = () => difference(load, product(K, u));
  const size = maxAbs(unbalanced());
  corrector(K, free)(u, unbalanced());
  const left = unbalanced();
  return free.every((motion) => Math.abs(sparseDot(motion, left)) <= 1e-3 * size) ? u : undefined;
}

function staticShape(
  { model }: Scenario,
  { displacement, loads }: NonNullable<Initial['static']>,
  dynamics: Dynamics,
) {
  const { structure } = dynamics;
  const entries = entriesOf(displacement, 'initial.static.displacement', dynamics);
  const held = new Set(entries.map(({ index }) => index));
  const free = unitBasis(structure.K.size).filter((_, dof) => !held.has(dof));
  const load = staticLoad({ model, loads }, structure, 'initial.static.loads');
  const solve = isNonlinear(dynamics.model) ? nonlinearShape : linearShape;
  const shape = solve(dynamics, free, load, vectorOf(entries, structure.K.size));
  if (shape) return shape;
  throw new InputError(
    'The structure finds no equilibrium in which to start. Support it, or pull it less far.',
    'initial.static',
  );
}

function modeShape({ number, at, displacement }: NonNullable<Initial['mode']>, dynamics: Dynamics) {
  const { structure, modeCount } = dynamics;
  if (number > modeCount)
    throw new InputError(
      `There is no mode ${number}: the model has ${plural(modeCount, 'mode')}.`,
      'initial.mode.number',
    );
  const shape = dynamics.lowestModes(number).shapes[number - 1];
  const motion = freePart(motionFinder(structure)(at, 'initial.mode.at'));
  const size = sparseDot(motion, shape);
  const lengths = shape.map((value, i) => value * structure.arms[i]);
  if (maxAbs(motion.map(([dof]) => lengths[dof])) > 1e-8 * maxAbs(lengths) && size !== 0)
    return shape.map((value) => (value * displacement) / size);
  throw new InputError(
    `${at} stands still in mode ${number}. Choose a DOF that moves in it.`,
    'initial.mode.at',
  );
}

export function startOf(scenario: Scenario, dynamics: Dynamics) {
  const { initial = {} } = scenario;
  const kinds = ['displacement', 'velocity'] as const;
  const given = kinds.map((kind) => entriesOf(initial[kind], `initial.${kind}`, dynamics));
  const [u0, v0] = given.map((entries) => vectorOf(entries, dynamics.structure.M.size));
  if (initial.static) addScaled(u0, 1, staticShape(scenario, initial.static, dynamics));
  if (initial.mode) addScaled(u0, 1, modeShape(initial.mode, dynamics));
  const pulled = entriesOf(initial.static?.displacement, 'initial.static.displacement', dynamics);

  /** Where the state in which a run starts is not the one that was asked for. */
  function warnings(start: { u: Float64Array; v: Float64Array }): string[] {
    return [[...given[0], ...pulled], given[1]].flatMap((entries, order) => {
      const [actual, asked] = order === 0 ? [start.u, u0] : [start.v, v0];
      const tolerance = 1e-9 * maxAbs(actual);
      return entries
        .filter(({ index }) => Math.abs(actual[index] - asked[index]) > tolerance)
        .map(
          ({ name, index }) =>
            `${name} has no mass, so equilibrium sets its initial ${kinds[order]}: ${formatNumber(actual[index])}.`,
        );
    });
  }
  return { u0, v0, warnings };
}
