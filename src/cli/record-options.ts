/** The options of a record as the flags of `record`. */
import { recordOptions, type RecordOptions } from '../records/options-schema';
import { parseNumber } from '../scenario/numbers';
import { validate } from '../scenario/schema/validation';

const FIELDS = recordOptions.keyof().options;

export const flagOf = (field: string) => field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export const RECORD_FLAGS = FIELDS.map(flagOf);

export function optionsOfFlags(flags: Record<string, unknown>): RecordOptions {
  const entries = FIELDS.map((field) => {
    const text = flags[flagOf(field)];
    const value = typeof text === 'string' ? (parseNumber(text) ?? text) : text;
    return [field, validate<unknown>(recordOptions.shape[field], value, [`--${flagOf(field)}`])];
  });
  return recordOptions.parse(Object.fromEntries(entries));
}
