/** A method that the user has typed, as a scheme like those of the registry. */
import { symbolOf } from '../../../math/expression/greek';
import { replaceNames } from '../../../math/expression/parse';
import { getOrCompute } from '../../../math/lists';
import { unlessFaulty } from '../../../math/errors';
import { measuredOrder, TEST_PROBLEMS } from '../../accuracy/test-oscillator';
import type { Parameter, Scheme, Values } from '../scheme';
import { valueOf } from './coefficients';
import { withoutComment } from './lines';
import { readProgram, TYPED_LIMITS } from './program';
import { takesForceFromK, trialStepper, typedStepper } from './stepper';

/** Whether the lines hold the name, even where they have faults. */
export function usesName(text: string, name: string): boolean {
  const code = text.split('\n').map(withoutComment).join('\n');
  return replaceNames(code, (each) => (each === name ? ' ' : undefined)) !== code;
}

/** The slider is that of a built-in parameter of this name, or else from 0 to 1, widened until it holds the value. */
function parameterOf(key: string, value: number, builtIn: readonly Parameter[]): Parameter {
  const known = builtIn.find((parameter) => parameter.key === key && !parameter.countsModes);
  const [low, high] = known?.slider ?? [0, 1];
  const reach = 2 ** Math.max(0, Math.ceil(Math.log2(Math.abs(value))));
  return {
    key,
    symbol: known?.symbol ?? symbolOf(key),
    meaning: key,
    range: [-TYPED_LIMITS.value, TYPED_LIMITS.value],
    slider: [value < low ? (value < 0 ? -reach : 0) : low, value > high ? reach : high],
    snaps: known?.snaps ?? [0, 1 / 2, 1],
  };
}

function createScheme(text: string, names: string[], parameters: Parameter[]): Scheme {
  const program = readProgram(text, names);
  const scheme: Scheme = {
    name: 'Your method',
    summary: 'Its lines are typed by you.',
    source: 'your own lines',
    order: (values) => measuredOrder({ scheme, values }, TEST_PROBLEMS.general).order,
    parameters,
    presets: [],
    equations: [],
    program,
    isMultistep: program.carried.length > 0,
    isExplicit(values) {
      const solves = unlessFaulty(() => trialStepper(program, values))?.tally.solves;
      return !!solves && (solves.length === 0 || solves.some(([, , k]) => valueOf(k) === 0));
    },
    whyLinearOnly: (values) =>
      unlessFaulty(() => takesForceFromK(program, values))
        ? 'These lines take the springs’ force from K, so they would miss what is nonlinear in this model. Write r(x) for each K*x. A typed method does not iterate, and its K is the initial stiffness.'
        : undefined,
    createStepper: (system, dt, state, values) => typedStepper(program, system, dt, state, values),
  };
  return scheme;
}

/** The page asks at every render, and an analysis for every point of a curve. */
const recent = new Map<string, Scheme>();
const RECENT_SCHEMES = 64;

export function typedScheme(text: string, values: Values, builtIn: readonly Parameter[]): Scheme {
  const names = Object.keys(values);
  const all = names.map((name) => parameterOf(name, values[name], builtIn));
  if (recent.size > RECENT_SCHEMES) recent.clear();
  return getOrCompute(recent, JSON.stringify([text, all.map(({ key, slider }) => [key, slider])]), () =>
    createScheme(
      text,
      names,
      all.filter(({ key }) => usesName(text, key)),
    ),
  );
}
