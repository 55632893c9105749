/**
 * The restoring force r(u) of a nonlinear structure. Every displacement is tried from the last committed state, so
 * a trial that is not committed leaves no trace.
 */
import { fromRows, type SparseMatrix } from '../../math/linalg/sparse';
import { supportIndex, type Structure } from '../structure/assembly';
import { blankResponse, linearBehaviour, type ElementResponse } from '../elements/behaviour';
import { sizesWith } from '../structure/sizes';
import { turningDamper } from '../elements/turning';
import { createTangent, type Term } from './tangent';
import { maxAbs, vectors } from '../../math/linalg/vector';
import { multiplyDense } from '../../math/linalg/exponential';

export type InternalForce = ReturnType<typeof createInternalForce>;

/** Sees an element's coordinates and its response, and may change that before it is assembled. */
export type ElementVisitor = (index: number, q: Float64Array, response: ElementResponse) => void;

interface Options {
  /** Tells the links and members that the implicit–explicit method keeps out of its solve. */
  isExplicit?: (part: number) => boolean;
  /** The factor on K in the structure's Rayleigh damping. */
  stiffnessDamping?: number;
}

function gather(q: Float64Array, terms: readonly Term[], x: Float64Array): void {
  for (let i = 0; i < q.length; i++) q[i] = 0;
  for (const { own, index, weight } of terms) q[own] += weight * x[index];
}

export function createInternalForce(
  { dofs, springs, reactions, arms }: Structure,
  { isExplicit = () => false, stiffnessDamping = 0 }: Options = {},
) {
  const n = dofs.length;
  const behaviours = springs.map(({ behaviour, K = [] }) => behaviour ?? linearBehaviour(K));
  const stateSize = behaviours.reduce((sum, { stateSize }) => sum + stateSize, 0);
  // The last entry of each is the energy dissipated so far.
  const [committed, trialState] = [new Float64Array(stateSize + 1), new Float64Array(stateSize + 1)];
  let offset = 0;
  const items = springs.map(({ coordinates, part }, e) => {
    const span = [offset, (offset += behaviours[e].stateSize)] as const;
    const terms = coordinates.flatMap((vector, own) =>
      vector.map(([index, weight]): Term => ({ own, index, weight })),
    );
    return {
      behaviour: behaviours[e],
      isExplicit: part !== undefined && isExplicit(part),
      free: terms.filter(({ index }) => index >= 0),
      held: terms.filter(({ index }) => index < 0),
      q: new Float64Array(coordinates.length),
      committed: committed.subarray(...span),
      response: blankResponse(coordinates.length, trialState.subarray(...span)),
    };
  });
  const dampers = items.flatMap((item, e) => {
    const damper = turningDamper(springs[e], stiffnessDamping);
    return damper ? { ...item, damper, rate: item.q.slice() } : [];
  });
  const areSymmetric = behaviours.every(({ isUnsymmetric }) => !isUnsymmetric);
  const [force, drag] = [new Float64Array(n), new Float64Array(n)];
  const coarseness = new Float64Array(items.length);

  let imposed: Float64Array | undefined;
  let imposedSize = 0;

  /** q += the element's coordinates in a motion of the DOFs and then the supports. */
  function addMotion(q: Float64Array, { free, held }: (typeof items)[number], motion: Float64Array): void {
    for (const { own, index, weight } of free) q[own] += weight * motion[index];
    for (const { own, index, weight } of held) q[own] += weight * motion[n + supportIndex(index)];
  }

  /** Adds a motion of the DOFs and then the supports to every trial from now on. */
  function impose(motion: Float64Array): void {
    imposed = motion;
    imposedSize = maxAbs(motion);
  }

  /** How the last trial's force changes with such a motion. */
  function forceRate(motion: Float64Array): Float64Array {
    const rate = new Float64Array(n);
    for (const item of items) {
      const [q, change] = vectors(2, item.q.length);
      addMotion(q, item, motion);
      multiplyDense(change, item.response.tangent, q);
      for (const { own, index, weight } of item.free) rate[index] += weight * change[own];
    }
    return rate;
  }

  /** Returns the largest force in any element. Explicit parts are tried at `predictor`. */
  function trial(u: Float64Array, predictor = u, visit?: ElementVisitor): number {
    force.fill(0);
    let largest = 0;
    let dissipated = committed[stateSize];
    for (let e = 0; e < items.length; e++) {
      const item = items[e];
      const { behaviour, isExplicit, free, q, committed, response } = item;
      gather(q, free, isExplicit ? predictor : u);
      if (imposed) addMotion(q, item, imposed);
      behaviour.respond(q, committed, response);
      visit?.(e, q, response);
      for (const { own, index, weight } of free) {
        const share = weight * response.force[own];
        force[index] += share;
        largest = Math.max(largest, Math.abs(share) / arms[index]);
      }
      dissipated += response.dissipated;
    }
    trialState[stateSize] = dissipated;
    return largest;
  }

  /** Adds to the last trial's forces what the turning of its dampers adds to C v. */
  function addDrag(v: Float64Array, predictor = v): void {
    if (dampers.length > 0) drag.fill(0);
    for (const { damper, isExplicit, free, rate, response } of dampers) {
      gather(rate, free, isExplicit ? predictor : v);
      for (const { own, index, weight } of free) drag[index] -= weight * response.force[own];
      damper.addExcess(response, rate);
      for (const { own, index, weight } of free) drag[index] += weight * response.force[own];
    }
    if (dampers.length > 0) for (let i = 0; i < n; i++) force[i] += drag[i];
  }

  function commit(): void {
    committed.set(trialState);
    for (let e = 0; e < items.length; e++)
      coarseness[e] = Math.max(coarseness[e], items[e].response.coarseness);
  }

  /** `constant` + scale · ∂r/∂u + rateScale · ∂drag/∂v, at the last trial. */
  function tangentWith(
    constant: SparseMatrix = fromRows(n, () => {}),
    scale = 1,
    rateScale = 0,
    isSymmetric = areSymmetric,
  ) {
    const parts = [
      ...items.map((item) => ({ item, matrix: item.response.tangent, scale })),
      ...dampers.map((item) => ({ item, matrix: item.damper.excess, scale: rateScale })),
    ].flatMap(({ item: { isExplicit, free, q }, ...part }) =>
      isExplicit || part.scale === 0 ? [] : { ...part, terms: free, size: q.length },
    );
    return createTangent(constant, parts, isSymmetric);
  }

  const holds = reactions.map((_, s) =>
    items.flatMap(({ held, response }) =>
      held.filter(({ index }) => index === supportIndex(s)).map((term) => ({ ...term, response })),
    ),
  );

  /** The largest entry on the diagonal of an element's matrix, as a force over a length. */
  function stiffnessOf({ free, q }: (typeof items)[number], matrix: ArrayLike<number>): number {
    let largest = 0;
    for (const { own, index, weight } of free)
      largest = Math.max(largest, Math.abs(matrix[own * (q.length + 1)] ?? 0) * (weight / arms[index]) ** 2);
    return largest;
  }
  const stiffnessAtRest = items.map((item, e) => stiffnessOf(item, springs[e].K?.flat() ?? []));
  const itemsAt = dofs.map(() => new Set<number>());
  items.forEach(({ free }, e) => free.forEach(({ index }) => itemsAt[index].add(e)));

  /**
   * The force at a DOF below which no iteration can get. It is the round-off of the terms that the last trial's
   * forces there are differences of, and of `floor`. The displacements are sums of terms of the given `magnitudes`.
   */
  function roundOffAt(dof: number, magnitudes: Float64Array, floor: number): number {
    let largest = 0;
    for (const e of itemsAt[dof]) {
      const item = items[e];
      let motion = imposedSize;
      for (const { index } of item.free) motion = Math.max(motion, Math.abs(magnitudes[index]) * arms[index]);
      const stiffness = Math.max(stiffnessAtRest[e], stiffnessOf(item, item.response.tangent));
      largest = Math.max(largest, stiffness * (motion + (item.behaviour.extent ?? 0)));
    }
    return 16 * Number.EPSILON * (largest + floor) * arms[dof];
  }

  // All that reports a state reports the last trial.
  return {
    trial,
    impose,
    forceRate,
    addDrag,
    hasDrag: dampers.length > 0,
    /** While they are held, the dampers that turn keep the whole force of the last `addDrag`, whatever the velocity. */
    holdDampers(isHeld: boolean): void {
      for (const { damper, rate } of dampers) damper.hold(isHeld ? rate : undefined);
    },
    force,
    /** The part of the force that `addDrag` added. */
    drag,
    sizes: sizesWith(arms),

    /** Whether at each DOF the residual is within `allowed`, a force, or else is round-off. */
    isWithin(residual: Float64Array, allowed: number, magnitudes: Float64Array, floor = 0): boolean {
      return residual.every(
        (value, i) =>
          Math.abs(value) <= allowed * arms[i] || Math.abs(value) <= roundOffAt(i, magnitudes, floor),
      );
    },

    tangentWith,
    commit,
    /** The committed state of all the materials. Copy it, and set it back, to undo later commits. */
    materialState: committed,
    /** Makes the tangent at the committed state that of unloading. */
    unload: () => items.forEach(({ behaviour, committed }) => behaviour.unload?.(committed)),
    /** One for each of the structure's `springs`. */
    responses: items.map(({ response }) => response),
    /** For each of them. `arm` turns its resultant into a force, where that is a moment. */
    elements: items.map(({ behaviour, q, free }) => ({
      behaviour,
      size: q.length,
      arm: free.length > 0 ? arms[free[0].index] : 1,
    })),
    /** For each of them, the largest in any committed state. */
    coarseness,
    stored: () => items.reduce((sum, { response }) => sum + response.stored, 0),
    dissipated: () => trialState[stateSize],
    supportForce: (support: number) =>
      holds[support].reduce((sum, { own, weight, response }) => sum + weight * response.force[own], 0),
  };
}
