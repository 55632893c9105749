/** Which known method a typed one equals. They are told by the numbers that they give, however they are written. */
import { runTest, TEST_PROBLEMS, type TestProblem } from '../../../../engine/accuracy/test-oscillator';
import { newmark } from '../../../../engine/integrators/newmark';
import { newmarkStepper } from '../../../../engine/integrators/newmark-kernel';
import { integratorFor, SCHEME_IDS, SCHEMES, type Method } from '../../../../engine/integrators/registry';
import type { Integrator, Scheme, Values } from '../../../../engine/integrators/scheme';
import { KNOWN_LINES } from '../../../../engine/integrators/typed/copies';
import { leastSquares } from '../../../../math/least-squares';
import { difference, norm } from '../../../../math/linalg/vector';
import { recordOf } from '../../../../math/lists';

export interface Likeness extends Integrator {
  name: string;
  /** The parameters that the name leaves open. */
  keys: string[];
}

interface Family {
  name: string;
  start: Values;
  at: (values: Values) => Integrator;
}

const SAME = 1e-9;

/** Long steps, which tell methods far apart. */
function traceOf(integrator: Integrator, problem: TestProblem, withVelocity = true): Float64Array {
  return Float64Array.from(
    [0.9, 0.37].flatMap((dt) => {
      const { u, v } = runTest(integrator, problem, dt, 5);
      return withVelocity ? [...u, ...v] : [...u];
    }),
  );
}

const BUILT_IN = SCHEME_IDS.filter((id) => !SCHEMES[id].isExact && !SCHEMES[id].splitCriticalStep);

const NAMED: [name: string, method: Method][] = [
  ...BUILT_IN.flatMap((scheme) => {
    const { presets, parameters, choices: [choice] = [] } = SCHEMES[scheme];
    const variants = choice?.options.map((option) => ({ [choice.key]: option })) ?? [{}];
    // The one preset of a method with parameters is only a value to start from.
    return (presets.length > 1 || parameters.length === 0 ? presets : []).flatMap(({ name, values }) =>
      variants.map((variant): [string, Method] => [name, { scheme, ...values, ...variant }]),
    );
  }),
  ...KNOWN_LINES,
];

const greek = (key: string, symbol: string) => ({ ...newmark.parameters[0], key, symbol });

/** The Newmark kernel with all four parameters free. */
const ALPHA_FAMILY: Scheme = {
  ...newmark,
  name: 'Generalized-α',
  parameters: [greek('alphaM', 'αm'), greek('alphaF', 'αf'), ...newmark.parameters],
  createStepper: (system, dt, state, { alphaM, alphaF, beta, gamma }) =>
    newmarkStepper(system, dt, state, { alphaM, alphaF, beta, gamma }),
};

/** Each method as it is meant to be used, then with its derived parameters set free. */
const FAMILIES: Family[] = [
  ...[false, true].flatMap((withDerived) =>
    BUILT_IN.flatMap((scheme) => {
      const { name, presets, parameters } = SCHEMES[scheme];
      const { values } = integratorFor({ scheme, ...presets[0].values });
      const keys = parameters.filter(({ derive }) => withDerived || !derive).map(({ key }) => key);
      if (keys.length === 0 || (withDerived && parameters.every(({ derive }) => !derive))) return [];
      return {
        name,
        start: recordOf(keys, (key) => values[key]),
        at: (given: Values) => integratorFor({ scheme, ...given }),
      };
    }),
  ),
  ...[0.3, -0.2].map((alphaM) => ({
    name: ALPHA_FAMILY.name,
    start: { alphaM, alphaF: alphaM + 0.2, beta: 0.36, gamma: 0.7 },
    at: (values: Values) => ({ scheme: ALPHA_FAMILY, values }),
  })),
];

function fitted({ name, start, at }: Family, trace: Float64Array): Likeness {
  const keys = Object.keys(start);
  const member = (x: number[]) => at(recordOf(keys, (_, i) => x[i]));
  const { x } = leastSquares(
    (trial) => difference(traceOf(member(trial), TEST_PROBLEMS.free), trace),
    Object.values(start),
  );
  return { name, keys, ...member(x) };
}

/** Those of the candidates that give the same numbers, in the widest test problem in which any does. */
function equalAmong(candidates: Likeness[], integrator: Integrator, withVelocity: boolean) {
  const equalIn = (problem: TestProblem) => {
    const trace = traceOf(integrator, problem, withVelocity);
    return (other: Integrator) => norm(difference(traceOf(other, problem, withVelocity), trace)) < SAME;
  };
  const alike = candidates.filter(equalIn(TEST_PROBLEMS.free));
  const isAlias = ({ keys, scheme }: Likeness) => keys.length === 0 && !scheme.isModern && !scheme.program;
  for (const problem of ['general', 'forced', 'damped', 'free'] as const) {
    const [first, ...others] = alike.filter(equalIn(TEST_PROBLEMS[problem]));
    if (first) return { problem, withVelocity, methods: [first, ...others.filter(isAlias)] };
  }
  return undefined;
}

/** There may be two names for one method. A name that fits u alone says more than four fitted parameters do. */
export function likenessesOf(integrator: Integrator) {
  const trace = traceOf(integrator, TEST_PROBLEMS.free);
  const named = NAMED.map(([name, method]): Likeness => ({ name, keys: [], ...integratorFor(method) }));
  const whole = equalAmong([...named, ...FAMILIES.map((family) => fitted(family, trace))], integrator, true);
  if (whole && whole.methods[0].scheme !== ALPHA_FAMILY) return whole;
  return equalAmong(named, integrator, false) ?? whole;
}
