/** What a method will do to a model at a given step, in one plain sentence. */
import { distortionAt } from '../../engine/accuracy/distortion';
import type { Oscillator } from '../../engine/accuracy/stability';
import type { Integrator } from '../../engine/integrators/scheme';
import { formatNumber, roundDown, roughPercent } from '../../scenario/numbers';
import type { Dynamics } from '../dynamics';
import { implicitRemedy, type Remedy, type Stability, type Verdict } from '../stability';

/** Five steps a period. */
const COARSE_OMEGA_DT = (2 * Math.PI) / 5;

export const seconds = (criticalStep: number) => `${formatNumber(roundDown(criticalStep, 3))} s`;

/** With as many digits as it takes to tell the two apart. */
function distinct(a: number, b: number): [string, string] {
  const digits = [3, 4, 5, 6].find((d) => formatNumber(a, d) !== formatNumber(b, d)) ?? 7;
  return [formatNumber(a, digits), formatNumber(b, digits)];
}

export function shorterStep(dt: number, times = 2): Remedy {
  const step = roundDown(dt / times, 2);
  return { label: `Try Δt = ${formatNumber(step)} s`, step };
}

/** For a run that blew up at a step that was estimated to be stable. */
export function unforeseenInstability(dt: number): Verdict {
  return {
    tone: 'unstable',
    sentence:
      'Unstable: the run blows up. Damping that the modes do not describe shortens this method’s stable step.',
    remedy: shorterStep(dt),
  };
}

export function instability(
  { scheme }: Integrator,
  stability: Stability,
  dynamics: Dynamics,
  dt: number,
): Verdict {
  const { criticalStep, governing, isEstimate } = stability;
  if (criticalStep === 0) {
    const viscous = dynamics.partition.viscous.at(0);
    const cause = viscous
      ? `${dynamics.structure.dofs[viscous[0][0]]} has damping but no mass, which acts as an infinite frequency.`
      : `this method feeds energy into ${governing ? `mode ${governing.mode}` : 'the motion'}, and there is not enough damping to remove it.`;
    return { tone: 'unstable', sentence: `Unstable at any step: ${cause}`, remedy: implicitRemedy(scheme) };
  }
  const [actual, limit] = governing ? distinct(governing.omega * dt, governing.limit) : [];
  const cause = governing
    ? `mode ${governing.mode} has ωΔt = ${actual}, above this method's limit of ${limit}`
    : `the step is too long for ${scheme.splitCriticalStep ? 'the explicit part' : 'this method with this damping'}`;
  const step = roundDown(0.95 * criticalStep, 2);
  return {
    tone: 'unstable',
    sentence: `Unstable: ${cause}. The largest stable step is ${isEstimate ? 'about ' : ''}${seconds(criticalStep)}.`,
    remedy: { label: `Use Δt = ${formatNumber(step)} s`, step },
  };
}

function describeMode(integrator: Integrator, { mode, omega, dampingRatio }: Oscillator, dt: number): string {
  const perPeriod = (2 * Math.PI) / (omega * dt);
  const steps = formatNumber(perPeriod < 10 ? perPeriod : Math.round(perPeriod), perPeriod < 10 ? 2 : 6);
  const pace = `Mode ${mode} gets ${steps} ${steps === '1' ? 'step' : 'steps'} a period`;
  if (perPeriod < 2) return `${pace}, too few to follow it.`;
  if (dampingRatio >= 1) return `Mode ${mode} is damped too heavily to oscillate.`;
  const { periodElongation, algorithmicDamping } = distortionAt(integrator, omega * dt, dampingRatio);
  if (periodElongation === null || algorithmicDamping === null) return `${pace}, and no longer oscillates.`;
  const elongation = Math.abs(periodElongation) < 1e-5 ? 'below 0.001 %' : roughPercent(periodElongation);
  const damping =
    Math.abs(algorithmicDamping) < Math.max(1e-4, 0.05 * dampingRatio)
      ? ''
      : `, and the method ${algorithmicDamping > 0 ? 'adds' : 'takes away'} ${roughPercent(algorithmicDamping)} damping`;
  return `${pace}; period ${periodElongation > -1e-5 ? 'elongation' : 'shortening'} ${elongation}${damping}.`;
}

/** `mode` is the one whose accuracy matters most; there is none if the model only moves as a rigid body. */
export function accuracyVerdict(
  integrator: Integrator,
  { criticalStep, isEstimate }: Stability,
  dt: number,
  mode?: Oscillator,
): Verdict {
  if (integrator.scheme.isExact)
    return { tone: 'stable', sentence: 'Exact at any step: no period error and no added damping.' };
  const stable =
    criticalStep === Infinity
      ? 'Stable at any step.'
      : `Stable up to ${isEstimate ? 'about ' : ''}Δt = ${seconds(criticalStep)}.`;
  if (integrator.scheme.splitCriticalStep) {
    return {
      tone: 'stable',
      sentence: criticalStep === Infinity ? stable : `${stable} The explicit part sets that limit.`,
    };
  }
  return {
    tone: 'stable',
    isCoarse: mode && mode.omega * dt > COARSE_OMEGA_DT,
    sentence: mode ? `${stable} ${describeMode(integrator, mode, dt)}` : stable,
  };
}
