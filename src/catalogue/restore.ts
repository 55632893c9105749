/** The one way in for a scenario from outside. */
import * as z from 'zod';
import { InputError } from '../math/errors';
import type { Runnable } from '../scenario/examples/shorthand';
import { makeRunnable } from '../scenario/examples/runnable';
import { unpack } from '../scenario/links/link';
import { LINK_VIEW } from '../scenario/links/short';
import { validateScenario } from '../scenario/schema/checked';
import { FORMAT_VERSION, scenarioSchema, type Scenario } from '../scenario/schema/schema';
import { isRecord, validate } from '../scenario/schema/validation';
import { migrateView } from './migrate-view';
import { STRUCTURE } from './screen';
import { FOLDERS, STUDIES } from './studies';
import { viewSchema, type View } from './view';

type AnalysisSchema = (typeof FOLDERS)[keyof typeof FOLDERS]['schemas'][number];

const [first, ...more] = Object.values(FOLDERS).flatMap(({ schemas }): AnalysisSchema[] => schemas);
const analysis = z.discriminatedUnion('kind', [first, ...more]);

const withAnalyses = scenarioSchema.extend({
  subject: z.enum([STRUCTURE, ...STUDIES.flatMap(({ id, subject }) => [id, subject ?? id])]).optional(),
  analysis,
  otherAnalyses: z.array(analysis).max(100).optional(),
});

export type CheckedScenario = z.infer<typeof withAnalyses>;

export interface ScenarioDocument<S extends Scenario = Scenario> {
  scenario: S;
  view: View;
}

export function restoreScenario(value: unknown): CheckedScenario {
  if (!isRecord(value)) throw new InputError('A scenario is a JSON object with "version" and "analysis".');
  if (typeof value.version === 'number' && value.version > FORMAT_VERSION) {
    throw new InputError(
      `This scenario has format version ${value.version}, but this release reads up to version ${FORMAT_VERSION}. Open it in a newer Timestep Lab.`,
      'version',
    );
  }
  return validateScenario(withAnalyses, value);
}

export function restoreDocument(content: { scenario?: unknown; view?: unknown }): ScenarioDocument {
  const given = restoreScenario(content.scenario);
  const { scenario, view } = migrateView(given, content.view ?? {});
  // A long record is not checked twice where nothing has moved.
  return {
    scenario: scenario === given ? given : restoreScenario(scenario),
    view: validate(viewSchema, { ...LINK_VIEW, ...view }, ['view']),
  };
}

/** With all that the page needs. */
export function restoreRunnable(content: { scenario?: unknown; view?: unknown }): ScenarioDocument<Runnable> {
  const { scenario, view } = restoreDocument(content);
  return { scenario: makeRunnable(scenario), view };
}

/** Reads the value of a link's `s`. */
export const unpackDocument = (value: string): ScenarioDocument => restoreDocument(unpack(value));
