/** What a link holds of a scenario and its view: all but the default values, and the course's records by name. */
import { written } from '../parameters/expressions';
import type { LoadSpec } from '../schema/load-schema';
import type { Scenario } from '../schema/schema';
import { withRecordsNamed } from './named-records';

/**
 * What a field of the view is in a link that leaves it out. Released links rely on these values, so they stay as they
 * are when the page's own defaults change. A new field with a default is added here.
 */
export const LINK_VIEW: Readonly<Record<string, unknown>> = {
  focus: 0,
  speed: 1,
  diagram: 'none',
  quantity: 'u',
  total: false,
  effort: 'iterations',
  profile: 'shear',
  inspect: false,
  abscissa: 'ratio',
  span: 'log',
  logValues: false,
  massDirection: 'x',
  complexForm: 'polar',
  logAxes: true,
  ordinate: 'pseudoAcceleration',
  period: 1,
  quantities: 'dofs',
  peakTable: 'rules',
  responseFactor: 'magnification',
  ratioAxis: 'linear',
  component: '12',
};

/** A load without a history is constant. */
const shortLoad = (load: LoadSpec) =>
  load.history?.kind === 'constant' ? { ...load, history: undefined } : load;

/** As `shortDocument`, but with every record whole, for a file that must open on any site. */
export function withoutDefaults({ scenario, view }: { scenario: Scenario; view: object }) {
  const given: Partial<Scenario> = written(scenario);
  const changed = Object.entries(view).filter(
    ([key, value]) => value !== undefined && value !== LINK_VIEW[key],
  );
  return {
    scenario: { ...given, loads: given.loads?.map(shortLoad) } as object,
    view: changed.length > 0 ? Object.fromEntries(changed) : undefined,
  };
}

/** For `JSON.stringify`. `restoreDocument` reads it back, once any named records have been filled in. */
export const shortDocument = (document: { scenario: Scenario; view: object }) =>
  withRecordsNamed(withoutDefaults(document));
