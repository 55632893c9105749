/**
 * The ground and single supports in motion.
 *
 * A support that moves by d(t) carries the structure along statically, by R·d with K R = −K_fs. What is left,
 * y = u − R·d, is the response of the fixed structure to the load −L d″, where L = M R + M_fs. Dampers act on y.
 *
 * Where d itself is given, it may have corners, and d″ impulses. `carried-motion.ts` has the unknowns that are then used.
 */
import { InputError } from '../math/errors';
import { bilinear, product } from '../math/linalg/sparse';
import { corrector } from '../math/linalg/subspace';
import { addSparse, denseVector, difference, maxAbs, mix } from '../math/linalg/vector';
import { present, sumOf } from '../math/lists';
import { staticSolver } from '../engine/modal/modes';
import { delayed, hasJump, integrated, valueAt, type History } from '../engine/loads/history';
import { supportIndex } from '../engine/structure/assembly';
import { toHistory } from '../scenario/history';
import type { Scenario } from '../scenario/schema/schema';
import { gravityOf } from '../scenario/units';
import { quote } from '../scenario/schema/validation';
import type { Dynamics } from './dynamics';
import type { ModelStructure } from './structure';
import { countCorners, ratesOfPieces, smoothRates } from '../engine/loads/smoothness';
import { isLarge } from '../scenario/model';
import { lessLead, type CarriedMotion } from './carried-motion';

type Given = NonNullable<Scenario['supportMotions']>[number];

const scaled = (x: Float64Array, scale: number) => x.map((value) => scale * value);

/** More corners than this are taken for samples of a smooth motion. */
const MEANT_CORNERS = 20;

/** `rigid` is a first guess at ι, which stands on the DOFs that have no mass. */
function byDisplacement(
  { time, methods = [] }: Scenario,
  dynamics: Dynamics,
  { L, rigid, quasiStatic }: Record<'L' | 'rigid' | 'quasiStatic', Float64Array>,
  size: number,
  given: History,
  delay = 0,
) {
  const { M } = dynamics.structure;
  const iota = rigid.slice();
  corrector(M, dynamics.partition.inertial)(iota, difference(L, product(M, iota)));
  const end = time ? time.duration + Math.max(time.step, ...methods.map(({ step = 0 }) => step)) : 1;
  const rates = smoothRates(given, end - delay);
  const courses = [given, ...(rates ?? ratesOfPieces(given))].map((course) =>
    delay > 0 ? delayed(course, delay) : course,
  );
  const [history, , acceleration] = courses;
  // After a delay, a start with a jump or a slope lies within the run.
  const isSmooth = rates && !courses.slice(0, 2).some((course) => hasJump(course, end));
  const motion: CarriedMotion = {
    at: (t, order) => size * (isSmooth ? valueAt(courses[order], t) : valueAt(history, t, order)),
    shape: isSmooth ? quasiStatic : lessLead(quasiStatic, iota),
    quasiStatic,
    load: isSmooth ? { pattern: scaled(L, -size), history: acceleration } : undefined,
    lead: { iota, inertia: L, size, history },
  };
  const warnings = present(
    hasJump(history, time?.duration ?? Infinity) &&
      'A displacement of the ground or a support jumps during the run, and the blow that this gives to any damping is left out. A history is 0 after its end, so to keep its last value, let it last as long as the run.',
    countCorners(given, end - delay) > MEANT_CORNERS &&
      'This displacement has a corner at each of its points. Each corner jolts the structure, and the accelerations leave the jolts out. For a smooth motion, give a formula or the acceleration.',
  );
  return { motion, acceleration, warnings };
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
  const vectors = { L: inertia[direction], rigid: influence[direction], quasiStatic: still };
  const { motion, acceleration, warnings } = byDisplacement(scenario, dynamics, vectors, size, given);
  return { ...common, history: acceleration, load: undefined, carried: motion, warnings };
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
  const warnings = new Set<string>(
    present(
      isLarge(dynamics.model) &&
        scenario.damping &&
        'Damping leaves out what the supports carry along, as found in the shape as drawn. Where they turn the structure far, it gives false forces.',
    ),
  );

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
    const own = toHistory(spec, scenario.time?.duration, `supportMotions[${i}].history`);
    if (quantity === 'displacement') {
      const made = byDisplacement(scenario, dynamics, { L, rigid: R, quasiStatic }, scale, own, delay);
      for (const warning of made.warnings) warnings.add(warning);
      return made.motion;
    }
    const history = delayed(own, delay);
    const size = scale * (row.direction === 'rz' ? 1 : gravityOf(scenario));
    const integral = integrated(history);
    return {
      at: (t, derivative) =>
        size * (derivative === 2 ? valueAt(history, t) : integral(t, derivative === 0 ? 2 : 1)),
      shape: quasiStatic,
      quasiStatic,
      load: { history, pattern: scaled(L, -size) },
    };
  });
  return { motions, warnings: [...warnings] };
}
