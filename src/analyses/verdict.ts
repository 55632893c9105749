/** What a method will do to a model at a given step, in one plain sentence. */
import { distortionAt } from '../engine/accuracy/distortion';
import { criticalStep, stabilityLimit, type Oscillator } from '../engine/accuracy/stability';
import type { Method } from '../engine/integrators/registry';
import type { Integrator } from '../engine/integrators/scheme';
import type { Basis } from '../engine/linalg/subspace';
import { formatNumber, roundDown } from '../scenario/numbers';
import type { Dynamics } from './dynamics';

/** An edit of the scenario that cures what the verdict describes. */
export type Remedy = { label: string } & (
  { step: number } | { method: Method } | { massMatrix: 'consistent' }
);

export interface Verdict {
  tone: 'stable' | 'unstable' | 'refused';
  sentence: string;
  remedy?: Remedy;
}

export interface Stability {
  /** Infinity if every step is stable, and 0 if none is. */
  criticalStep: number;
  /** The mode that sets it, with the method's limit on its ωΔt. */
  governing?: Oscillator & { limit: number };
}

const USE_IMPLICIT: Remedy = {
  label: 'Use average acceleration',
  method: { scheme: 'newmark', beta: 1 / 4, gamma: 1 / 2 },
};

const firstDof = ({ structure }: Dynamics, basis: Basis) => structure.dofs[basis[0][0][0]];

export function stabilityOf(integrator: Integrator, dynamics: Dynamics): Stability {
  if (stabilityLimit(integrator) === Infinity) return { criticalStep: Infinity };
  if (dynamics.partition.viscous.length > 0) return { criticalStep: 0 };
  const critical = criticalStep(integrator, dynamics.oscillators());
  return critical ? { criticalStep: critical.step, governing: critical } : { criticalStep: Infinity };
}

/** Why the method cannot run on this model at all, if it cannot. */
export function refusal(
  { scheme, values }: Integrator,
  dynamics: Dynamics,
  isLumped: boolean,
): Verdict | undefined {
  const massless = [...dynamics.partition.viscous, ...dynamics.partition.elastic];
  if (massless.length === 0 || !scheme.isExplicit?.(values)) return undefined;
  const cure = isLumped ? 'Use consistent mass' : 'Give it mass';
  return {
    tone: 'refused',
    sentence: `An explicit method divides by the mass, and ${firstDof(dynamics, massless)} is massless. ${cure}, or use an implicit method.`,
    remedy: isLumped ? { label: cure, massMatrix: 'consistent' } : USE_IMPLICIT,
  };
}

/** With as many digits as it takes to tell the two apart. */
function distinct(a: number, b: number): [string, string] {
  const digits = [3, 4, 5, 6].find((d) => formatNumber(a, d) !== formatNumber(b, d)) ?? 7;
  return [formatNumber(a, digits), formatNumber(b, digits)];
}

export function instability({ criticalStep, governing }: Stability, dynamics: Dynamics, dt: number): Verdict {
  if (criticalStep === 0 || !governing) {
    const cause = governing
      ? `this method feeds energy into mode ${governing.mode}, and too little damping takes it out.`
      : `${firstDof(dynamics, dynamics.partition.viscous)} has damping but no mass, which acts as an infinite frequency.`;
    return { tone: 'unstable', sentence: `Unstable at any step: ${cause}`, remedy: USE_IMPLICIT };
  }
  const [actual, limit] = distinct(governing.omega * dt, governing.limit);
  const step = roundDown(0.95 * criticalStep, 2);
  return {
    tone: 'unstable',
    sentence:
      `Unstable: mode ${governing.mode} has ωΔt = ${actual}, above this method's limit of ${limit}. ` +
      `The largest stable step is ${formatNumber(roundDown(criticalStep, 3))} s.`,
    remedy: { label: `Use Δt = ${formatNumber(step)} s`, step },
  };
}

const percent = (ratio: number) => `${formatNumber(100 * Math.abs(ratio), Math.abs(ratio) < 1 ? 2 : 3)} %`;

function describeMode(integrator: Integrator, { mode, omega, dampingRatio }: Oscillator, dt: number): string {
  const perPeriod = (2 * Math.PI) / (omega * dt);
  const steps = formatNumber(perPeriod < 10 ? perPeriod : Math.round(perPeriod), perPeriod < 10 ? 2 : 6);
  const pace = `Mode ${mode} gets ${steps} ${steps === '1' ? 'step' : 'steps'} a period`;
  if (perPeriod < 2) return `${pace}, too few to follow it.`;
  if (dampingRatio >= 1) return `Mode ${mode} is damped too heavily to oscillate.`;
  const { periodElongation, algorithmicDamping } = distortionAt(integrator, omega * dt, dampingRatio);
  if (periodElongation === null || algorithmicDamping === null) return `${pace}, and no longer oscillates.`;
  const period =
    Math.abs(periodElongation) < 1e-5
      ? 'right to five digits'
      : `${percent(periodElongation)} ${periodElongation > 0 ? 'long' : 'short'}`;
  const damping =
    Math.abs(algorithmicDamping) < Math.max(1e-4, 0.05 * dampingRatio)
      ? ''
      : `, and the method ${algorithmicDamping > 0 ? 'adds' : 'takes away'} ${percent(algorithmicDamping)} damping`;
  return `${pace}; its period is ${period}${damping}.`;
}

/** `mode` is the one whose accuracy matters most; there is none if the model only moves as a rigid body. */
export function accuracyVerdict(
  integrator: Integrator,
  { criticalStep }: Stability,
  dt: number,
  mode?: Oscillator,
): Verdict {
  if (integrator.scheme.isExact)
    return { tone: 'stable', sentence: 'Exact at any step: no period error and no added damping.' };
  const stable =
    criticalStep === Infinity
      ? 'Stable at any step.'
      : `Stable up to Δt = ${formatNumber(roundDown(criticalStep, 3))} s.`;
  return { tone: 'stable', sentence: mode ? `${stable} ${describeMode(integrator, mode, dt)}` : stable };
}
