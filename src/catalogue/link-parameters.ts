/** The parameters that a person can write into a link by hand. They override the scenario that it opens. */
import { produce } from 'immer';
import { faultOf, InputError } from '../math/errors';
import { integratorFor, SCHEME_IDS, SCHEMES, withValue } from '../engine/integrators/registry';
import type { Scheme } from '../engine/integrators/scheme';
import { FIRST_LINES } from '../engine/integrators/typed/copies';
import type { Lab } from '../scenario/links/link';
import { stepOf } from '../scenario/method-steps';
import { parseNumber } from '../scenario/numbers';
import type { ScenarioMethod } from '../scenario/schema/method-schema';
import { scenarioSchema } from '../scenario/schema/schema';
import { quote, validate } from '../scenario/schema/validation';
import { restoreRunnable } from './restore';
import { withSettings, type Screen } from './screen';
import { STUDIES } from './studies';
import { viewSchema } from './view';
import { followEdit, withParameter } from '../scenario/parameters/expressions';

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
  if (id === 'custom') return { ...FIRST_LINES };
  const scheme = SCHEME_IDS.find((known) => known === id);
  if (!scheme) throw new InputError(`The methods are ${SCHEME_IDS.join(', ')} and custom.`);
  return { scheme, ...SCHEMES[scheme].presets[0].values };
}

const SETTERS = new Map<string, (screen: Screen, text: string) => unknown>([
  ['method', ({ scenario }, text) => (scenario.methods = text.split(',').map(newMethod))],
  ['dt', ({ scenario }, text) => (scenario.time.step = numberFrom(text))],
  ['duration', ({ scenario }, text) => (scenario.time.duration = numberFrom(text))],
  ['damping', ({ scenario }, text) => (scenario.damping = { kind: 'modal', ratio: ratioFrom(text) })],
  ['watch', ({ scenario }, text) => (scenario.watch = text.split(','))],
  ['show', ({ view }, text) => (view.quantity = validate(viewSchema.shape.quantity, text))],
  [
    'inspect',
    ({ view, scenario }, text) =>
      Object.assign(view, {
        inspect: true,
        pausedAt: numberFrom(text) * stepOf(scenario.methods.at(view.focus), scenario.time),
      }),
  ],
  ['solver', ({ scenario }, text) => (scenario.solver = validate(scenarioSchema.shape.solver, text))],
  ['t', ({ view }, text) => (view.pausedAt = numberFrom(text))],
]);

/** Settings that every method takes. Without a number they go to the first, but `dt` alone is the scenario's. */
const STEP_SETTERS = new Map<string, (method: ScenarioMethod, value: number) => unknown>([
  ['dt', (method, step) => (method.step = step)],
  ['adaptive', (method, tolerance) => (method.adaptive = { tolerance })],
]);

/** `beta` goes to the first method that needs it, or else to the first that takes it; `beta2` to the second. */
function setMethodParameter({ scenario, view }: Screen, name: string, text: string): void {
  const { methods } = scenario;
  // The name of a typed method's parameter may end in a digit.
  const isWhole = methods.some(({ parameters = {} }) => Object.hasOwn(parameters, name));
  const [, key = name, position] = isWhole ? [] : (/^(.*?)(\d*)$/s.exec(name) ?? []);
  const setStep = isWhole ? undefined : STEP_SETTERS.get(key);
  if (setStep) {
    const index = Number(position || 1) - 1;
    if (index < 0 || index >= methods.length) throw new InputError(`There is no method ${position}.`);
    setStep(methods[index], numberFrom(text));
    view.focus = index;
    return;
  }
  const schemeOf = (method: ScenarioMethod) => integratorFor(method).scheme;
  const parameterOf = (method: ScenarioMethod) =>
    schemeOf(method).parameters.find((each) => each.key === key);
  const takes = ({ parameters, choices = [], flags = [] }: Scheme) =>
    [...parameters, ...choices, ...flags].some((setting) => setting.key === key);
  const home = SCHEME_IDS.find((id) => takes(SCHEMES[id]));
  const takers = methods.filter((method, i) => takes(schemeOf(method)) && (!position || i + 1 === +position));
  if (home && position && takers.length === 0)
    throw new InputError(`There is no method ${position} that takes ${key}.`);
  const method =
    takers.find((taker) => !parameterOf(taker)?.derive) ??
    takers.at(0) ??
    (home && methods[methods.push(newMethod(home)) - 1]);
  if (!method) throw new InputError('There is no such parameter.');
  if (parameterOf(method)) Object.assign(method, withValue(method, key, numberFrom(text)));
  else method[key] = WORDS.get(text) ?? text;
  delete method.label;
  view.focus = methods.indexOf(method);
}

/** `study` chooses a study in any lab. So do the names of these labs, each in its own. */
const CHOOSERS: Lab[] = ['spectra', 'statics', 'ground', 'solvers'];

function applyParameter(screen: Screen, name: string, text: string): Screen {
  const { scenario, view } = screen;
  if (name.startsWith('p.'))
    return { ...screen, scenario: withParameter(scenario, name.slice(2), numberFrom(text)) };
  const lab =
    name === 'study'
      ? (STUDIES.find(({ id }) => id === text) ?? screen).lab
      : CHOOSERS.find((chooser) => chooser === name);
  if (lab) return { ...screen, view: { ...view, [lab]: validate(viewSchema.shape[lab], text) } };
  const study = STUDIES.find(({ linkKeys }) => linkKeys?.includes(name));
  if (!study)
    return produce(screen, (draft) => {
      const set = SETTERS.get(name);
      if (set) set(draft, text);
      else setMethodParameter(draft, name, text);
    });
  const change = { [name]: parseNumber(text) ?? text };
  return name in viewSchema.shape
    ? { ...screen, view: { ...view, ...change } }
    : { ...screen, scenario: withSettings(scenario, study, change) };
}

/** Applies each parameter that it can, and says what was wrong with the others. */
export function applyParameters(start: Screen, parameters: [name: string, text: string][]) {
  let screen = start;
  const problems: string[] = [];
  // The choice of methods comes first, so that the others apply to them wherever it is written.
  for (const [name, text] of parameters.toSorted((a, b) => +(b[0] === 'method') - +(a[0] === 'method'))) {
    try {
      const { scenario, view } = applyParameter(screen, name, text);
      screen = { ...screen, ...restoreRunnable({ scenario: followEdit(screen.scenario, scenario), view }) };
    } catch (error) {
      problems.push(`The link's ${quote(`${name}=${text}`)} was left out. ${faultOf(error).message}`);
    }
  }
  return { screen, problems };
}
