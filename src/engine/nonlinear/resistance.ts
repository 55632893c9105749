/**
 * The restoring force r(u) of a nonlinear structure. Every displacement is tried from the last accepted state, so
 * a trial that is not accepted leaves no trace.
 */
import { narrowOrdering } from '../linalg/ordering';
import { factoriseProfile, type ProfileFactors } from '../linalg/profile';
import { forEachInRow, fromRows, type SparseMatrix } from '../linalg/sparse';
import { maxAbs } from '../linalg/vector';
import { supportIndex, type Structure } from '../structure/assembly';
import { blankAnswer, linearBehaviour } from '../structure/behaviour';

export type Resistance = ReturnType<typeof createResistance>;

/** `isExplicit` tells the links and members that the implicit–explicit method keeps out of its solve. */
export function createResistance(
  { dofs, springs, reactions }: Structure,
  isExplicit: (part: number) => boolean = () => false,
) {
  const n = dofs.length;
  const behaviours = springs.map(({ behaviour, K = [] }) => behaviour ?? linearBehaviour(K));
  const memorySize = behaviours.reduce((sum, { memorySize }) => sum + memorySize, 0);
  // The last entry of each is the energy dissipated so far.
  const [accepted, tried] = [new Float64Array(memorySize + 1), new Float64Array(memorySize + 1)];
  let offset = 0;
  const items = springs.map(({ coordinates, part }, e) => {
    const span = [offset, (offset += behaviours[e].memorySize)] as const;
    const terms = coordinates.flatMap((vector, own) =>
      vector.map(([index, weight]) => ({ own, index, weight })),
    );
    return {
      behaviour: behaviours[e],
      isExplicit: part !== undefined && isExplicit(part),
      free: terms.filter(({ index }) => index >= 0),
      held: terms.filter(({ index }) => index < 0),
      q: new Float64Array(coordinates.length),
      remembered: accepted.subarray(...span),
      answer: blankAnswer(coordinates.length, tried.subarray(...span)),
    };
  });
  const isSymmetric = behaviours.every(({ isUnsymmetric }) => !isUnsymmetric);
  const force = new Float64Array(n);

  /** Returns the largest force in any element. Explicit parts are tried at `predictor`. */
  function attempt(u: Float64Array, predictor = u): number {
    force.fill(0);
    let largest = 0;
    let lost = accepted[memorySize];
    for (const { behaviour, isExplicit, free, q, remembered, answer } of items) {
      const x = isExplicit ? predictor : u;
      for (let i = 0; i < q.length; i++) q[i] = 0;
      for (const { own, index, weight } of free) q[own] += weight * x[index];
      behaviour.respond(q, remembered, answer);
      for (const { own, index, weight } of free) {
        force[index] += weight * answer.force[own];
        largest = Math.max(largest, Math.abs(answer.force[own]));
      }
      lost += answer.lost;
    }
    tried[memorySize] = lost;
    return largest;
  }

  /** Returns the function that gives `constant` + scale · ∂r/∂u at the last trial, and the one that factorises it. */
  function tangentWith(constant: SparseMatrix = fromRows(n, () => {}), scale = 1) {
    const implicit = items.filter(({ isExplicit }) => !isExplicit);
    const neighbours = dofs.map((_, i) => new Set([i]));
    for (const { free } of implicit)
      for (const row of free) for (const { index } of free) neighbours[row.index].add(index);
    const matrix = fromRows(n, (i, add) => {
      for (const j of neighbours[i]) add(j, 1);
      forEachInRow(constant, i, (j) => add(j, 1));
    });
    const { rowStart, columns, values } = matrix;
    const placeOf = (i: number, j: number) => columns.indexOf(j, rowStart[i]);
    const base = new Float64Array(values.length);
    for (let i = 0; i < n; i++) forEachInRow(constant, i, (j, value) => (base[placeOf(i, j)] = value));
    const places = implicit.map(({ free }) =>
      Int32Array.from(free.flatMap((row) => free.map((column) => placeOf(row.index, column.index)))),
    );
    const order = narrowOrdering(matrix);

    function assemble(): SparseMatrix {
      values.set(base);
      for (let e = 0; e < implicit.length; e++) {
        const { free, q, answer } = implicit[e];
        let p = 0;
        for (const row of free) {
          for (const { own, weight } of free)
            values[places[e][p++]] += scale * row.weight * weight * answer.tangent[row.own * q.length + own];
        }
      }
      return matrix;
    }
    return {
      assemble,
      factorise: (): ProfileFactors => factoriseProfile(assemble(), { order, isSymmetric }),
    };
  }

  const holds = reactions.map((_, s) =>
    items.flatMap(({ held, answer }) =>
      held.filter(({ index }) => index === supportIndex(s)).map((term) => ({ ...term, answer })),
    ),
  );

  /** The size of the terms that the forces are differences of. */
  function termSize(): number {
    let largest = 0;
    for (const { behaviour, q, answer } of items) {
      const reach = maxAbs(q) + (behaviour.extent ?? 0);
      for (let i = 0; i < q.length; i++)
        largest = Math.max(largest, reach * Math.abs(answer.tangent[i * (q.length + 1)]));
    }
    return largest;
  }

  // All that reports a state reports the last trial.
  return {
    attempt,
    force,
    termSize,
    tangentWith,
    accept: () => accepted.set(tried),
    /** All that the materials remember. Copy it, and set it back, to undo accepted states. */
    memory: accepted,
    /** One for each of the structure's `springs`. */
    answers: items.map(({ answer }) => answer),
    stored: () => items.reduce((sum, { answer }) => sum + answer.stored, 0),
    dissipated: () => tried[memorySize],
    supportForce: (support: number) =>
      holds[support].reduce((sum, { own, weight, answer }) => sum + weight * answer.force[own], 0),
  };
}
