import * as z from 'zod';
import { analysesIn, defineStudy, latest } from '../../scenario/definition';
import { count, nonNegative, positive } from '../../scenario/schema/fields';

const frequencyResponse = z.strictObject({
  kind: z.literal('frequency-response'),
  frequencies: z.array(nonNegative).max(100_000).optional(),
  range: z.tuple([positive, positive]).optional(),
  modes: count.optional(),
  residualVectors: z.boolean().optional(),
});

const period = nonNegative.refine((T) => T === 0 || T >= 1e-6, 'A period must be 0, or at least 1e−6 s.');
const ratio = nonNegative.max(10);

export const ductilityRule = z
  .number()
  .min(1, 'A ductility is at least 1, which is an oscillator that stays elastic.')
  .max(100);

const recordSpectrum = z.strictObject({
  kind: z.literal('record-spectrum'),
  periods: z.array(period).max(10_000).optional(),
  dampingRatio: ratio,
  moreDampingRatios: z.array(ratio).max(10).optional(),
  ductility: ductilityRule.optional(),
});

const spectrumAnalysis = z.strictObject({
  kind: z.literal('spectrum-analysis'),
  source: z.enum(['ground', 'design']).optional(),
  direction: z.enum(['x', 'y']).optional(),
  modes: count.optional(),
  signed: z.boolean().optional(),
  timeHistory: z.boolean().optional(),
});

export type FrequencyAnalysis = z.infer<typeof frequencyResponse>;
export type RecordAnalysis = z.infer<typeof recordSpectrum>;
export type SpectrumAnalysis = z.infer<typeof spectrumAnalysis>;

const view = {
  /** In Hz: the frequency whose steady state is shown. */
  frequency: positive.optional(),
  complexForm: z.enum(['polar', 'parts']).default('polar'),
  logAxes: z.boolean().default(true),
  ordinate: z
    .enum(['displacement', 'pseudoVelocity', 'pseudoAcceleration', 'acceleration'])
    .default('pseudoAcceleration'),
  /** Of the oscillator whose history is shown. */
  period: z.number().min(0.01).max(100).default(1),
  quantities: z.enum(['dofs', 'drifts', 'memberForces']).default('dofs'),
  peakTable: z.enum(['rules', 'modes', 'forces']).default('rules'),
  /** The quantity whose frequency response is shown, in place of the watched DOFs. */
  harmonicQuantity: z.string().optional(),
};

/** A list of frequencies is charted as a sweep from its lowest to its highest. */
function spanOf(frequencies: number[] = []): FrequencyAnalysis['range'] {
  const sorted = frequencies.filter((f) => f > 0).sort((a, b) => a - b);
  const [low, high] = [sorted[0], sorted[sorted.length - 1]];
  return low < high ? [low, high] : undefined;
}

/** The direct response and the modal one are drawn side by side. The first is saved, unless a file asked for the other. */
export const FREQUENCY = defineStudy({
  id: 'frequency',
  lab: 'spectra',
  name: 'Frequency response',
  kinds: ['frequency-response'],
  settings(scenario) {
    const all = analysesIn(scenario).filter(
      (each): each is FrequencyAnalysis => each.kind === 'frequency-response',
    );
    const { frequencies, range = spanOf(frequencies) } = all.at(0) ?? {};
    const { modes = 1, residualVectors = false } = all.find((each) => each.modes) ?? {};
    return { frequencies, range, modes, residualVectors, isModal: !!all.at(0)?.modes };
  },
  analyses({ frequencies, range, isModal, ...modal }) {
    const direct: FrequencyAnalysis = { kind: 'frequency-response', frequencies, range };
    if (isModal) return [{ ...direct, ...modal }];
    return modal.modes > 1 || modal.residualVectors ? [direct, { ...direct, ...modal }] : [direct];
  },
  toView: ({ frequencies }: FrequencyAnalysis) => ({ frequency: frequencies?.find((f) => f >= 1e-30) }),
  linkKeys: ['frequency'],
});

export const RECORD = defineStudy({
  id: 'record',
  lab: 'spectra',
  name: 'Response spectra',
  kinds: ['record-spectrum'],
  settings(scenario) {
    const own = latest<RecordAnalysis>(scenario, 'record-spectrum');
    const ratios = own ? [own.dampingRatio, ...(own.moreDampingRatios ?? [])] : [0.02, 0.05, 0.1];
    return { periods: own?.periods, ratios, ductility: own?.ductility };
  },
  analyses: ({ periods, ductility, ratios: [dampingRatio, ...more] }): [RecordAnalysis] => [
    {
      kind: 'record-spectrum',
      periods,
      dampingRatio,
      moreDampingRatios: more.length > 0 ? more : undefined,
      ductility,
    },
  ],
  linkKeys: ['ductility'],
});

export const COMBINATION = defineStudy({
  id: 'analysis',
  lab: 'spectra',
  name: 'Spectrum analysis',
  kinds: ['spectrum-analysis'],
  settings(scenario) {
    const { ground, designSpectrum } = scenario;
    const own = latest<SpectrumAnalysis>(scenario, 'spectrum-analysis');
    const { source = 'ground', direction, modes, signed = false } = own ?? { modes: 12 };
    return { source: !ground ? 'design' : designSpectrum ? source : 'ground', direction, modes, signed };
  },
  analyses: (settings): [SpectrumAnalysis] => [
    { kind: 'spectrum-analysis', ...settings, timeHistory: settings.source === 'ground' },
  ],
});

export default {
  schemas: [frequencyResponse, recordSpectrum, spectrumAnalysis],
  view,
  studies: [FREQUENCY, RECORD, COMBINATION],
};
