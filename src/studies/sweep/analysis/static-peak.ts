import { valueAt } from '../../../engine/loads/history';
import { staticSolver } from '../../../engine/modal/modes';
import { restState } from '../../../engine/structure/system';
import { InputError } from '../../../math/errors';
import { addScaled, maxAbs } from '../../../math/linalg/vector';
import type { PosedProblem } from '../../../model/problem';
import { createQuantityRecord } from '../../../model/runs/quantity-record';
import type { Span } from '../../../model/sampling';
import { weightOf } from '../../../model/self-weight';

/** The peak of a quantity if the linearised structure followed its loads without inertia or damping: K u = f(t) + its weight. */
export function staticPeakOf(posed: PosedProblem, quantity: string, span: Span): number {
  const { dynamics, loads, carried } = posed;
  const cause = dynamics.conditioning().isSingular
    ? 'the model is a mechanism'
    : carried.length > 0 && 'its supports are displaced';
  if (cause) throw new InputError(`There is no dynamic factor, because ${cause}.`, 'analysis.dynamicFactor');
  const solver = staticSolver(dynamics.pencil());
  const shapes = loads.map(({ pattern }) => pattern.slice());
  const sag = weightOf(dynamics.structure, dynamics.gravity);
  for (const shape of [...shapes, sag]) solver.solve(shape);
  const state = restState(dynamics.structure.dofs.length);
  const { record, series } = createQuantityRecord(posed, posed.physical(), undefined, [quantity], span);
  for (let k = 0; k <= span.steps; k++) {
    state.u.set(sag);
    loads.forEach(({ history }, i) => {
      const value = valueAt(history, k * span.dt);
      if (value !== 0) addScaled(state.u, value, shapes[i]);
    });
    record(k, state);
  }
  return maxAbs(series[quantity]);
}
