/** What is doubtful about a run that got to its end. */
import { integratorFor, takesIteration, type Method } from '../../engine/integrators/registry';
import { LAWS } from '../../engine/materials/registry';
import { contactsOf, isNonlinear, partsOf } from '../../scenario/model';
import type { Model } from '../../scenario/schema/model-schema';
import { formatNumber, roughPercent } from '../../scenario/numbers';
import { withIteration } from './nonlinear-verdict';
import { maxAbs } from '../../math/linalg/vector';
import type { DofHistory } from './dof-record';
import type { Findings, Recorded, Run } from './run';
import type { Caution } from '../stability';
import { shorterStep } from './verdict';
import { present } from '../../math/lists';
import { adaptiveRemedy } from './adaptive-verdict';

/**
 * The energy that a method may make unremarked, as a share of the input. On a linear model it does not add up, and
 * the work of a load that jumps within a step is known only roughly.
 */
const TOLERATED_GAIN = { usual: 0.1, rough: 1 };

/** What a method that damps may take away unremarked from a model with impacts. */
const TOLERATED_LOSS = 0.5;

function energyCaution(method: Method, model: Model, findings: Findings, dt: number): Caution | undefined {
  const { energyGain: gain, energyLoss: loss } = findings;
  const amount = gain < 2 ? `${roughPercent(gain)} of` : `${formatNumber(gain, 2)} times`;
  const made = `The method makes energy: ${amount} what was put in.`;

  /** A method that cannot adapt its steps has to shorten them all. */
  function withCure(fault: string, times: number, otherwise = ''): Caution {
    const remedy = adaptiveRemedy(method);
    const cure = method.adaptive
      ? 'Tighten the tolerance'
      : remedy
        ? 'Use adaptive steps'
        : 'Shorten the step';
    return { sentence: `${fault} ${cure}${otherwise}.`, remedy: remedy ?? shorterStep(dt, times) };
  }

  if (!isNonlinear(model)) {
    if (integratorFor(method).scheme.isExact || gain <= TOLERATED_GAIN.rough) return undefined;
    return withCure(`${made} It overshoots in its first steps, which are too long for some mode.`, 2);
  }
  const hasMade = gain > TOLERATED_GAIN[findings.hasLoadJump ? 'rough' : 'usual'];
  if (findings.hasImpacts && (hasMade || loss > TOLERATED_LOSS)) {
    const fault = hasMade
      ? made
      : `The method takes away ${roughPercent(loss)} of the energy that was put in.`;
    return withCure(
      `${fault} A contact or gap closes within too few steps.`,
      10,
      ', or make the contact softer',
    );
  }
  if (!hasMade) return undefined;
  const otherwise =
    takesIteration(method) && method.scheme !== 'bathe' ? ', or change to Bathe’s method' : '';
  return withCure(`${made} The steps are too long to follow the motion.`, 2, otherwise);
}

const hasLawThat = (model: Model, trait: 'opens' | 'slides') =>
  partsOf(model).some(({ law }) => law && LAWS[law.kind][trait]);

const hasContactOrGap = (model: Model) => contactsOf(model).length > 0 || hasLawThat(model, 'opens');

/** Operator splitting corrects with one fixed stiffness, which a contact, a gap or a slider is far from half the time. */
function splittingCaution(method: Method, model: Model): Caution | undefined {
  const switches = hasContactOrGap(model) || hasLawThat(model, 'slides');
  if (method.iteration?.kind !== 'operator-splitting' || !switches) return undefined;
  return {
    sentence:
      'Operator splitting corrects with one fixed stiffness, so it can be far out where a contact, a gap or a slider opens or closes. Use full Newton.',
    remedy: withIteration(method, 'Use full Newton', { kind: 'newton' }),
  };
}

/** The share of its peak by which a displacement may bow unremarked between the ends of a step. */
const TOLERATED_BOW = 0.01;

/** Free flight has no error, so it takes the longest steps. Within one it bows by a h²/8, and may touch unseen. */
function grazingCaution(model: Model, { adaptive, dofs }: Run): Caution | undefined {
  if (!adaptive || !hasContactOrGap(model)) return undefined;
  const bowOf = ({ u, a }: DofHistory) =>
    maxAbs(a.map((value, k) => (value * adaptive.step[k] ** 2) / 8)) / (maxAbs(u) || 1);
  const bow = maxAbs(Object.values(dofs).map(bowOf));
  if (bow <= TOLERATED_BOW) return undefined;
  return {
    sentence: `Within one step the motion bows by ${roughPercent(bow)} of its peak, so a contact or gap may close and open again unseen. Shorten the longest step.`,
    remedy: shorterStep(maxAbs(adaptive.step), 2 * Math.sqrt(bow / TOLERATED_BOW)),
  };
}

const LAGGING_DAMPERS: Caution = {
  sentence:
    'The dampers turn with this structure. A typed method gives r(x) no velocity, so their turning acts on that of the step’s start, and the run is only of first order.',
};

function fellBack(method: Method, time: number): Caution {
  return {
    sentence: `Full Newton found no equilibrium in the step from t = ${formatNumber(time, 5)} s, so the run went on from there with a line search.`,
    remedy: withIteration(method, 'Always use a line search', { lineSearch: true }),
  };
}

export function runCautions(
  method: Method,
  model: Model,
  { findings, run }: Recorded,
  dt: number,
): Caution[] {
  const { fallbackTime } = findings;
  return present(
    splittingCaution(method, model) ?? energyCaution(method, model, findings, dt),
    grazingCaution(model, run),
    fallbackTime !== undefined && fellBack(method, fallbackTime),
    method.scheme === 'custom' && findings.hasTurningDampers && LAGGING_DAMPERS,
  );
}
