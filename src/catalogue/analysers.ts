/** Every kind of analysis, each loaded when it is first asked for. A new kind is one line of the table. */
import { throwNotLoaded } from '../math/errors';
import type { Analysis, AnalysisOf, Scenario } from '../scenario/schema/schema';
import { Cache, type Context } from '../model/context';

const LOADERS = {
  response: async () => (await import('../model/runs/response')).analyseResponse,
  accuracy: async () => (await import('../studies/accuracy/analysis/accuracy')).analyseAccuracy,
  amplification: async () => (await import('../studies/accuracy/analysis/accuracy')).analyseAmplification,
  'critical-step': async () =>
    (await import('../studies/accuracy/analysis/critical-step')).analyseCriticalStep,
  convergence: async () => (await import('../studies/accuracy/analysis/convergence')).analyseConvergence,
  inspection: async () => (await import('../studies/response/analysis/inspection')).analyseInspection,
  iterations: async () => (await import('../studies/response/analysis/iterations')).analyseIterations,
  modes: async () => (await import('../studies/modes/analysis/modes')).analyseModes,
  'frequency-response': async () =>
    (await import('../studies/spectra/analysis/frequency-response')).analyseFrequencyResponse,
  'record-spectrum': async () =>
    (await import('../studies/spectra/analysis/record-spectrum')).analyseRecordSpectrum,
  'spectrum-analysis': async () =>
    (await import('../studies/spectra/analysis/spectrum-analysis')).analyseSpectrum,
  'static-path': async () => (await import('../studies/statics/analysis/static-path')).analyseStaticPath,
  relaxation: async () => (await import('../studies/statics/analysis/relaxation')).analyseRelaxation,
  'site-response': async () => (await import('../studies/site/analysis/site-response')).analyseSiteResponse,
  'soil-structure': async () =>
    (await import('../studies/soil-structure/analysis/soil-structure')).analyseSoilStructure,
  'strength-reduction': async () =>
    (await import('../studies/slope/analysis/strength-reduction')).analyseStrengthReduction,
  'slip-search': async () => (await import('../studies/slope/analysis/slip-search')).analyseSlipSearch,
  equations: async () => (await import('../studies/solvers/analysis/equations')).analyseEquations,
  'solver-scaling': async () =>
    (await import('../studies/solvers/analysis/solver-scaling')).analyseSolverScaling,
};

export type Kind = Analysis['kind'];

export const KINDS = Object.keys(LOADERS) as Kind[];

export type Results = { [K in Kind]: ReturnType<Awaited<ReturnType<(typeof LOADERS)[K]>>> };

export type ScenarioFor<K extends Kind> = Omit<Scenario, 'analysis'> & {
  analysis: AnalysisOf<K> & { kind: K };
};

/** Throws an InputError for a scenario whose parts do not fit together. */
export type Analyser<K extends Kind> = (scenario: ScenarioFor<K>, context?: Partial<Context>) => Results[K];

type Loaders = {
  [K in Kind]: () => Promise<(scenario: Scenario, analysis: AnalysisOf<K>, context: Context) => Results[K]>;
};

export async function loadAnalyser<K extends Kind>(kind: K): Promise<Analyser<K>> {
  const loaders: Loaders = LOADERS;
  const compute = await loaders[kind]().catch(throwNotLoaded);
  return (scenario, { cache = new Cache(), onProgress = () => {}, withDetail = false } = {}) => {
    const result = compute(scenario, scenario.analysis, { cache, onProgress, withDetail });
    cache.sweep();
    return result;
  };
}
