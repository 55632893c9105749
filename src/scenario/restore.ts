/** The one way in for a scenario from outside. A migration from an older version belongs here. */
import { InputError } from '../engine/errors';
import { FORMAT_VERSION, scenarioSchema, type Scenario } from './schema';
import { validate } from './validation';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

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

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = (error as SyntaxError).message.replace(/\s+/g, ' ');
    const line = (position: string) => `on line ${text.slice(0, Number(position)).split('\n').length}`;
    throw new InputError(
      `This is not valid JSON: ${message.replace(/in JSON at position (\d+).*/, (_, at: string) => line(at))}`,
    );
  }
}
