import { InputError } from '../math/errors';
import { structureIn } from '../scenario/model';
import { plural } from '../scenario/numbers';
import type { Scenario } from '../scenario/schema/schema';

/** A part of the scenario that this analysis cannot do without. */
export function required<Field extends keyof Scenario>(scenario: Scenario, field: Field) {
  const value = scenario[field];
  if (value === undefined || (Array.isArray(value) && value.length === 0)) {
    throw new InputError(`The ${scenario.analysis.kind} analysis needs "${field}".`, field);
  }
  return value;
}

/** The method that an analysis names by its place, which counts from 1. */
export function chosenMethod(scenario: Scenario, place = 1) {
  const methods = required(scenario, 'methods');
  if (place > methods.length)
    throw new InputError(`The scenario has only ${plural(methods.length, 'method')}.`, 'analysis.method');
  return { method: methods[place - 1], field: `methods[${place - 1}]` };
}

/** For an analysis that cannot take the ground's displacement. */
export function requiredAcceleration(scenario: Scenario, field: 'ground' | 'bedrockMotion') {
  const motion = required(scenario, field);
  if (motion.quantity !== 'displacement') return motion;
  throw new InputError(
    'This analysis needs the acceleration of the ground, and its displacement is given. Give it as an acceleration.',
    `${field}.quantity`,
  );
}

export function requiredStructure(scenario: Scenario) {
  const { kind } = required(scenario, 'model');
  const model = structureIn(scenario);
  if (model) return model;
  throw new InputError(
    `The ${scenario.analysis.kind} analysis needs a model of the kind springs, frame or matrices, and this is a ${kind}.`,
    'model.kind',
  );
}

const GROUND_FIELDS = { 'soil-column': 'site', slope: 'slope' } as const;

/** A column or a slope, with the field that holds it: `model`, or its own field beside a structure. */
export function requiredGround<Kind extends keyof typeof GROUND_FIELDS>(scenario: Scenario, kind: Kind) {
  const field = scenario.model?.kind === kind ? 'model' : GROUND_FIELDS[kind];
  const model = scenario[field] as Extract<Scenario['model'], { kind: Kind }> | undefined;
  if (model) return { model, field };
  throw new InputError(
    `The ${scenario.analysis.kind} analysis needs a "model" of the kind ${kind}.`,
    'model',
  );
}

/** An analysis's range in Hz, as circular frequencies. */
export function omegaRange(range?: number[]): number[] | undefined {
  const omegas = range?.map((frequency) => 2 * Math.PI * frequency);
  if (!omegas || omegas[0] < omegas[1]) return omegas;
  throw new InputError('The range must run from a lower frequency to a higher.', 'analysis.range');
}
