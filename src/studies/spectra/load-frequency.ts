import type { Scenario } from '../../scenario/schema/schema';

/** In Hz, of the first sine among what a frequency response applies: the loads, or without them the ground motion. */
export function loadFrequency({ loads = [], ground }: Scenario): number | undefined {
  const applied = loads.length > 0 ? loads : ground ? [ground] : [];
  return applied.map(({ history }) => (history.kind === 'sine' ? history.frequency : 0)).find((f) => f > 0);
}
