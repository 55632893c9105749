import type { Runnable } from '../scenario/examples/example';
import { EXAMPLES } from '../catalogue/examples';
import type { Lab } from '../scenario/links/link';
import { DEFAULT_VIEW, type View } from '../catalogue/view';
import type { Screen } from './lesson';

export const screenOf = (scenario: Runnable, view?: Partial<View>, lab: Lab = 'integrate'): Screen => ({
  lab,
  scenario,
  view: { ...DEFAULT_VIEW, ...view },
});

/** An example with changes. Its note is left out, as it would give the answer away. */
export function fromExample(id: string, changes: Partial<Runnable>, view?: Partial<View>, lab?: Lab): Screen {
  const example = EXAMPLES.find((candidate) => candidate.id === id);
  if (!example) throw new Error(`There is no example ${id}.`);
  const scenario = { ...example.scenario, note: undefined, ...changes };
  return screenOf(scenario, { ...example.view, ...view }, lab ?? example.lab);
}
