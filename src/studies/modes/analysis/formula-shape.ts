/** A frame's shape from expressions in x and y. */
import { memberTypeOf } from '../../../engine/members/registry';
import { staticShape } from '../../../engine/modal/condensation';
import { axesOf, readMotion, type Station } from '../../../engine/structure/frame';
import { inField, InputError } from '../../../math/errors';
import { maxAbs, type SparseVector } from '../../../math/linalg/vector';
import { getOrCompute, present, sumOf } from '../../../math/lists';
import { formatNumber } from '../../../scenario/numbers';
import type { Scenario } from '../../../scenario/schema/schema';
import { shapeFormula } from '../shape-formula';
import { soleDof } from './handles';
import type { Subject } from './subject';

/** The step of the difference that gives a slope, as a share of an element. */
const STEP = 1e-4;

/** Motions that differ by this share of the largest are the same. */
const AGREEMENT = 1e-5;

type Place = Pick<Station, 'x' | 'y'>;

const nameOf = ({ x, y }: Place) => `x = ${formatNumber(x, 4)}, y = ${formatNumber(y, 4)}`;

function fieldOf(text: string | undefined, field: string, scenario: Scenario) {
  if (!text?.trim()) return undefined;
  const formula = inField(field, () => shapeFormula(text, scenario));
  return (place: Place) => {
    const value = formula(place.x, place.y);
    if (Math.abs(value) < 1e100) return value;
    throw new InputError(`The shape has no finite value at ${nameOf(place)}.`, field);
  };
}

/**
 * The translations are those of the expressions, and a beam's rotations are their slope. What they leave open follows
 * statically: a direction without an expression, and a joint whose members would turn by different angles.
 */
export function formulaShape(
  scenario: Scenario,
  { model, structure }: Subject,
  texts: { x?: string; y?: string },
) {
  const { mesh, dofs, K } = structure;
  if (model.kind !== 'frame' || !mesh)
    throw new InputError('Only a frame has an x and a y. Give the shape as values.', 'analysis.shape');
  const [ux, uy] = (['x', 'y'] as const).map((key) => fieldOf(texts[key], `analysis.shape.${key}`, scenario));

  const translations = [...mesh.nodes, ...mesh.members.flat()].flatMap((place) =>
    present(
      ux && { place, motion: place.motion.x, value: ux(place), arm: 1 },
      uy && { place, motion: place.motion.y, value: uy(place), arm: 1 },
    ),
  );
  const rotations = mesh.members.flatMap((stations, member) => {
    const { length, cos, sin } = axesOf(stations[0], stations[1]);
    const isKnown = (ux ?? Math.abs(sin) < AGREEMENT) && (uy ?? Math.abs(cos) < AGREEMENT);
    if (!isKnown || !memberTypeOf(model.members[member]).bends) return [];
    return stations.map((place, i) => {
      // The difference looks into the member, since the expression need have no value beyond it.
      const step = (i === 0 ? STEP : -STEP) * length;
      const [w0, w1, w2] = [0, step, 2 * step].map((s) => {
        const near = { x: place.x + s * cos, y: place.y + s * sin };
        return cos * (uy?.(near) ?? 0) - sin * (ux?.(near) ?? 0);
      });
      return { place, motion: place.motion.rz, value: (4 * w1 - 3 * w0 - w2) / (2 * step), arm: length };
    });
  });

  const wanted = [...translations, ...rotations];
  const tolerance = AGREEMENT * maxAbs(wanted.map(({ value, arm }) => value * arm));
  const opinions = new Map<number, number[]>();
  for (const { motion, value } of wanted) {
    const term = soleDof(motion, dofs.length);
    if (term) getOrCompute(opinions, term[0], () => []).push(value / term[1]);
  }
  const given = new Map<number, number>();
  for (const [dof, values] of opinions) {
    const mean = sumOf(values) / values.length;
    const agree = values.every((value) => Math.abs(value - mean) * structure.arms[dof] <= tolerance);
    if (agree || !dofs[dof].endsWith('.rz')) given.set(dof, mean);
  }
  const shape = staticShape(K, given);

  const isHeld = (motion: SparseVector) => motion.every(([index]) => index >= dofs.length);
  const missed = [...translations, ...rotations.filter(({ motion }) => isHeld(motion))].find(
    ({ motion, value, arm }) => Math.abs(readMotion(motion, shape) - value) * arm > tolerance,
  );
  const warning =
    missed &&
    `The expression ${rotations.includes(missed) ? 'turns' : 'moves'} the frame at ${nameOf(missed.place)} in a way that its supports or members do not allow. The shape follows them there, and its kink raises the quotient.`;
  return { shape, warning };
}
