/** Every kind of analysis. Workers load this list and not that of the studies, which brings Zod with it. */
import { throwNotLoaded } from '../math/errors';
import type { Analyser } from '../model/analyser';
import { Cache, type Context } from '../model/context';
import type { Table } from '../scenario/files/table';
import { methodLabels } from '../scenario/method-labels';
import type { Scenario } from '../scenario/schema/schema';
import accuracy from '../studies/accuracy/analysis';
import massScaling from '../studies/mass-scaling/analysis';
import modes from '../studies/modes/analysis';
import oscillator from '../studies/oscillator/analysis';
import response from '../studies/response/analysis';
import site from '../studies/site/analysis';
import slope from '../studies/slope/analysis';
import soilStructure from '../studies/soil-structure/analysis';
import solvers from '../studies/solvers/analysis';
import spectra from '../studies/spectra/analysis';
import statics from '../studies/statics/analysis';
import sweep from '../studies/sweep/analysis';
import waves from '../studies/waves/analysis';

const LISTED = {
  ...response,
  ...accuracy,
  ...waves,
  ...massScaling,
  ...modes,
  ...spectra,
  ...oscillator,
  ...sweep,
  ...statics,
  ...site,
  ...soilStructure,
  ...slope,
  ...solvers,
};

export type Kind = keyof typeof LISTED;

export const KINDS = Object.keys(LISTED) as Kind[];

export type Results = { [K in Kind]: Parameters<(typeof LISTED)[K]['table']>[0] };

type Analyses = { [K in Kind]: Parameters<(typeof LISTED)[K]['table']>[2] };

export type AnalysisOf<K extends Kind> = Analyses[K] & { kind: K };

export type ScenarioFor<K extends Kind> = Omit<Scenario, 'analysis'> & { analysis: AnalysisOf<K> };

const ANALYSERS: { [K in Kind]: Analyser<Analyses[K], Results[K]> } = LISTED;

/** Throws an InputError for a scenario whose parts do not fit together. */
export type Analyse<K extends Kind> = (scenario: ScenarioFor<K>, context?: Partial<Context>) => Results[K];

export async function loadAnalyser<K extends Kind>(kind: K): Promise<Analyse<K>> {
  const compute = await ANALYSERS[kind].load().catch(throwNotLoaded);
  return (scenario, { cache = new Cache(), onProgress = () => {}, withDetail = false } = {}) => {
    const result = compute(scenario, scenario.analysis, { cache, onProgress, withDetail });
    cache.sweep();
    return result;
  };
}

export function resultTable<K extends Kind>(
  { analysis, methods = [] }: ScenarioFor<K>,
  result: Results[K],
): Table {
  const kind: K = analysis.kind;
  return ANALYSERS[kind].table(result, methodLabels(methods), analysis);
}
