/** A history that is typed as an expression in t. Cubic pieces follow it, with a knot at each jump and corner. */
import { InputError, unlessFaulty } from '../../math/errors';
import { evaluate } from '../../math/expression/evaluate';
import { parseExpression, type Expression } from '../../math/expression/parse';
import { toDigits } from '../../math/scalars';
import { defineHistory, LONGEST_SAMPLE_STEP } from './definition';
import { cubicThrough, fromCubics, valueOfCubic, type Cubic } from './cubics';
import { SAME_TIME, type History } from './history';

/** The one name in a formula. */
export const TIME = 't';

/** Of the formula's largest size. */
const TOLERANCE = 1e-9;

/** The formula is tried at so many times, and then wherever they show that it needs it. */
const PROBES = 4096;

const [FEWEST_PIECES, MOST_PIECES] = [32, 200_000];

/** With the numbers written in for its parameters, a formula is longer than it was typed. */
export const LONGEST_FORMULA = 8000;

/** Between the points that a cubic passes through, as fractions of its length. */
const CHECKS = [0.13, 0.49, 0.88];

const tooRough = (t: number) =>
  new InputError(
    `The formula changes too quickly to be followed past t = ${toDigits(t, 4)} s. End it sooner, or shorten the run.`,
  );

/** The stretches of time in which the formula is smooth. Each starts within round-off of the last one's end. */
function smoothStretches(tree: Expression, end: number): [from: number, to: number][] {
  function branchesAt(t: number): string {
    const branches: number[] = [];
    evaluate(tree, () => t, branches);
    return branches.join();
  }
  const gap = SAME_TIME / 8;
  const stretches: [number, number][] = [];
  let from = branchesAt(0) === branchesAt(gap * end) ? 0 : gap * end;
  let [known, branches] = [from, branchesAt(from)];
  for (let probe = 1; probe <= PROBES && branches; probe++) {
    const t = (end * probe) / PROBES;
    while (known < t && branchesAt(t) !== branches) {
      let other = t;
      while (other - known > 2 * Number.EPSILON * other) {
        const middle = (known + other) / 2;
        if (branchesAt(middle) === branches) known = middle;
        else other = middle;
      }
      if (stretches.push([from, known]) > MOST_PIECES / 10) throw tooRough(known);
      // At the very point of a switch, a comparison is on neither side.
      from = known = other * (1 + gap);
      branches = branchesAt(from);
    }
    known = Math.max(known, t);
  }
  return [...stretches, [from, end] as [number, number]].filter(([start, stop]) => stop > start);
}

/** The error is measured against the formula's size up to `span`, or where it is, if that is larger. */
function fit(tree: Expression, end: number, span: number): Cubic[] {
  function valueAt(t: number): number {
    const value = evaluate(tree, () => t);
    if (Math.abs(value) < 1e100) return value;
    throw new InputError(`The formula has no finite value at t = ${toDigits(t, 6)} s.`);
  }
  const step = end / PROBES;
  const probed = Float64Array.from({ length: PROBES + 1 }, (_, i) => valueAt(i * step));
  const size = probed.reduce(
    (most, value, i) => (i * step > span ? most : Math.max(most, Math.abs(value))),
    0,
  );
  const pieces: Cubic[] = [];

  function follow(from: number, to: number): void {
    const cubic = cubicThrough(valueAt, from, to);
    const isClose = (t: number, value = valueAt(t)) =>
      Math.abs(valueOfCubic(cubic, t) - value) <= TOLERANCE * Math.max(size, Math.abs(value));
    let fits = to - from <= end / FEWEST_PIECES && CHECKS.every((s) => isClose(from + s * (to - from)));
    for (let i = Math.floor(from / step) + 1; fits && i * step < to; i++) fits = isClose(i * step, probed[i]);
    if (!fits && to - from > 1e-11 * end) {
      follow(from, (from + to) / 2);
      follow((from + to) / 2, to);
    } else if (!fits && Math.abs(cubic.terms[0]) > 1e4 * size) {
      throw new InputError(`The formula has no finite value at t = ${toDigits(from, 6)} s.`);
    } else if (pieces.push(cubic) > MOST_PIECES) throw tooRough(from);
  }
  for (const [from, to] of smoothStretches(tree, end)) follow(from, to);
  return pieces;
}

/** A run's last step may pass its duration, so the formula is followed for twice as long, if it can be. */
export function formulaHistory(tree: Expression, until: number, duration: number): History {
  function upTo(end: number): History {
    const pieces = fit(tree, end, until < Infinity ? until : duration);
    const rest: Cubic[] = until > end ? [{ start: end, terms: [0, 0, 0, 0] }] : [];
    return { ...fromCubics([{ ...pieces[0], start: 0 }, ...pieces.slice(1), ...rest], until), formula: tree };
  }
  if (until < Infinity) return upTo(until);
  return unlessFaulty(() => upTo(2 * duration)) ?? upTo(duration);
}

export const formula = defineHistory({
  name: 'Formula in t',
  parameters: {
    expression: { label: 'Formula in t', range: 'formula' },
    until: { label: 'Until', unit: 's', range: 'positive', default: Infinity },
  },
  create: ({ expression, until }, duration) =>
    formulaHistory(parseExpression(expression, LONGEST_FORMULA), until, duration),
  start: (span) => ({ expression: `sin(pi*t/${span})^2`, until: span }),
  sampleStep: ({ until }) => Math.min(LONGEST_SAMPLE_STEP / 2, until / 100),
});
