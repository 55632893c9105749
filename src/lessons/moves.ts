/**
 * What a student has changed, as a short list of fields. It is taken of the scenario as a file holds it, so a
 * parameter is one change, and a solution such as Δt = T/20 serves every variant.
 */
import { restoreScenario } from '../catalogue/restore';
import { InputError } from '../math/errors';
import { symbolOf } from '../math/expression/greek';
import { makeRunnable } from '../scenario/examples/runnable';
import type { Runnable } from '../scenario/examples/shorthand';
import { isEqual } from '../scenario/is-equal';
import { valueAt } from '../scenario/parameters/paths';
import { fieldName, isRecord } from '../scenario/schema/validation';
import type { Move } from './lesson';
import { withoutDefaults } from '../scenario/links/short';

type Path = Move[number]['at'];

/** These have no bearing on a result. */
const IGNORED = ['title', 'note', 'subject', 'watch', 'quantities', 'otherAnalyses'];

/** What a goal may let a student change. A parameter is a control of its own, named `p.ID`. */
export const CONTROLS: Record<string, string> = {
  dt: 'Δt',
  methods: 'the methods',
  'own-steps': 'a method’s own or adaptive step',
  duration: 'the duration',
  settings: 'the study’s settings',
  structure: 'the structure',
  loads: 'the loads',
  soil: 'the soil',
};

const CONTROL_OF_PART = new Map(
  Object.entries({
    methods: ['methods'],
    settings: ['analysis'],
    loads: ['loads', 'ground', 'bedrockMotion', 'supportMotions', 'initial'],
    soil: ['site', 'slope', 'section'],
  }).flatMap(([control, parts]) => parts.map((part) => [part, control] as const)),
);

export const parameterControl = (id: string) => `p.${id}`;

export const controlName = (control: string) =>
  Object.hasOwn(CONTROLS, control) ? CONTROLS[control] : symbolOf(control.replace(/^p\./, ''));

/** Every control that a change needs. To replace a whole method may change its own step too. */
function controlsFor({ at, value }: Move[number], start: Runnable): string[] {
  const [part, key, field] = at;
  if (part === 'time')
    return key === 'step' ? ['dt'] : key === 'duration' ? ['duration'] : ['dt', 'duration'];
  if (part === 'methods' && (field === 'step' || field === 'adaptive')) return ['own-steps'];
  if (part === 'methods' && field === undefined && hasOwnStep(value)) return ['methods', 'own-steps'];
  const parameter = part === 'parameters' && field === 'value' && start.parameters?.at(Number(key));
  return [parameter ? parameterControl(parameter.id) : (CONTROL_OF_PART.get(String(part)) ?? 'structure')];
}

const hasOwnStep = (methods: unknown) =>
  [methods].flat().some((method) => isRecord(method) && (method.step ?? method.adaptive) !== undefined);

export const controlsOf = (move: Move, start: Runnable) => [
  ...new Set(move.flatMap((change) => controlsFor(change, start))),
];

/** A scenario that has been through the address bar has lost its defaults, and that is no change. */
const plain = (scenario: Runnable) => withoutDefaults({ scenario, view: {} }).scenario;

/** A list of numbers, such as a record, changes as a whole. */
const hasParts = (list: unknown): list is unknown[] => Array.isArray(list) && list.every(isRecord);

function changesBetween(before: unknown, after: unknown, at: Path): Move {
  if (isEqual(before, after)) return [];
  if (isRecord(before) && isRecord(after))
    return Object.keys({ ...before, ...after }).flatMap((key) =>
      changesBetween(before[key], after[key], [...at, key]),
    );
  if (hasParts(before) && hasParts(after)) {
    const removed = before.slice(after.length).map(() => ({ at: [...at, after.length] }));
    return [...after.flatMap((item, i) => changesBetween(before[i], item, [...at, i])), ...removed];
  }
  return [after === undefined ? { at } : { at, value: after }];
}

export const moveBetween = (start: Runnable, end: Runnable): Move =>
  changesBetween(plain(start), plain(end), []).filter(({ at }) => !IGNORED.includes(String(at[0])));

function change(scenario: object, { at, value }: Move[number]): void {
  const [owner, key] = [valueAt(scenario, at.slice(0, -1)), at[at.length - 1]];
  if (Array.isArray(owner) && typeof key === 'number' && key <= owner.length)
    owner.splice(key, 1, ...(value === undefined ? [] : [value]));
  else if (!isRecord(owner)) throw new InputError(`The step’s scenario has no ${fieldName(at)}.`);
  else if (value === undefined) delete owner[key];
  else owner[key] = value;
}

/** A move may come from a hand-in, so its outcome is checked like any scenario from outside. */
export function afterMove(start: Runnable, move: Move): Runnable {
  if (move.length === 0) return start;
  // Through JSON, which copies both and drops the fields that are undefined.
  const [changed, changes] = JSON.parse(JSON.stringify([plain(start), move])) as [object, Move];
  for (const each of changes) change(changed, each);
  return makeRunnable(restoreScenario(changed));
}
