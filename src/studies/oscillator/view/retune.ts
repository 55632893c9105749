/** Gives the harmonic excitation another frequency. */
import { unlessFaulty } from '../../../math/errors';
import { toDigits } from '../../../math/scalars';
import { expressionAt, followEdit, valuePath } from '../../../scenario/parameters/expressions';
import { isSamePath, valueAt, withValues, type Path } from '../../../scenario/parameters/paths';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { withCheckedParameter } from '../../../scenario/schema/checked';
import type { Excitation } from '../excitation';

/** Where the scenario holds the loads or the ground motion. */
export const pathsOf = ({ isGround, loads }: Excitation): Path[] =>
  isGround ? [['ground']] : loads.map((i) => ['loads', i]);

/** If the frequency is in proportion to a parameter that sets nothing else, that parameter changes, and keeps its slider. */
export function retuned(scenario: Runnable, excitation: Excitation, frequency: number): Runnable {
  const paths = pathsOf(excitation).map((at): Path => [...at, 'history', 'frequency']);
  const others = (scenario.expressions ?? []).filter(
    ({ at }) => at[0] !== 'parameters' && !paths.some((path) => isSamePath(path, at)),
  );
  const isRetuned = (next?: Runnable) =>
    next &&
    paths.every((at) => Math.abs(Number(valueAt(next, at)) / frequency - 1) < 1e-9) &&
    others.every(({ at }) => valueAt(next, at) === valueAt(scenario, at));
  const byParameter = (scenario.parameters ?? [])
    .filter((_, i) => expressionAt(scenario, valuePath(i)) === undefined)
    .map(({ id, value }) =>
      unlessFaulty(() =>
        withCheckedParameter(scenario, id, toDigits((value * frequency) / excitation.frequency, 12)),
      ),
    );
  return (
    byParameter.find(isRetuned) ??
    followEdit(
      scenario,
      withValues(
        scenario,
        paths.map((at) => [at, frequency]),
      ),
    )
  );
}
