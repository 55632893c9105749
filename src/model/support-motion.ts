/**
 * The ground and single supports in motion.
 *
 * A support that moves by d(t) carries the structure along statically, by R·d with K R = −K_fs. What is left,
 * y = u − R·d, is the response of the fixed structure to the load −L d″, where L = M R + M_fs. Dampers act on y.
 *
 * Where d itself is given, d″ has an impulse at each corner of d. The unknown is then w = y + ι d, with M ι = L:
 *
 *   M w″ + C w′ + K w = C ι d′ + K ι d
 */
import { InputError } from '../math/errors';
import { bilinear, product } from '../math/linalg/sparse';
import { corrector } from '../math/linalg/subspace';
import { addSparse, denseVector, difference, maxAbs, mix } from '../math/linalg/vector';
import { present, sumOf } from '../math/lists';
import { staticSolver } from '../engine/modal/modes';
import { delayed, derivativeOf, hasJump, integrated, valueAt, type History } from '../engine/loads/history';
import { supportIndex } from '../engine/structure/assembly';
import type { Load } from '../engine/structure/system';
import { toHistory } from '../scenario/history';
import type { Scenario } from '../scenario/schema/schema';
import { gravityOf } from '../scenario/units';
import { quote } from '../scenario/schema/validation';
import type { Dynamics } from './dynamics';
import type { ModelStructure } from './structure';

/** A part of the motion that is known beforehand. Its vectors run over the DOFs and then the supports. */
export interface CarriedMotion {
  /** d, or one of its rates. */
  at: (t: number, derivative: 0 | 1 | 2) => number;
  /** What a unit of d adds to the unknowns, to give the displacements against the ground. */
  shape: Float64Array;
  /** R, which is 0 for the ground. */
  quasiStatic: Float64Array;
  loads: Load[];
  /** K ι d. A nonlinear model has it within its restoring force. */
  elasticLoad?: Load;
}

type Given = NonNullable<Scenario['supportMotions']>[number];

const scaled = (x: Float64Array, scale: number) => x.map((value) => scale * value);

/** `rigid` is a first guess at ι, which stands on the DOFs that have no mass. */
function byDisplacement(
  dynamics: Dynamics,
  L: Float64Array,
  rigid: Float64Array,
  quasiStatic: Float64Array,
  size: number,
  history: History,
): CarriedMotion {
  const { M, C, K } = dynamics.matrices();
  const iota = rigid.slice();
  corrector(M, dynamics.partition.inertial)(iota, difference(L, product(M, iota)));
  const drag = product(C, scaled(iota, size));
  return {
    at: (t, derivative) => size * valueAt(history, t, derivative),
    shape: quasiStatic.map((value, i) => value - (iota[i] ?? 0)),
    quasiStatic,
    loads: maxAbs(drag) > 0 ? [{ pattern: drag, history: derivativeOf(history) }] : [],
    elasticLoad: { pattern: product(K, scaled(iota, size)), history },
  };
}

function jumpWarnings(history: History, { time }: Scenario): string[] {
  return present(
    hasJump(history, time?.duration ?? Infinity) &&
      'A displacement of the ground or a support jumps during the run. The blow that this gives to any damping is left out. Let it end at 0, or change over a short time.',
  );
}

/** The supports accelerate by size · history, and the ground carries each DOF along with pattern · history. */
export function groundMotion(scenario: Scenario, dynamics: Dynamics) {
  if (!scenario.ground) return undefined;
  const { quantity, scale = 1, direction = 'x' } = scenario.ground;
  if (direction === 'y' && scenario.model?.kind !== 'frame')
    throw new InputError('Only a frame can move along y.', 'ground.direction');
  const { influence, inertia, dofs, supports } = dynamics.structure;
  const given = toHistory(scenario.ground.history, scenario.time?.duration, 'ground.history');
  const size = quantity === 'displacement' ? scale : scale * gravityOf(scenario);
  const common = { pattern: scaled(influence[direction], size), size, direction };
  if (quantity !== 'displacement') {
    const load = { pattern: scaled(inertia[direction], -size), history: given };
    return { ...common, history: given, load, carried: undefined, warnings: [] };
  }
  const still = new Float64Array(dofs.length + supports.length);
  const carried = byDisplacement(dynamics, inertia[direction], influence[direction], still, size, given);
  return {
    ...common,
    history: derivativeOf(derivativeOf(given)),
    load: undefined,
    carried,
    warnings: jumpWarnings(given, scenario),
  };
}

/** The index of each support that moves. Rigid members must let the supports move as they do. */
export function movingSupports(
  { model, supportMotions = [] }: Scenario,
  { supports, constraints }: ModelStructure,
): number[] {
  const held = supports.map(({ owner, direction }) => `${owner}.${direction}`);
  const indices = supportMotions.map(({ at }, i) => {
    if (model?.kind === 'frame' && held.includes(at)) return held.indexOf(at);
    const known =
      model?.kind === 'frame'
        ? `The supports hold ${held.slice(0, 8).join(', ') || 'nothing'}.`
        : 'Only a frame has separate supports.';
    throw new InputError(`No support holds ${quote(at)}. ${known}`, `supportMotions[${i}].at`);
  });
  const course = ({ quantity = 'acceleration', delay = 0, history }: Given) =>
    JSON.stringify([quantity, delay, history]);
  for (const tie of constraints?.ties ?? []) {
    const weights = new Map(tie.map(([index, weight]) => [supportIndex(index), weight]));
    const terms = supportMotions.map(({ scale = 1 }, i) => scale * (weights.get(indices[i]) ?? 0));
    const strainOf = (motion: Given) =>
      sumOf(terms, (term, i) => (term && course(supportMotions[i]) === course(motion) ? term : 0));
    const broken = supportMotions.findIndex(
      (motion, i) => terms[i] && Math.abs(strainOf(motion)) > 1e-9 * maxAbs(terms),
    );
    if (broken < 0) continue;
    const names = [...weights.keys()].map((support) => held[support]).join(' and ');
    throw new InputError(
      `The constraints conflict: rigid members tie ${names} together, and this motion would strain them.`,
      `supportMotions[${broken}]`,
    );
  }
  return indices;
}

export function supportMotions(
  scenario: Scenario,
  dynamics: Dynamics,
): { motions: CarriedMotion[]; warnings: string[] } {
  const { supportMotions: given = [] } = scenario;
  if (given.length === 0) return { motions: [], warnings: [] };
  const { M, C, reactions } = dynamics.structure;
  const solver = staticSolver(dynamics.pencil());
  const warnings = new Set<string>();

  const motions = movingSupports(scenario, dynamics.structure).map((support, i): CarriedMotion => {
    const { quantity, scale = 1, delay = 0, history: spec } = given[i];
    const row = reactions[support];
    const R = denseVector(M.size, mix([-1, row.K]));
    solver.solve(R);
    if (row.C.length > 0 || bilinear(R, C, R) > 1e-12 * maxAbs(C.values))
      warnings.add(
        'Dashpots act on the dynamic part of the motion only, not on what the supports carry along.',
      );
    const quasiStatic = Float64Array.from([...R, ...reactions.map((_, s) => +(s === support))]);
    const L = product(M, R);
    addSparse(L, 1, row.M);
    const history = delayed(toHistory(spec, scenario.time?.duration, `supportMotions[${i}].history`), delay);
    if (quantity === 'displacement') {
      for (const warning of jumpWarnings(history, scenario)) warnings.add(warning);
      return byDisplacement(dynamics, L, R, quasiStatic, scale, history);
    }
    const size = scale * (row.direction === 'rz' ? 1 : gravityOf(scenario));
    const integral = integrated(history);
    return {
      at: (t, derivative) =>
        size * (derivative === 2 ? valueAt(history, t) : integral(t, derivative === 0 ? 2 : 1)),
      shape: quasiStatic,
      quasiStatic,
      loads: [{ history, pattern: scaled(L, -size) }],
    };
  });
  return { motions, warnings: [...warnings] };
}
