/** A run's energy: the balance that it reports, and the checks that the balance serves. */
import { createEnergyLedger, energyBound, storedEnergy } from '../../engine/integrators/energy';
import type { Problem } from '../../engine/integrators/march';
import { sparseDot } from '../../math/linalg/vector';
import type { NonlinearStepping } from '../../engine/nonlinear/stepping';
import type { State } from '../../engine/structure/system';
import type { PosedProblem } from '../problem';
import { sumOf } from '../../math/lists';
import { hasCorners, type CarriedMotion } from '../carried-motion';
import { createLeadEnergy } from './lead-energy';
import type { TimeGrid } from '../../engine/integrators/time-grid';

interface Request extends TimeGrid {
  withEnergy: boolean;
  mayDiverge: boolean;
}

/** An unstable run has diverged once it holds this many times the energy that it could have been given. */
const DIVERGED_ENERGY = 100;

/**
 * A stable method makes energy on a linear model only by overshooting in its first steps. Those are set against the
 * input of a few more, because the sum of the work lags where a load sets in.
 */
const [OVERSHOOT_STEPS, INPUT_STEPS] = [4, 16];

/** Below this share of a settled structure's own energy, all is round-off. */
const NEGLIGIBLE = 1e-9;

const mostOf = (series: Float64Array, sign = 1) =>
  series.reduce((most, value) => Math.max(most, sign * value), 0);

/** By the trapezoidal rule, from the forces of the last trial, unless the method sums it itself. */
function supportWorkOf(carried: readonly CarriedMotion[], { internal, meanWork }: NonlinearStepping) {
  const { force, supportForce } = internal;
  const last = carried.map(({ at }) => ({ place: at(0, 0), push: 0 }));
  return (t: number) =>
    meanWork.ofSupports() ??
    sumOf(carried, ({ at, shape }, i) => {
      const push = sumOf(
        shape,
        (motion, j) => motion && motion * (force[j] ?? supportForce(j - force.length)),
      );
      const work = ((push + last[i].push) / 2) * (at(t, 0) - last[i].place);
      last[i] = { place: at(t, 0), push };
      return work;
    });
}

export function createRunEnergy(
  posed: PosedProblem,
  problem: Problem,
  stepping: NonlinearStepping | undefined,
  request: Request,
) {
  const { steps, withEnergy, mayDiverge } = request;
  const nonlinear = posed.nonlinear?.();
  const materials = nonlinear &&
    stepping && {
      stored: (u: Float64Array) => stepping.stored() + nonlinear.potential(u),
      dissipated: stepping.internal.dissipated,
      drag: stepping.internal.drag,
      dampingWork: stepping.meanWork.ofDamping,
      supportWork: supportWorkOf(posed.carried, stepping),
    };
  const system = nonlinear?.driven ?? problem.system;
  const { viscous, elastic } = nonlinear ? posed.dynamics.partition : problem.partition;
  // `energyBound` counts the loads on masses only.
  const loadsMassless = system.loads.some(({ pattern }) =>
    [...viscous, ...elastic].some((motion) => sparseDot(motion, pattern) !== 0),
  );
  const isWhole = withEnergy || !!nonlinear || (mayDiverge && loadsMassless);
  const recorded = isWhole ? steps : Math.min(steps, INPUT_STEPS);
  const ledger = createEnergyLedger(system, { ...request, steps: recorded }, materials);
  const initialEnergy = storedEnergy(system, problem.initial, materials);
  const least = NEGLIGIBLE * (nonlinear?.energyAtRest ?? 0);
  const cornered = posed.carriedIn(problem).filter(hasCorners);
  const lead =
    withEnergy && cornered.length > 0 ? createLeadEnergy(system, cornered, request, !nonlinear) : undefined;
  let finalEnergy = 0;

  return {
    balance: () => lead?.correct(ledger.balance) ?? ledger.balance,

    record(k: number, state: State): void {
      if (k <= recorded) ledger.record(k, state);
      lead?.record(k, state);
      if (k === steps) finalEnergy = storedEnergy(system, state, materials);
    },

    hasBlownUp(): boolean {
      if (!mayDiverge) return false;
      const bound = energyBound(problem.system, problem.partition, initialEnergy, request);
      const supplied = Math.max(
        bound,
        least,
        loadsMassless || (nonlinear && posed.carried.length > 0) ? mostOf(ledger.balance.input) : 0,
      );
      return Math.abs(finalEnergy) > DIVERGED_ENERGY * supplied;
    },

    /** The most energy that the method has made, and taken away, over the most that was put in. */
    shares(): { energyGain: number; energyLoss: number } {
      const { algorithmic, input } = ledger.balance;
      const [lost, given] = nonlinear
        ? [algorithmic, input]
        : [algorithmic.subarray(0, OVERSHOOT_STEPS + 1), input.subarray(0, INPUT_STEPS + 1)];
      const supplied = Math.max(mostOf(given), Math.abs(given[0]), least) || Infinity;
      return { energyGain: mostOf(lost, -1) / supplied, energyLoss: mostOf(lost) / supplied };
    },
  };
}
