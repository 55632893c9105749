/** The mean r̄ of the restoring force over a step, as a function of the displacement at the step's end. */
import { trapezoidalAverager } from '../elements/behaviour';
import type { IteratedForce } from './equilibrium';
import type { ElementVisitor, InternalForce } from './internal-force';

/** It answers in the internal force's own arrays, until that is tried again. */
export function createMeanForce(internal: InternalForce) {
  const { elements, force, drag } = internal;
  const averagers = elements.map(
    ({ behaviour, size }) => behaviour.averager?.() ?? trapezoidalAverager(size),
  );
  const starts = elements.map(({ size }) => new Float64Array(size));
  const isSymmetric = elements.every(
    ({ behaviour, size }) => !behaviour.isUnsymmetric && (size === 2 || !behaviour.averager),
  );
  let [cancelled, elementWork] = [0, 0];
  /** Whether a law that dissipates has left a straight line within the step. */
  let hasYielded = false;

  const begin: ElementVisitor = (e, q, response) => {
    starts[e].set(q);
    averagers[e].begin(q, response);
  };

  const average: ElementVisitor = (e, q, response) => {
    const size = averagers[e].average(q, response);
    cancelled = Math.max(cancelled, size / elements[e].arm);
    hasYielded ||= size > 0 && response.dissipated !== 0;
    for (let i = 0; i < q.length; i++) elementWork += response.force[i] * (q[i] - starts[e][i]);
  };

  const iterated: IteratedForce = {
    ...internal,
    trial(u) {
      cancelled = elementWork = 0;
      hasYielded = false;
      return internal.trial(u, u, average);
    },
    tangentWith: (constant, scale, rateScale) =>
      internal.tangentWith(constant, scale, rateScale, isSymmetric),
    isWithin: (residual, allowed, magnitudes, floor = 0) =>
      internal.isWithin(residual, allowed, magnitudes, floor + cancelled),
  };

  const outcome = { supportWork: 0, dragWork: 0, hasYielded: false };
  return {
    iterated,

    /** The step starts from u, which the materials have committed. */
    begin(u: Float64Array): void {
      internal.holdDampers(false);
      internal.trial(u, u, begin);
    },

    /**
     * The last trial is the solution. The supports have done all the work on the elements that the DOFs have not,
     * and `dragWork` is what the turning of the dampers adds to the work of C v̄. The result is reused.
     */
    end(from: Float64Array, to: Float64Array) {
      internal.holdDampers(true);
      outcome.supportWork = elementWork;
      outcome.dragWork = 0;
      outcome.hasYielded = hasYielded;
      for (let i = 0; i < to.length; i++) {
        outcome.supportWork -= (force[i] - drag[i]) * (to[i] - from[i]);
        outcome.dragWork += drag[i] * (to[i] - from[i]);
      }
      return outcome;
    },
  };
}
