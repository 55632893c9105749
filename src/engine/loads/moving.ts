/**
 * A force that travels along members at a steady speed. On each element its share of a DOF is a shape function, and
 * so a cubic in time. That makes it one history for each DOF on its way, which the exact solution follows too.
 */
import { InputError } from '../../math/errors';
import { firstAbove } from '../../math/linalg/vector';
import { getOrCompute } from '../../math/lists';
import type { PlacedMember } from '../members/placed-member';
import { freePart, type Structure } from '../structure/assembly';
import type { Load } from '../structure/system';
import { cubicThrough } from './cubics';
import { evaluatePiece, pieceAt, type History } from './history';
import { divisionLoads, onDofs, pointLoad, type LoadDirection } from './member-loads';
import { clamp } from '../../math/scalars';

export interface Route {
  /** `isReversed` if the force enters the member at its second node. */
  legs: { member: PlacedMember; isReversed: boolean }[];
  speed: number;
  direction: LoadDirection;
  size: number;
}

/** What says where a moving force is. */
interface Way {
  legs: { member: { length: number }; isReversed: boolean }[];
  speed: number;
}

/** Pieces of time, times the DOFs on the way. */
const MOST_VALUES = 4e6;

/** A force that varies is followed in so many pieces an element, and at least so many a radian of its sine. */
const [PIECES, PIECES_A_RADIAN] = [16, 20];

/** When the force enters each leg, and when it leaves the last. */
export function arrivalsOf({ legs, speed }: Way): number[] {
  let distance = 0;
  return [0, ...legs.map(({ member }) => (distance += member.length) / speed)];
}

/** The leg that the force is on at a time, if any, and its place on that member. */
export function placeAt(
  { legs }: Way,
  arrivals: number[],
  t: number,
): { leg: number; at: number } | undefined {
  const leg = Math.min(firstAbove(arrivals, t), legs.length) - 1;
  const done = (t - arrivals[leg]) / (arrivals[leg + 1] - arrivals[leg]);
  if (!(done <= 1 + 1e-12)) return undefined;
  return { leg, at: Math.abs(+legs[leg].isReversed - Math.min(done, 1)) };
}

/** The spans of time in which the force stays on one division, and its history is one smooth piece. */
function spansOf(route: Route, history: History) {
  const arrivals = arrivalsOf(route);
  const isSteady = history.omega === 0 && !history.bends && history.rates.every((rate) => rate === 0);
  return route.legs.flatMap(({ member, isReversed }, leg) => {
    const { divisions } = member;
    const [entry, crossing] = [arrivals[leg], (arrivals[leg + 1] - arrivals[leg]) / divisions];
    const count = isSteady ? 1 : clamp(Math.ceil(PIECES_A_RADIAN * history.omega * crossing), PIECES, 1e4);
    return Array.from({ length: divisions }, (_, i) => {
      const [start, end] = [entry + i * crossing, entry + (i + 1) * crossing];
      const even = Array.from({ length: count }, (_, piece) => start + (piece * crossing) / count);
      const corners = history.knots.slice(firstAbove(history.knots, start), firstAbove(history.knots, end));
      const times = [...even, ...corners, end].sort((a, b) => a - b);
      const division = isReversed ? divisions - 1 - i : i;
      // The last digits keep the force on its own division.
      const fraction = (t: number) => clamp(Math.abs(+isReversed - (t - start) / crossing), 1e-12, 1 - 1e-12);
      const place = (t: number) => (division + fraction(t)) / divisions;
      return times
        .slice(1)
        .flatMap((to, j) =>
          to - times[j] > 1e-9 * crossing ? { member, division, place, from: times[j], to } : [],
        );
    }).flat();
  });
}

export function movingLoads(route: Route, history: History, { given, dofs }: Structure): Load[] {
  const spans = spansOf(route, history);
  const knots = Float64Array.from([...spans.map(({ from }) => from), spans[spans.length - 1].to]);
  const termsByDof = new Map<number, Float64Array[]>();
  function newTerms(): Float64Array[] {
    if ((termsByDof.size + 1) * Math.max(spans.length, dofs.length) <= MOST_VALUES)
      return [0, 1, 2, 3].map(() => new Float64Array(spans.length));
    throw new InputError(
      'This moving load crosses too many elements. Use fewer divisions, or a steadier force.',
    );
  }
  spans.forEach(({ member, division, place, from, to }, span) => {
    const piece = pieceAt(history, (from + to) / 2);
    const known = new Map<number, Map<number, number>>();
    const forcesAt = (t: number) =>
      getOrCompute(known, t, () => {
        const load = pointLoad(
          member,
          route.direction,
          route.size * evaluatePiece(history, piece, t, 0),
          place(t),
        );
        const sums = new Map<number, number>();
        for (const [dof, force] of freePart(onDofs(given, divisionLoads(member, division, load))))
          sums.set(dof, (sums.get(dof) ?? 0) + force);
        return sums;
      });
    for (const dof of new Set([from + (to - from) / 4, to].flatMap((t) => [...forcesAt(t).keys()]))) {
      const { terms } = cubicThrough((t) => forcesAt(t).get(dof) ?? 0, from, to);
      getOrCompute(termsByDof, dof, newTerms).forEach((series, order) => (series[span] = terms[order]));
    }
  });
  return Array.from(termsByDof, ([dof, [values, rates, second, third]]) => ({
    pattern: Float64Array.from(dofs, (_, i) => +(i === dof)),
    history: { omega: 0, knots, values, rates, bends: [second, third] },
  }));
}
