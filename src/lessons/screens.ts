import { exampleScreen } from '../catalogue/example';
import { EXAMPLES } from '../catalogue/examples';
import type { Screen } from '../catalogue/screen';
import { DEFAULT_VIEW, type View } from '../catalogue/view';
import type { Runnable } from '../scenario/examples/shorthand';

export const screenOf = (scenario: Runnable, view?: Partial<View>): Screen => ({
  lab: 'integrate',
  scenario,
  view: { ...DEFAULT_VIEW, ...view },
});

/**
 * An example with changes, in the study of its analysis. Its note is left out, as it would give the answer away.
 * So are its parameters, as a lesson's text and gauges hold for one structure.
 */
export function fromExample(id: string, changes: Partial<Runnable>, view?: Partial<View>): Screen {
  const example = EXAMPLES.find((candidate) => candidate.id === id);
  if (!example) throw new Error(`There is no example ${id}.`);
  const scenario = {
    ...example.scenario,
    note: undefined,
    parameters: undefined,
    expressions: undefined,
    ...changes,
  };
  return exampleScreen({ ...example, scenario, view: { ...example.view, ...view } });
}
