import type { Runnable } from '../scenario/examples/shorthand';
import type { Lab } from '../scenario/links/link';
import type { View } from './view';
import { homeOf, homeScreen, subjectIn, type Screen } from './screen';

export interface Example {
  /** The value of `example` in a link. */
  id: string;
  summary: string;
  /** It opens in the study of its analysis, which its note is about. */
  scenario: Runnable;
  /** Only a response needs it: without it, a response is shown in the study that is open. */
  lab?: Lab;
  view?: Partial<View>;
}

/** The screen that an example opens on. */
export function exampleScreen({ scenario, view }: Pick<Example, 'scenario' | 'view'>): Screen {
  const home = homeScreen({ ...scenario, subject: subjectIn(homeOf(scenario), scenario) });
  return { ...home, view: { ...home.view, ...view } };
}
