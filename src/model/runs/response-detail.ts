/** What the page draws beside the runs: the exact reference, the motion, the modes and the verdicts. */
import type { Oscillator } from '../../engine/accuracy/stability';
import { frameCount, poseAt, type Motion } from '../../engine/integrators/motion';
import { maxAbs } from '../../math/linalg/vector';
import { isNonlinear } from '../../scenario/model';
import { driftingDofs, missesLoad } from './cautions';
import type { PosedProblem } from '../problem';
import type { MethodOutcome } from './method-outcome';
import { nonlinearVerdict } from './nonlinear-verdict';
import type { Reference } from './run';
import type { Caution, Verdict } from '../stability';
import { truncationVerdict } from './truncation';
import { accuracyVerdict } from './verdict';
import { frameTime } from '../../engine/integrators/time-grid';
import type { Watch } from '../sampling';
import { adaptiveRemedy, adaptiveVerdict } from './adaptive-verdict';
import { relativeError } from './run-error';

/** A mode matters once its peak at a watched DOF is this share of the largest mode's. */
const VISIBLE_SHARE = 0.05;

/** The largest size of each entry of the displacements, over some of the frames. */
function envelope(motion: Motion): Float64Array {
  const count = frameCount(motion);
  const stride = Math.ceil(count / (motion.width > 20 ? 97 : 997));
  const poses = Array.from(
    { length: Math.ceil(count / stride) },
    (_, i) => poseAt(motion, frameTime(motion, i * stride)) ?? new Float64Array(),
  );
  return poses.reduce(
    (peaks, pose) => peaks.map((peak, i) => Math.max(peak, Math.abs(pose[i]))),
    poses[0].map(Math.abs),
  );
}

const summaries = new WeakMap<Motion, { peaks: Float64Array; amplitudes: Float64Array }>();

/** The envelopes of the DOFs and of the run's own coordinates. */
function summaryOf(motion: Motion) {
  const summary = summaries.get(motion) ?? {
    peaks: envelope(motion),
    amplitudes: envelope({ ...motion, basis: undefined, carried: [] }),
  };
  summaries.set(motion, summary);
  return summary;
}

/** The highest mode that shows in the watched DOFs: the one that the step resolves worst. */
function significantMode(modes: Oscillator[], watch: Watch, motion?: Motion): Oscillator | undefined {
  const vibrating = modes.filter(({ omega }) => omega > 0);
  const basis = motion?.basis;
  if (!basis) return vibrating[0];
  const { amplitudes } = summaryOf(motion);
  const sizeAt = (dof: number, { mode }: Oscillator) => amplitudes[mode - 1] * Math.abs(basis[mode - 1][dof]);
  const visible = watch.flatMap(([, dof]) => {
    const largest = maxAbs(vibrating.map((mode) => sizeAt(dof, mode)));
    return vibrating.filter((mode) => sizeAt(dof, mode) > VISIBLE_SHARE * largest);
  });
  return vibrating.findLast((mode) => visible.includes(mode)) ?? vibrating[0];
}

/** The cautions take the verdict's place, which keeps the sentence short enough for a projector. */
function withCautions(cautions: Caution[], verdict: Verdict): Verdict {
  if (cautions.length === 0) return verdict;
  const sentence = cautions.map(({ sentence }) => sentence).join(' ');
  return { ...verdict, sentence, remedy: cautions[0].remedy, isDoubtful: true };
}

/** An error beyond this share of the peak deserves a caution. */
const COARSE = 0.25;

/** Of a run without trouble. `mode` is the one whose accuracy matters most. */
function verdictOf(
  outcome: MethodOutcome,
  posed: PosedProblem,
  reference?: Reference,
  mode?: Oscillator,
): Verdict {
  const { method, integrator, span, stability, recorded, alternative } = outcome;
  const run = recorded?.run;
  if (run && integrator.scheme.reduction)
    return truncationVerdict(integrator, posed.dynamics, run, alternative, reference?.run);
  const remedy = () => adaptiveRemedy(method);
  if (!run?.effort && !run?.adaptive) {
    const verdict = accuracyVerdict(integrator, stability, span.dt, mode);
    return missesLoad(method, span, posed) ? { ...verdict, remedy: remedy() } : verdict;
  }
  const isSound = reference && (reference.fineStep?.isConverged ?? true);
  const error = isSound ? relativeError(run, reference.run) : undefined;
  const isCoarse = (error ?? 0) > COARSE;
  return {
    ...(run.adaptive
      ? adaptiveVerdict(run.adaptive, error)
      : nonlinearVerdict(method, stability, run, error)),
    isCoarse,
    ...((isCoarse || missesLoad(method, span, posed)) && { remedy: remedy() }),
  };
}

export function describeResponse(
  posed: PosedProblem,
  watch: Watch,
  outcomes: MethodOutcome[],
  reference: Reference | undefined,
  notes: string[],
) {
  const { dynamics, u0 } = posed;
  const { dofs, mesh } = dynamics.structure;
  const modes = dynamics.oscillators();
  const mode = significantMode(modes, watch, reference?.motion);
  const sound =
    reference ?? outcomes.find(({ trouble, recorded }) => !trouble || recorded?.run.failure)?.recorded;
  return {
    dofs,
    mesh,
    /** The shape under the structure's weight, and from there the displacements in which it is held before t = 0. */
    start: { settled: dynamics.rest?.u, held: u0 },
    modes,
    modeCount: dynamics.modeCount,
    damping: dynamics.damping,
    /** The DOFs that can move with nothing to resist them. */
    mechanism: isNonlinear(dynamics.model) ? [] : driftingDofs(dynamics),
    watched: watch.map(([name]) => name),
    /** Follows the scenario's methods. */
    methods: outcomes.map((outcome) => ({
      verdict: outcome.trouble ?? withCautions(outcome.cautions, verdictOf(outcome, posed, reference, mode)),
      criticalStep: outcome.stability.criticalStep,
      recorded: outcome.recorded,
    })),
    /** The exact solution, or for a nonlinear model a fine-step one. It has points between the steps. */
    reference,
    /** About the largest displacement of each DOF, to scale the drawing. */
    peaks: sound ? summaryOf(sound.motion).peaks : new Float64Array(dofs.length),
    /** The warnings that belong to no one method, and why there is no reference, if there is none. */
    notes,
  };
}

export type ResponseDetail = ReturnType<typeof describeResponse>;
