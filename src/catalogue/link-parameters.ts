/** The parameters that a person can write into a link by hand. They override the scenario that it opens. */
import { produce } from 'immer';
import { faultOf, InputError } from '../math/errors';
import { SCHEME_IDS, SCHEMES, type SchemeId } from '../engine/integrators/registry';
import type { ScenarioDocument } from '../scenario/links/link';
import type { ScenarioMethod } from '../scenario/schema/method-schema';
import { parseNumber } from '../scenario/numbers';
import { restoreScenario } from './restore';
import type { Scenario } from '../scenario/schema/schema';
import { solverSchema, solversViewSchema } from '../scenario/schema/solver-schema';
import { quote, validate } from '../scenario/schema/validation';
import { viewSchema } from './view';

const WORDS = new Map([
  ['true', true],
  ['false', false],
]);

function numberFrom(text: string): number {
  const value = parseNumber(text);
  if (value === undefined) throw new InputError(`${quote(text)} is not a number.`);
  return value;
}

function ratioFrom(text: string): number {
  if (text.endsWith('%')) return numberFrom(text.slice(0, -1)) / 100;
  if (numberFrom(text) > 1)
    throw new InputError('Damping is a plain ratio, as 0.02, or has its sign, as 2%.');
  return numberFrom(text);
}

function newMethod(id: string): ScenarioMethod {
  const scheme = SCHEME_IDS.find((known) => known === id);
  if (!scheme) throw new InputError(`The methods are ${SCHEME_IDS.join(', ')}.`);
  return { scheme, ...SCHEMES[scheme].presets[0].values };
}

function timeOf(scenario: Scenario) {
  if (!scenario.time) throw new InputError('This scenario has no time steps.');
  return scenario.time;
}

const SETTERS = new Map<string, (doc: ScenarioDocument, text: string) => unknown>([
  ['method', ({ scenario }, text) => (scenario.methods = text.split(',').map(newMethod))],
  ['dt', ({ scenario }, text) => (timeOf(scenario).step = numberFrom(text))],
  ['duration', ({ scenario }, text) => (timeOf(scenario).duration = numberFrom(text))],
  ['damping', ({ scenario }, text) => (scenario.damping = { kind: 'modal', ratio: ratioFrom(text) })],
  ['watch', ({ scenario }, text) => (scenario.watch = text.split(','))],
  ['show', ({ view }, text) => (view.quantity = validate(viewSchema.shape.quantity, text))],
  ['study', ({ view }, text) => (view.study = validate(viewSchema.shape.study, text))],
  [
    'inspect',
    ({ view, scenario }, text) =>
      Object.assign(view, { inspect: true, pausedAt: numberFrom(text) * timeOf(scenario).step }),
  ],
  ['spectra', ({ view }, text) => (view.spectra = validate(viewSchema.shape.spectra, text))],
  ['statics', ({ view }, text) => (view.statics = validate(viewSchema.shape.statics, text))],
  ['ground', ({ view }, text) => (view.ground = validate(viewSchema.shape.ground, text))],
  [
    'solvers',
    ({ view }, text) =>
      (view.solvers = { ...view.solvers, study: validate(solversViewSchema.shape.study, text) }),
  ],
  ['solver', ({ scenario }, text) => (scenario.solver = validate(solverSchema, text))],
  ['control', ({ view }, text) => (view.control = validate(viewSchema.shape.control, text))],
  ['steps', ({ view }, text) => (view.pathSteps = numberFrom(text))],
  ['frequency', ({ view }, text) => (view.frequency = numberFrom(text))],
  ['count', ({ view }, text) => (view.modeCount = numberFrom(text))],
  ['t', ({ view }, text) => (view.pausedAt = numberFrom(text))],
]);

/** `beta` goes to the first method that needs it, or else to the first that takes it; `beta2` to the second. */
function setMethodParameter({ scenario, view }: ScenarioDocument, name: string, text: string): void {
  const [, key, position] = /^(.*?)(\d*)$/s.exec(name) ?? [];
  const parameterOf = (id: SchemeId) => SCHEMES[id].parameters.find((parameter) => parameter.key === key);
  const takes = (id: SchemeId) =>
    parameterOf(id) ??
    [...(SCHEMES[id].choices ?? []), ...(SCHEMES[id].flags ?? [])].find((setting) => setting.key === key);
  const home = SCHEME_IDS.find(takes);
  if (!home) throw new InputError('There is no such parameter.');

  const methods = (scenario.methods ??= []);
  const takers = methods.filter((method, i) => takes(method.scheme) && (!position || i + 1 === +position));
  if (position && takers.length === 0)
    throw new InputError(`There is no method ${position} that takes ${key}.`);
  const method =
    takers.find(({ scheme }) => !parameterOf(scheme)?.derive) ??
    takers.at(0) ??
    methods[methods.push(newMethod(home)) - 1];
  method[key] = parameterOf(method.scheme) ? numberFrom(text) : (WORDS.get(text) ?? text);
  delete method.label;
  view.focus = methods.indexOf(method);
}

/** Applies each parameter that it can, and says what was wrong with the others. */
export function applyParameters(start: ScenarioDocument, parameters: [name: string, text: string][]) {
  let doc = start;
  const problems: string[] = [];
  // The choice of methods comes first, so that the others apply to them wherever it is written.
  for (const [name, text] of parameters.toSorted((a, b) => +(b[0] === 'method') - +(a[0] === 'method'))) {
    try {
      const next = produce(doc, (draft) => {
        const set = SETTERS.get(name);
        if (set) set(draft, text);
        else setMethodParameter(draft, name, text);
      });
      doc = { scenario: restoreScenario(next.scenario), view: validate(viewSchema, next.view) };
    } catch (error) {
      problems.push(`The link's ${quote(`${name}=${text}`)} was left out. ${faultOf(error).message}`);
    }
  }
  return { doc, problems };
}
