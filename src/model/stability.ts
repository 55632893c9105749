/** Whether a method can run on a model, and up to which step it is stable there. */
import {
  coupledCriticalStep,
  criticalStep,
  stabilityLimit,
  type Oscillator,
} from '../engine/accuracy/stability';
import type { Method } from '../engine/integrators/registry';
import { identityOf, type Integrator, type Scheme } from '../engine/integrators/scheme';
import { sentenceOf } from '../engine/integrators/typed/lines';
import { diagonalOf, entriesOf, fromDiagonal } from '../math/linalg/sparse';
import { project, unitBasis } from '../math/linalg/subspace';
import type { Cache } from './context';
import type { Dynamics } from './dynamics';

/** An edit of the scenario that cures what a verdict describes. */
export type Remedy = { label: string } & (
  { step: number } | { method: Method } | { massMatrix: 'consistent' }
);

export interface Verdict {
  tone: 'stable' | 'unstable' | 'refused';
  sentence: string;
  remedy?: Remedy;
  /** Stable, but with too few steps a period to be right. */
  isCoarse?: boolean;
  /** The run got to its end, but has a caution. */
  isDoubtful?: boolean;
}

export type Caution = Pick<Verdict, 'sentence' | 'remedy'>;

export interface Stability {
  /** Infinity if every step is stable, and 0 if none is. */
  criticalStep: number;
  /** The mode that sets it, with the method's limit on its ωΔt. */
  governing?: Oscillator & { limit: number };
  /** Damping that the modes do not describe may move the limit. */
  isEstimate?: boolean;
}

/** Nothing for a typed method, since another method in its place would throw the user's lines away. */
export const implicitRemedy = ({ program }: Scheme): Remedy | undefined =>
  program
    ? undefined
    : { label: 'Use average acceleration', method: { scheme: 'newmark', beta: 1 / 4, gamma: 1 / 2 } };

/** The most modes for which the whole amplification matrix is quick to examine. */
const COUPLED_MODES = 10;

/** A massless point on a spring and a dashpot. */
const MASSLESS_KELVIN_VOIGT = { M: fromDiagonal([0]), C: fromDiagonal([1]), K: fromDiagonal([1]), loads: [] };

function assess(integrator: Integrator, dynamics: Dynamics, cache: Cache): Stability {
  const { scheme, values } = integrator;
  if (scheme.splitCriticalStep)
    return { criticalStep: scheme.splitCriticalStep({ ...dynamics.matrices(), loads: [] }, values) };
  if (scheme.isExact) return { criticalStep: Infinity };
  // These outlast a change of the model.
  const limitAt = (ratio: number) =>
    cache.get('stability limit', [identityOf(integrator), ratio], () => stabilityLimit(integrator, ratio));
  const undampedLimit = limitAt(0);
  if (undampedLimit === Infinity) return { criticalStep: Infinity };
  const viscous = dynamics.partition.viscous.length;
  if (viscous > 0 && coupledCriticalStep(integrator, MASSLESS_KELVIN_VOIGT) === 0) return { criticalStep: 0 };

  const modes = dynamics.oscillators();
  const governing = criticalStep(integrator, modes) ?? undefined;
  const byModes = { criticalStep: governing?.step ?? Infinity, governing };
  // Mode by mode, dashpots that couple the modes are not seen whole, nor is damping of a rigid-body motion.
  const seesAllDamping =
    entriesOf(dynamics.structure.C) === 0 && (modes[0].omega > 0 || dynamics.damping.mass === 0);
  const dampingMatters = Math.abs(limitAt(1) - undampedLimit) > 1e-6;
  if (
    (viscous === 0 && (seesAllDamping || !dampingMatters)) ||
    (byModes.criticalStep === 0 && dynamics.isSmall)
  )
    return byModes;
  const size = dynamics.modeCount + viscous;
  if (!dynamics.isSmall || size > COUPLED_MODES) return { ...byModes, isEstimate: true };

  const normal = dynamics.normal();
  const [M, C, K] = [normal.M, normal.C, normal.K].map((matrix) => project(matrix, unitBasis(size)));
  const coupled = coupledCriticalStep(integrator, { M, C, K, loads: [] });
  return Math.abs(coupled / byModes.criticalStep - 1) < 1e-4 ? byModes : { criticalStep: coupled };
}

export function stabilityOf(integrator: Integrator, dynamics: Dynamics, cache: Cache): Stability {
  return cache.get('stability', [dynamics.key, identityOf(integrator)], () =>
    assess(integrator, dynamics, cache),
  );
}

/** Why the method cannot run on this model at all, if it cannot. */
export function refusal({ scheme, values }: Integrator, dynamics: Dynamics): Verdict | undefined {
  const [fault] = scheme.program?.faults ?? [];
  if (fault) return { tone: 'refused', sentence: sentenceOf(fault) };
  const { model, structure, partition } = dynamics;
  let massless = [...partition.viscous, ...partition.elastic].map(([[dof]]) => dof);
  if (scheme.splitCriticalStep) {
    if (model.kind === 'matrices') {
      return {
        tone: 'refused',
        sentence: 'Typed matrices have no links or members to mark as explicit.',
        remedy: implicitRemedy(scheme),
      };
    }
    const { C, K } = dynamics.matrices().explicit;
    const [c, k] = [C, K].map(diagonalOf);
    massless = massless.filter((dof) => c[dof] + k[dof] > 0);
  } else if (!scheme.isExplicit?.(values)) {
    return undefined;
  }
  if (massless.length === 0) return undefined;
  const isLumped =
    model.kind === 'frame' &&
    model.massMatrix === 'lumped' &&
    model.sections.every(({ density }) => density > 0);
  const dof = structure.dofs[massless[0]];
  const cure = isLumped ? 'Use consistent mass' : 'Give it mass';
  return {
    tone: 'refused',
    sentence: scheme.program
      ? `A line solves with a matrix that lacks K, and ${dof} is massless. ${cure}, or do without that solve.`
      : `An explicit step divides by the mass, and ${dof} is massless. ${cure}, or use an implicit method.`,
    remedy: isLumped ? { label: cure, massMatrix: 'consistent' } : implicitRemedy(scheme),
  };
}
