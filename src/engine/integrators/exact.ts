/**
 * The exact solution, in coordinates that make M and K diagonal.
 *
 * Each piece of a load solves h″ = −ω² h, so the load joins the state: z = (s·q, q′, r, h, h′/s) obeys
 * z′ = A z, where q are the coordinates with mass, r those with damping alone, and s balances the entries.
 * The matrix exponential carries z from knot to knot of the load, wherever the steps fall. Coordinates
 * that damping does not couple are solved apart, and so is each load. A cubic piece adds h″/s² and h‴/s³ to z.
 */
import { createFlow, multiplyDense, rowNorm } from '../../math/linalg/exponential';
import { coupledGroups, diagonalOf, forEachInRow } from '../../math/linalg/sparse';
import { addScaled, firstAbove, vectors } from '../../math/linalg/vector';
import { evaluatePiece, pieceAt, pulse, SAME_TIME, valueAt, type History } from '../loads/history';
import { restState, type Load, type State, type System } from '../structure/system';
import type { Scheme, Stepper } from './scheme';
import { getOrCompute, sumOf } from '../../math/lists';
import { sumOfCubics } from '../loads/cubics';

/** Coordinates that damping couples: first those with mass, then those without. */
interface Group {
  members: number[];
  inertialCount: number;
}

interface Diagonals {
  m: Float64Array;
  c: Float64Array;
  k: Float64Array;
}

function createBlock(
  system: System,
  { m, c, k }: Diagonals,
  group: Group,
  load: { pattern: Float64Array; omega: number; terms: Float64Array },
  dt: number,
  from: State,
) {
  const { members, inertialCount } = group;
  const { omega, terms } = load;
  // The j-th member's displacement is entry j of z, and its velocity, if it has mass, entry count + j.
  const count = members.length;
  const h = count + inertialCount;
  const size = h + terms.length;
  const scale = members.map((i, j) => (j < inertialCount ? Math.max(Math.sqrt(k[i] / m[i]), 1 / dt) : 1));
  const loadScale = Math.max(omega, 1 / dt);
  const place = new Map(members.map((i, j) => [i, j]));

  const A = new Float64Array(size * size);
  const rowOf = (j: number) => A.subarray(j * size, (j + 1) * size);
  // Backwards, because the rates of the massless members enter the equations of the others.
  for (let j = count - 1; j >= 0; j--) {
    const i = members[j];
    const inertial = j < inertialCount;
    const [row, lead] = inertial ? [rowOf(count + j), m[i]] : [rowOf(j), c[i]];
    if (inertial) rowOf(j)[count + j] = scale[j];
    row[j] -= k[i] / scale[j] / lead;
    row[h] += load.pattern[i] / lead;
    forEachInRow(system.C, i, (other, value) => {
      const l = place.get(other) ?? j;
      if (l < inertialCount) row[count + l] -= value / lead;
      else if (inertial) addScaled(row, -value / lead, rowOf(l));
    });
  }
  for (let j = h; j < size - 1; j++) rowOf(j)[j + 1] = loadScale;
  rowOf(h + 1)[h] = -(omega ** 2) / loadScale;
  // The load's columns feed the motion and get nothing back, so their size does not limit the series.
  const flow = createFlow(A, dt, Math.max(rowNorm(A, h), loadScale));

  const [z, rate, secondRate] = vectors(3, size);
  members.forEach((i, j) => {
    z[j] = scale[j] * from.u[i];
    if (j < inertialCount) z[count + j] = from.v[i];
  });

  const termScales = terms.map((_, order) => loadScale ** order);
  function takeLoad(): void {
    for (let order = 0; order < terms.length; order++) z[h + order] = terms[order] / termScales[order];
  }

  return {
    advance(fraction: number): void {
      takeLoad();
      flow(z, fraction);
    },
    addTo({ u, v, a }: State): void {
      takeLoad();
      multiplyDense(rate, A, z);
      if (inertialCount < count) multiplyDense(secondRate, A, rate);
      for (let j = 0; j < count; j++) {
        const i = members[j];
        u[i] += z[j] / scale[j];
        v[i] += rate[j] / scale[j];
        a[i] += j < inertialCount ? rate[count + j] : secondRate[j];
      }
    },
  };
}

/**
 * Each load, with the groups that it drives. A moving force is many loads that share their knots. For a coordinate
 * that stands alone they add up to one.
 */
function partsOf(loads: readonly Load[], groups: Group[]): (Load & { driven: Group[] })[] {
  const families = new Map<Float64Array, Load[]>();
  for (const load of loads) getOrCompute(families, load.history.knots, () => []).push(load);
  const ones = loads[0].pattern.map(() => 1);
  return [...families.values()].flatMap((family) => {
    const histories = family.map(({ history }) => history);
    const isMoving = family.length > 2 && histories.every(({ bends }) => bends);
    const alone = groups.filter(({ members }) => isMoving && members.length === 1);
    const coupled = groups.filter(({ members }) => !isMoving || members.length > 1);
    return [
      ...family.map((load) => ({ ...load, driven: coupled })),
      ...alone.map((group) => {
        const weights = family.map(({ pattern }) => pattern[group.members[0]]);
        return { pattern: ones, history: sumOfCubics(histories, weights), driven: [group] };
      }),
    ].filter(({ driven }) => driven.length > 0);
  });
}

function readTerms(terms: Float64Array, history: History, piece: number, t: number): void {
  terms[0] = evaluatePiece(history, piece, t, 0);
  terms[1] = evaluatePiece(history, piece, t, 1);
  if (!history.bends) return;
  terms[2] = evaluatePiece(history, piece, t, 2);
  terms[3] = history.bends[1][piece] ?? 0;
}

/** With `isSampled`, each load is taken as straight between its values at the steps. */
export function exactStepper(system: System, dt: number, state: State, isSampled = false): Stepper {
  const n = system.M.size;
  const diagonals = { m: diagonalOf(system.M), c: diagonalOf(system.C), k: diagonalOf(system.K) };
  const { m, c } = diagonals;
  const groups = coupledGroups(system.C)
    .filter(([i]) => m[i] > 0 || c[i] > 0)
    .map((members) => ({
      members: members.toSorted((i, j) => +(m[j] > 0) - +(m[i] > 0)),
      inertialCount: members.filter((i) => m[i] > 0).length,
    }));
  const loads =
    system.loads.length > 0 ? system.loads : [{ pattern: new Float64Array(n), history: pulse(Infinity) }];
  // A group's first part of the solution carries its initial conditions too.
  const started = new Set<Group>();
  const rest = restState(n);
  const parts = partsOf(loads, groups).map(({ pattern, history, driven }) => {
    // The load's value and derivatives, which the blocks read.
    const terms = new Float64Array(history.bends && !isSampled ? 4 : 2);
    const shape = { pattern, omega: isSampled ? 0 : history.omega, terms };
    const blocks = driven.map((g) =>
      createBlock(system, diagonals, g, shape, dt, started.has(g) ? rest : state),
    );
    for (const group of driven) started.add(group);
    return { history, terms, blocks, driven };
  });

  function advancePart({ history, terms, blocks }: (typeof parts)[number], start: number, end: number): void {
    const slack = SAME_TIME * end;
    let piece = firstAbove(history.knots, start + slack) - 1;
    for (let t = start, done = 0; done < 1; piece++) {
      const knot = piece + 1 < history.knots.length ? history.knots[piece + 1] : Infinity;
      const reached = knot < end - slack ? (knot - start) / dt : 1;
      readTerms(terms, history, piece, t);
      for (let b = 0; b < blocks.length; b++) blocks[b].advance(reached - done);
      t = knot;
      done = reached;
    }
    readTerms(terms, history, pieceAt(history, end), end);
    for (let b = 0; b < blocks.length; b++) blocks[b].addTo(state);
  }

  function advanceSampled(
    { history, terms, blocks }: (typeof parts)[number],
    start: number,
    end: number,
  ): void {
    const after = valueAt(history, end);
    terms[0] = valueAt(history, start);
    terms[1] = (after - terms[0]) / dt;
    for (let b = 0; b < blocks.length; b++) blocks[b].advance(1);
    terms[0] = after;
    for (let b = 0; b < blocks.length; b++) blocks[b].addTo(state);
  }

  const advance = isSampled ? advanceSampled : advancePart;
  function step(k: number): void {
    state.u.fill(0);
    state.v.fill(0);
    state.a.fill(0);
    for (let p = 0; p < parts.length; p++) advance(parts[p], k * dt, (k + 1) * dt);
  }
  const cost = sumOf(parts, ({ driven }) => sumOf(driven, ({ members }) => 8 * (members.length + 1) ** 2));
  return { step, stateVectors: { u: state.u, v: state.v }, cost };
}

export const exact: Scheme = {
  name: 'Exact',
  summary: 'The true solution for the true load, at the times of the steps.',
  source: 'Van Loan (1978)',
  order: () => Infinity,
  parameters: [],
  presets: [{ name: 'Exact at the steps', values: {} }],
  equations: [String.raw`x(t) = e^{At}x_0 + \int_0^t e^{A(t-\tau)}\,B f(\tau)\,d\tau, \qquad x = (u, v)`],
  isExact: true,
  createStepper: (system, dt, state) => exactStepper(system, dt, state),
};
