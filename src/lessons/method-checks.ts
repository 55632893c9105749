/** The properties that a typed method must have, as its report card measures them. */
import { InputError } from '../math/errors';
import { present } from '../math/lists';
import { atLeastAtMost, type Check } from './checks';
import type { Move, QuestionOf } from './lesson';
import { afterMove } from './moves';
import { outcomeOf, scopeOf, type PosedStep } from './posed-step';
import type { Solve } from './results';
import { toDigits } from '../math/scalars';

const RHO_TOLERANCE = 0.01;

/** A report card is measured on test problems of its own, so no other change counts. */
export const onMethods = (move: Move) => move.filter(({ at }) => at[0] === 'methods');

async function reportCardOf(move: Move, { start }: PosedStep, solve: Solve) {
  const scenario = afterMove(start, onMethods(move));
  const method = scenario.methods.find(({ scheme }) => scheme === 'custom');
  if (!method) throw new InputError('Choose “Write your own” in the menu of a method.');
  return solve<'report-card'>({ ...scenario, methods: [method], analysis: { kind: 'report-card' } });
}

const yesOrNo = (label: string, isSo: boolean | undefined): Check => ({
  label,
  reading: isSo === undefined ? undefined : isSo ? 'yes' : 'no',
  isMet: !!isSo,
});

export async function checkMethod(
  { properties }: QuestionOf<'method'>,
  move: Move,
  step: PosedStep,
  solve: Solve,
) {
  const { order, explicit, unconditional, limit, rhoInfinity, solves } = properties;
  const scope = scopeOf(step, solve);
  const least = limit ? await scope(limit) : undefined;
  const rho = rhoInfinity ? await scope(rhoInfinity) : undefined;
  const { value: card, problem } = await outcomeOf(() => reportCardOf(move, step, solve));
  const checks = present(
    yesOrNo('Consistent', card?.isConsistent),
    order !== undefined &&
      atLeastAtMost('Order, with damping and load', card && Math.min(...Object.values(card.orders)), {
        atLeast: order,
      }),
    !!explicit && yesOrNo('Explicit', card && card.cost.implicitSolves === 0),
    !!unconditional && yesOrNo('Stable at any step', card && card.criticalOmegaDt === null),
    // The limit is found by bisection, so a method that has exactly the one asked for may read a little less.
    least !== undefined &&
      atLeastAtMost('Limit on ωΔt', card && toDigits(card.criticalOmegaDt ?? Infinity, 5), {
        atLeast: toDigits(least, 5),
      }),
    rho !== undefined &&
      atLeastAtMost('ρ∞', card?.rhoInfinity ?? undefined, {
        atLeast: Math.max(0, rho - RHO_TOLERANCE),
        atMost: rho + RHO_TOLERANCE,
      }),
    solves !== undefined && atLeastAtMost('Solves in a step', card?.cost.solves, { atMost: solves }),
  );
  return { checks, problem };
}
