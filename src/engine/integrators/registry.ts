import { DEFAULT_ITERATION, type Iteration } from '../nonlinear/iteration';
import { backwardEuler } from './backward-euler';
import { bathe } from './bathe';
import { centralDifference } from './central-difference';
import { exact } from './exact';
import { houbolt } from './houbolt';
import { implicitExplicit } from './implicit-explicit';
import { modal } from './modal';
import { energyMomentum } from './modern/energy-momentum';
import { krAlpha } from './modern/kr-alpha';
import { nohBathe } from './modern/noh-bathe';
import { pade } from './modern/pade';
import { rhoBathe } from './modern/rho-bathe';
import { wbz } from './modern/wbz';
import { generalizedAlpha, hht, newmark } from './newmark';
import { forwardEuler, rk2, rk4 } from './runge-kutta';
import type { Integrator, Scheme, Values } from './scheme';
import { typedScheme } from './typed/scheme';
import { wilson } from './wilson';

export const SCHEMES = {
  newmark,
  hht,
  'generalized-alpha': generalizedAlpha,
  'central-difference': centralDifference,
  houbolt,
  wilson,
  bathe,
  'implicit-explicit': implicitExplicit,
  'forward-euler': forwardEuler,
  'backward-euler': backwardEuler,
  rk2,
  rk4,
  wbz,
  'rho-bathe': rhoBathe,
  'noh-bathe': nohBathe,
  'kr-alpha': krAlpha,
  pade,
  'energy-momentum': energyMomentum,
  modal,
  exact,
} satisfies Record<string, Scheme>;

export type SchemeId = keyof typeof SCHEMES;

export const SCHEME_IDS = Object.keys(SCHEMES) as SchemeId[];

/** A scheme's name in the registry, with the parameters that were given; or a typed method. */
export interface Method {
  scheme: SchemeId | 'custom';
  /** Of a typed method. */
  lines?: string;
  parameters?: Values;
  iteration?: Partial<Iteration>;
  /** Its own Δt, in place of the scenario's. */
  step?: number;
  /** The local error allowed in u, over the largest |u| so far. The step is then the longest that it may take. */
  adaptive?: { tolerance: number };
  [parameter: string]: number | string | boolean | Partial<Iteration> | Values | undefined;
}

export const BUILT_IN_PARAMETERS = Object.values<Scheme>(SCHEMES).flatMap(({ parameters }) => parameters);

/** Fills in the parameters that were left out. */
export function integratorFor(method: Method): Integrator {
  if (method.scheme === 'custom') {
    const { lines = '', parameters = {} } = method;
    return { scheme: typedScheme(lines, parameters, BUILT_IN_PARAMETERS), values: parameters };
  }
  const scheme = SCHEMES[method.scheme];
  const values: Record<string, number> = {};
  for (const { key, derive } of scheme.parameters) values[key] = Number(method[key] ?? derive?.(values));
  for (const { key, options } of scheme.choices ?? [])
    values[key] = options.indexOf(typeof method[key] === 'string' ? method[key] : options[0]);
  for (const { key } of scheme.flags ?? []) values[key] = +(method[key] === true);
  return { scheme, values };
}

/** The method with another value of one parameter. */
export function withValue<M extends Method>(method: M, key: string, value: number): M {
  if (method.scheme !== 'custom') return { ...method, [key]: value };
  return { ...method, parameters: { ...method.parameters, [key]: value } };
}

/** Full Newton may fall back on a line search, unless the method says whether to use one. */
export function iterationOf({ iteration = {} }: Method): Iteration {
  const chosen = { ...DEFAULT_ITERATION, ...iteration };
  return { ...chosen, fallback: chosen.kind === 'newton' && iteration.lineSearch === undefined };
}

/** Whether `iteration` applies: the method is built in, runs on a nonlinear model, and solves for the springs' force at the step's end. */
export function takesIteration(method: Method): boolean {
  const { scheme, values } = integratorFor(method);
  return (
    !scheme.isExact &&
    !scheme.program &&
    !scheme.whyLinearOnly &&
    (!!scheme.isMultistep || !scheme.isExplicit?.(values))
  );
}

/** Whether a step on a nonlinear model searches for equilibrium. */
export const iterates = (method: Method) =>
  takesIteration(method) && iterationOf(method).kind !== 'operator-splitting';

/** The name of the preset that a method equals, or else that of its scheme. */
export function methodName(method: Method): string {
  const { scheme, values } = integratorFor(method);
  const preset = scheme.presets.find((candidate) =>
    Object.entries(candidate.values).every(([key, value]) => Math.abs(values[key] - value) < 1e-9),
  );
  if (scheme.reduction && values.modes < Infinity)
    return `${values.modes} ${values.modes === 1 ? 'mode' : 'modes'}${values.residualVectors ? ' + residual' : ''}`;
  return (preset ?? scheme).name;
}
