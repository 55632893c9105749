/** The one way in for a scenario from outside. A migration from an older version belongs here. */
import { InputError } from '../math/errors';
import { unpack, type ScenarioDocument } from '../scenario/links/link';
import { FORMAT_VERSION, scenarioSchema, type Scenario } from '../scenario/schema/schema';
import { isRecord, validate } from '../scenario/schema/validation';
import { viewSchema } from './view';

export function restoreScenario(value: unknown): Scenario {
  if (!isRecord(value)) throw new InputError('A scenario is a JSON object with "version" and "analysis".');
  if (typeof value.version === 'number' && value.version > FORMAT_VERSION) {
    throw new InputError(
      `This scenario has format version ${value.version}, but this release reads up to version ${FORMAT_VERSION}. Open it in a newer Timestep Lab.`,
      { field: 'version' },
    );
  }
  return validate(scenarioSchema, value);
}

export function restoreDocument({ scenario, view }: Record<string, unknown>): ScenarioDocument {
  return { scenario: restoreScenario(scenario), view: validate(viewSchema, view ?? {}, ['view']) };
}

/** Reads the value of a link's `s`. */
export const unpackDocument = (value: string): ScenarioDocument => restoreDocument(unpack(value));
