import { historyOrNothing } from '../history';
import { structureIn } from '../model';
import type { Scenario } from '../schema/schema';
import type { Runnable } from './shorthand';
import { OSCILLATOR } from './free-oscillator';

/** The oscillator's, but long enough for a ground motion that has an end. */
function usualTime({ ground }: Scenario) {
  const end = (ground && historyOrNothing(ground.history).knots.at(-1)) ?? Infinity;
  const { step, duration } = OSCILLATOR.time;
  return { step, duration: end < Infinity ? Math.max(end, duration) : duration };
}

/**
 * A scenario for another analysis may lack what the page needs. The free oscillator lends it. The page's `model` is
 * always a structure, so a column or a slope moves to the field that holds it beside one.
 */
export function makeRunnable(scenario: Scenario): Runnable {
  const { model: given, time = usualTime(scenario), methods } = scenario;
  const model = structureIn(scenario);
  const runnable = {
    ...scenario,
    ...(given?.kind === 'soil-column' && { site: given }),
    ...(given?.kind === 'slope' && { slope: given }),
    ...(model
      ? { model }
      : { model: OSCILLATOR.model, initial: OSCILLATOR.initial, watch: OSCILLATOR.watch }),
    time,
    methods: methods?.length ? methods : OSCILLATOR.methods.slice(0, 1),
  };
  if (model || !scenario.expressions) return runnable;
  const home = given?.kind === 'slope' ? 'slope' : 'site';
  const expressions = scenario.expressions.flatMap(({ at: [root, ...rest], text }) =>
    root === 'initial' ? [] : { at: [root === 'model' ? home : root, ...rest], text },
  );
  return { ...runnable, expressions };
}
