import { describe, expect, it } from 'vitest';
import { maxAbs } from '../../math/linalg/vector';
import { startingHistory, toHistory } from '../../scenario/history';
import { historySchema } from '../../scenario/schema/load-schema';
import { problemWith } from '../../scenario/schema/validation';
import { peakOfHistory } from '../spectra/response-spectrum';
import { valueAt } from './history';
import { HISTORIES, HISTORY_KINDS, valuesOf } from './registry';

const DURATION = 3;

describe.each(HISTORY_KINDS)('a new %s history', (kind) => {
  const spec = startingHistory(kind, DURATION);
  const history = toHistory(spec);

  it('passes the schema with its fields in order', () => {
    expect(JSON.stringify(historySchema.parse(spec))).toBe(JSON.stringify(spec));
  });

  it('needs each parameter that has no default', () => {
    for (const [key, parameter] of Object.entries(HISTORIES[kind].parameters)) {
      const expected = parameter.default === undefined ? 'This field is missing.' : undefined;
      expect(problemWith(historySchema, { ...spec, [key]: undefined })).toBe(expected);
    }
  });

  it('is straight pieces, or one sinusoid from t = 0, as the scripts and spectra take it', () => {
    expect(history.omega === 0 || (history.values.length === 1 && history.knots[0] === 0)).toBe(true);
  });

  it('shows its peak within the run, also in its even samples', () => {
    const step = HISTORIES[kind].sampleStep?.(valuesOf(spec)) ?? DURATION;
    const samples = Array.from({ length: DURATION / step }, (_, i) => valueAt(history, i * step));
    expect(maxAbs(samples)).toBeGreaterThan(0.99 * peakOfHistory(history, DURATION));
  });
});
