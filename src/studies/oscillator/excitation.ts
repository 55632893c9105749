/** What drives the harmonic study. */
import type { HistorySpec, Scenario } from '../../scenario/schema/schema';

/** The damping ratios beside the scenario's own, unless the analysis lists others. */
export const COMPARED_RATIOS = [0.05, 0.1, 0.3, 0.7];

const frequencyOf = ({ history }: { history: HistorySpec }) =>
  history.kind === 'sine' ? history.frequency : 0;

/** The loads that are sines of the first such load's frequency, by their index; without any, a ground motion that is a sine. */
export function harmonicExcitation({ loads = [], ground }: Scenario) {
  const frequencies = loads.map((load) => (load.kind === 'moving' ? 0 : frequencyOf(load)));
  const frequency = frequencies.find((f) => f > 0) ?? (ground && frequencyOf(ground));
  if (!frequency) return undefined;
  const indices = [...frequencies.keys()].filter((i) => frequencies[i] === frequency);
  return { frequency, loads: indices, isGround: indices.length === 0 };
}

export type Excitation = NonNullable<ReturnType<typeof harmonicExcitation>>;
