/** Edits of the initial conditions. Each function changes a draft in place. */
import { valueAt, type Path } from '../parameters/paths';
import type { Scenario } from '../schema/schema';
import { copyNumber, setSum } from './carried-expressions';
import { dropStarters } from './starters';

/** A `static` displacement takes the other DOFs along, and a plain one leaves them at 0. */
export type InitialKind = 'static' | 'displacement' | 'velocity';

const KINDS = ['static', 'displacement', 'velocity'] as const;

export const initialPath = (kind: InitialKind): Path =>
  kind === 'static' ? ['initial', 'static', 'displacement'] : ['initial', kind];

export const initialValues = (scenario: Scenario, kind: InitialKind) =>
  new Map(Object.entries(valueAt(scenario, initialPath(kind)) ?? {}) as [string, number][]);

/** The DOFs that have any initial condition. */
export const initialDofs = (scenario: Scenario) => [
  ...new Set(KINDS.flatMap((kind) => [...initialValues(scenario, kind).keys()])),
];

/** Where a displacement goes that is typed or pulled in the page. */
export const displacementKind = ({ initial }: Scenario) =>
  initial?.displacement ? 'displacement' : 'static';

function valuesFor(scenario: Scenario, kind: InitialKind): Record<string, number> {
  const initial = (scenario.initial ??= {});
  return kind === 'static' ? ((initial.static ??= {}).displacement ??= {}) : (initial[kind] ??= {});
}

/** Removes what is empty, but for `displacement`, which tells that the other DOFs are not to follow. */
export function tidyInitial(scenario: Scenario): void {
  const { initial } = scenario;
  if (!initial) return;
  const isEmpty = (part: object = {}) => Object.values(part).every((value) => value === undefined);
  if (isEmpty(initial.static?.displacement)) delete initial.static?.displacement;
  if (isEmpty(initial.static?.loads)) delete initial.static?.loads;
  if (isEmpty(initial.static)) delete initial.static;
  if (isEmpty(initial.velocity)) delete initial.velocity;
  if (isEmpty(initial)) delete scenario.initial;
}

/** A velocity of 0 lists a DOF without holding it. */
export function listInitial(scenario: Scenario, dof: string): void {
  valuesFor(scenario, 'velocity')[dof] = 0;
}

export function setInitial(scenario: Scenario, kind: InitialKind, dof: string, value?: number): void {
  if (value) dropStarters(scenario);
  const { velocity } = scenario.initial ?? {};
  if (velocity?.[dof] === 0) delete velocity[dof];
  if (value === undefined) delete valuesFor(scenario, kind)[dof];
  else valuesFor(scenario, kind)[dof] = value;
  tidyInitial(scenario);
}

/** Gives a DOF's conditions to another, or without one removes them. */
export function moveInitial(scenario: Scenario, from: string, to?: string): void {
  for (const kind of KINDS) {
    if (!initialValues(scenario, kind).has(from)) continue;
    const values = valuesFor(scenario, kind);
    if (to !== undefined) copyNumber(values, to, values, from);
    delete values[from];
  }
  if (initialValues(scenario, 'displacement').size === 0 && initialDofs(scenario).length === 0)
    delete scenario.initial?.displacement;
  tidyInitial(scenario);
}

export function setFollowsStatically(scenario: Scenario, isOn: boolean): void {
  const [held, plain] = [valuesFor(scenario, 'static'), valuesFor(scenario, 'displacement')];
  const [from, to] = isOn ? [plain, held] : [held, plain];
  for (const dof of Object.keys(from)) {
    setSum(
      to,
      dof,
      [to, from].flatMap((values) => (Object.hasOwn(values, dof) ? [[1, values, dof] as const] : [])),
    );
    delete from[dof];
  }
  if (isOn) delete scenario.initial?.displacement;
  tidyInitial(scenario);
}
