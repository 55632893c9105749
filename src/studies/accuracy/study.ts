import * as z from 'zod';
import { defineStudy, latest, oneAnalysis } from '../../scenario/definition';
import { count, name, nonNegative, real } from '../../scenario/schema/fields';
import type { Analysis, Scenario } from '../../scenario/schema/schema';

const omegaDt = z.number().min(1e-8).max(1e12);
const dampingRatio = nonNegative.max(1e6).optional();

const accuracy = z.strictObject({
  kind: z.literal('accuracy'),
  omegaDt: z.array(omegaDt).max(100_000).optional(),
  dampingRatio,
  roots: z.boolean().optional(),
});

const amplification = z.strictObject({ kind: z.literal('amplification'), omegaDt, dampingRatio });
const criticalStep = z.strictObject({ kind: z.literal('critical-step') });

const convergence = z.strictObject({
  kind: z.literal('convergence'),
  halvings: count.max(20).optional(),
  zeroAcceleration: z.boolean().optional(),
});

export const overshoot = z.strictObject({
  kind: z.literal('overshoot'),
  /** In periods. */
  step: z.number().min(1e-3).max(1e4),
  from: z.enum(['displacement', 'velocity']),
  dampingRatio,
});

const decay = z.strictObject({ kind: z.literal('decay'), step: z.number().min(1e-4).max(0.1), dampingRatio });

export const converter = z.strictObject({
  kind: z.literal('converter'),
  rhoInfinity: nonNegative.max(1),
  dampingRatio,
});

const span = z
  .tuple([real, real])
  .refine(([low, high]) => low < high, 'The range must run from a lower value to a higher.');

export const stabilityMap = z.strictObject({
  kind: z.literal('stability-map'),
  /** From 1. */
  method: count.optional(),
  /** The keys of two of its parameters. The horizontal axis may be `omegaDt`. */
  horizontal: name.optional(),
  vertical: name.optional(),
  /** What an axis covers, by its parameter's key. */
  ranges: z.record(name, span).optional(),
  /** Where the method's point lies on an axis of ωΔt. */
  omegaDt: omegaDt.optional(),
  /** Whether a quick, rough map will do. */
  coarse: z.boolean().optional(),
  dampingRatio,
});

export type StabilityMapAnalysis = z.infer<typeof stabilityMap>;
export type AccuracyAnalysis = z.infer<typeof accuracy>;
export type AmplificationAnalysis = z.infer<typeof amplification>;
export type ConvergenceAnalysis = z.infer<typeof convergence>;
export type OvershootAnalysis = z.infer<typeof overshoot>;
export type DecayAnalysis = z.infer<typeof decay>;
export type ConverterAnalysis = z.infer<typeof converter>;

type Damped = Analysis & { dampingRatio?: number };

/** The test oscillator has one damping ratio in all these studies. */
function damped<A extends Damped>(usual: A) {
  const own = oneAnalysis(usual);
  const ratioIn = (scenario: Scenario) =>
    latest<Damped>(scenario, 'accuracy', 'amplification', 'overshoot', 'decay', 'converter', 'stability-map')
      ?.dampingRatio;
  const settings: typeof own.settings = (scenario) => ({
    ...own.settings(scenario),
    dampingRatio: ratioIn(scenario),
  });
  return { ...own, settings };
}

const lab = 'accuracy';
const heading = () => ({ title: 'A test oscillator' });
const curves = damped<AccuracyAnalysis>({ kind: 'accuracy' });

export const CURVES = defineStudy({
  id: 'curves',
  lab,
  name: 'Curves',
  ...curves,
  opens: ({ roots }) => !roots,
  analyses: (settings) => [{ ...settings, roots: undefined }],
});

/** It examines a mode of the model at the scenario's Δt, unless an amplification analysis names an ωΔt. */
export const ROOTS = defineStudy({
  id: 'roots',
  lab,
  name: 'Roots',
  kinds: ['accuracy', 'amplification'],
  settings: (scenario) => ({
    ...curves.settings(scenario),
    fixedOmegaDt: latest<AmplificationAnalysis>(scenario, 'amplification')?.omegaDt,
  }),
  analyses: ({ fixedOmegaDt, ...settings }): [AccuracyAnalysis | AmplificationAnalysis] => [
    fixedOmegaDt
      ? { kind: 'amplification', omegaDt: fixedOmegaDt, dampingRatio: settings.dampingRatio }
      : { ...settings, roots: true },
  ],
});

/** It is of the method in focus. */
export const STABILITY_MAP = defineStudy({
  id: 'stability-map',
  lab,
  name: 'Stability map',
  ...damped<StabilityMapAnalysis>({ kind: 'stability-map' }),
  fromView: ({ focus }: { focus: number }) => ({ method: focus + 1 }),
  toView: ({ method = 1 }: StabilityMapAnalysis) => ({ focus: method - 1 }),
  linkKeys: ['horizontal', 'vertical', 'omegaDt'],
  heading,
});

export const CONVERGENCE = defineStudy({
  id: 'convergence',
  lab,
  name: 'Convergence',
  ...oneAnalysis<ConvergenceAnalysis>({ kind: 'convergence' }),
});

export const CRITICAL_STEP = defineStudy({
  id: 'critical-step',
  lab,
  name: 'Critical step',
  ...oneAnalysis({ kind: 'critical-step' }),
});

export const OVERSHOOT = defineStudy({
  id: 'overshoot',
  lab,
  name: 'Overshoot',
  ...damped<OvershootAnalysis>({ kind: 'overshoot', step: 10, from: 'displacement' }),
  heading,
});

export const DECAY = defineStudy({
  id: 'decay',
  lab,
  name: 'Free decay',
  ...damped<DecayAnalysis>({ kind: 'decay', step: 0.02 }),
  heading,
});

export const CONVERTER = defineStudy({
  id: 'converter',
  lab,
  name: 'α converter',
  ...damped<ConverterAnalysis>({ kind: 'converter', rhoInfinity: 0.8 }),
  heading,
});

export default {
  schemas: [accuracy, amplification, criticalStep, convergence, overshoot, decay, converter, stabilityMap],
  view: {
    abscissa: z.enum(['ratio', 'omega']).default('ratio'),
    span: z.enum(['linear', 'log', 'wide']).default('log'),
    logValues: z.boolean().default(false),
    /** The mode whose ωΔt is examined; without it, the highest. */
    mode: count.optional(),
  },
  studies: [CURVES, ROOTS, STABILITY_MAP, CONVERGENCE, CRITICAL_STEP, OVERSHOOT, DECAY, CONVERTER],
};
