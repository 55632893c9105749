/** What a typed method is, as measured on its own stepper. */
import { rhoInfinityOf } from '../../../../engine/accuracy/amplification';
import { stabilityLimit } from '../../../../engine/accuracy/stability';
import { measuredOrder, OMEGA, runTest, TEST_PROBLEMS } from '../../../../engine/accuracy/test-oscillator';
import { integratorFor } from '../../../../engine/integrators/registry';
import type { Integrator, Values } from '../../../../engine/integrators/scheme';
import { isSameMatrix, valueOf } from '../../../../engine/integrators/typed/coefficients';
import { copyOf } from '../../../../engine/integrators/typed/copies';
import type { Program } from '../../../../engine/integrators/typed/program';
import { trialStepper } from '../../../../engine/integrators/typed/stepper';
import { InputError } from '../../../../math/errors';
import { maxAbs } from '../../../../math/linalg/vector';
import { recordOf } from '../../../../math/lists';
import { clamp } from '../../../../math/scalars';
import { chosenMethod } from '../../../../model/require';
import type { Scenario } from '../../../../scenario/schema/schema';
import type { ReportCardAnalysis } from '../../study';
import { likenessesOf, type Likeness } from './likeness';
import { slipsOf } from './slips';

const PROBLEMS = ['free', 'damped', 'forced', 'general'] as const;

/** The power of ωΔt with which the peaks of u and v grow, at steps that are far too long. */
function overshootOf(integrator: Integrator) {
  // Some methods grow only over about ωΔt steps, and in others the growth is small at first.
  const decades = [30, 3000].map((omegaDt) =>
    [omegaDt, 10 * omegaDt].map((each) => runTest(integrator, TEST_PROBLEMS.free, each / OMEGA, 600)),
  );
  return recordOf(['u', 'v'], (key) => {
    const peakOf = (run: Record<'u' | 'v', Float64Array>) => clamp(maxAbs(run[key]) || 1, 1, 1e30);
    return Math.max(0, ...decades.map(([near, far]) => Math.round(Math.log10(peakOf(far) / peakOf(near)))));
  });
}

function costOf(program: Program, values: Values) {
  const { solves, products } = trialStepper(program, values, 0.37).tally;
  return {
    solves: solves.length,
    /** Of those, the solves whose matrix holds K. */
    implicitSolves: solves.filter(([, , k]) => valueOf(k) !== 0).length,
    /** Of a matrix and a vector, with the restoring forces. */
    products,
    /** The different matrices that it solves with. */
    factorisations: solves.filter(
      (matrix, i) => !solves.slice(0, i).some((other) => isSameMatrix(other, matrix)),
    ).length,
    /** Whether one of them may change from step to step. */
    refactorises: solves.some((matrix) => matrix.some((factor) => typeof factor !== 'number')),
  };
}

const described = ({ name, keys, scheme, values }: Likeness) => ({
  name,
  parameters: scheme.parameters
    .filter(({ key }) => keys.includes(key))
    .map(({ key, symbol }) => ({ symbol, value: Number(values[key].toFixed(7)) })),
});

export function analyseReportCard(scenario: Scenario, analysis: ReportCardAnalysis) {
  const { method, field } = chosenMethod(scenario, analysis.method);
  const integrator = integratorFor(copyOf(method) ?? method);
  const { program } = integrator.scheme;
  if (!program) throw new InputError('A report card is for a method that can be written as lines.', field);

  const measured = recordOf(PROBLEMS, (problem) => measuredOrder(integrator, TEST_PROBLEMS[problem]));
  const orders = recordOf(PROBLEMS, (problem) => measured[problem].order);
  const { velocityOrder, accelerationOrder } = measured.general;
  const strays = velocityOrder === 0 ? 'v' : accelerationOrder === 0 ? 'a' : undefined;
  const limit = stabilityLimit(integrator);
  const like = likenessesOf(integrator);
  return {
    /** The slips that it shows. */
    warnings: slipsOf(integrator, orders, strays, like?.methods[0]),
    isConsistent: !strays && PROBLEMS.every((problem) => orders[problem] > 0),
    /** Of u, in each test problem. It is 0 if the error does not vanish. */
    orders,
    velocityOrder,
    /** Without damping. Null if every step is stable, and 0 if none is. */
    criticalOmegaDt: limit === Infinity ? null : limit,
    rhoInfinity: rhoInfinityOf(integrator),
    /** Null unless it follows a free vibration, and is stable at any step. */
    overshoot: limit === Infinity && orders.free > 0 ? overshootOf(integrator) : null,
    cost: costOf(program, integrator.values),
    equals: like ? { ...like, methods: like.methods.map(described) } : null,
  };
}

export type ReportCard = ReturnType<typeof analyseReportCard>;
