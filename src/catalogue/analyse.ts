/**
 * Every analysis, loaded beforehand, for the command line and the tests. A worker must use `loadAnalyser`: it
 * would lose the messages that arrive while this module waits.
 */
import type { Context } from '../model/context';
import { KINDS, loadAnalyser, type Analyse, type Kind, type Results, type ScenarioFor } from './analysers';

export type { Kind, Results, ScenarioFor };

const ANALYSERS = Object.fromEntries(
  await Promise.all(KINDS.map(async (kind) => [kind, await loadAnalyser(kind)] as const)),
) as { [K in Kind]: Analyse<K> };

/** Throws an InputError for a scenario whose parts do not fit together. */
export function analyse<K extends Kind>(scenario: ScenarioFor<K>, context?: Partial<Context>): Results[K] {
  const kind: K = scenario.analysis.kind;
  return ANALYSERS[kind](scenario, context);
}
