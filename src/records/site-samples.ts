/** Synthetic motions of the rock, and what stands in for a scenario that has no site. */
import { toDigits } from '../math/scalars';
import type { Runnable } from '../scenario/examples/shorthand';
import { sampleOf } from '../scenario/examples/sample-scale';
import { sampleSite } from '../scenario/examples/sample-site';
import { SYNTHETIC_MOTIONS, synthesise, type SyntheticMotion } from './synthetic';

export type Motion = NonNullable<Runnable['bedrockMotion']>;

/** In g. */
const SAMPLE_PEAK = 0.15;

export const syntheticLabel = ({ name }: SyntheticMotion) => `Synthetic ${name.toLowerCase()}`;

const histories = new Map<SyntheticMotion, Motion['history']>();

/** With this peak, in g. */
export function syntheticMotion(motion: SyntheticMotion, peak: number): Motion {
  let history = histories.get(motion);
  if (!history) {
    const [{ step = 0, values }] = synthesise(motion).channels;
    history = Object.freeze({ kind: 'samples', step, values: Array.from(values) });
    histories.set(motion, history);
  }
  return { history, scale: toDigits(peak / motion.peak, 7), label: syntheticLabel(motion) };
}

const siteSample = sampleOf(sampleSite);
const motionSample = sampleOf(() => syntheticMotion(SYNTHETIC_MOTIONS[0], SAMPLE_PEAK));

/** The scenario's own site and motion of the rock, or else the samples. */
export const siteIn = (scenario: Runnable) => ({
  site: scenario.site ?? siteSample(scenario),
  bedrockMotion: scenario.bedrockMotion ?? scenario.ground ?? motionSample(scenario),
});

/** An analysis takes `ground` for the rock's motion by itself, so a record need not be saved twice. */
export function siteSamples(scenario: Runnable): Partial<Runnable> {
  const { site, bedrockMotion } = siteIn(scenario);
  return scenario.ground ? { site } : { site, bedrockMotion };
}
