/** The one entry to every computation, for the page, the command line and the tests alike. */
import { isNonlinear } from '../scenario/model-schema';
import type { Analysis, AnalysisOf, Scenario } from '../scenario/schema';
import {
  analyseAccuracy,
  analyseAmplification,
  type AccuracyResult,
  type AmplificationResult,
} from './accuracy';
import { Cache, type Context } from './context';
import { analyseConvergence, type ConvergenceResult } from './convergence';
import { analyseCriticalStep, type CriticalStepResult } from './critical-step';
import { analyseFrequencyResponse, type FrequencyResponseResult } from './frequency-response';
import { analyseInspection, type InspectionResult } from './inspection';
import { analyseIterations, type IterationsResult } from './iterations';
import { analyseModes, type ModesResult } from './modes';
import { analyseRecordSpectrum, type RecordSpectrumResult } from './record-spectrum';
import { analyseRelaxation, type RelaxationResult } from './relaxation';
import { analyseResponse, type ResponseResult } from './response';
import { analyseSpectrum, type SpectrumAnalysisResult } from './spectrum-analysis';
import { analyseStaticPath, type StaticPathResult } from './static-path';

export interface Results {
  response: ResponseResult;
  accuracy: AccuracyResult;
  amplification: AmplificationResult;
  'critical-step': CriticalStepResult;
  convergence: ConvergenceResult;
  inspection: InspectionResult;
  iterations: IterationsResult;
  modes: ModesResult;
  'frequency-response': FrequencyResponseResult;
  'record-spectrum': RecordSpectrumResult;
  'spectrum-analysis': SpectrumAnalysisResult;
  'static-path': StaticPathResult;
  relaxation: RelaxationResult;
}

export type Kind = Analysis['kind'];

export type ScenarioFor<K extends Kind> = Omit<Scenario, 'analysis'> & {
  analysis: AnalysisOf<K> & { kind: K };
};

const ANALYSES: {
  [K in Kind]: (scenario: Scenario, analysis: AnalysisOf<K>, context: Context) => Results[K];
} = {
  response: analyseResponse,
  accuracy: analyseAccuracy,
  amplification: analyseAmplification,
  'critical-step': analyseCriticalStep,
  convergence: analyseConvergence,
  inspection: analyseInspection,
  iterations: analyseIterations,
  modes: analyseModes,
  'frequency-response': analyseFrequencyResponse,
  'record-spectrum': analyseRecordSpectrum,
  'spectrum-analysis': analyseSpectrum,
  'static-path': analyseStaticPath,
  relaxation: analyseRelaxation,
};

/** These see a nonlinear model as its stiffness at rest. */
const LINEARISED: Kind[] = [
  'critical-step',
  'convergence',
  'modes',
  'frequency-response',
  'spectrum-analysis',
];

const LINEARISED_WARNING =
  'This describes the linearised model: its stiffness as drawn, with gaps and contacts open.';

/** Throws an InputError for a scenario whose parts do not fit together. */
export function analyse<K extends Kind>(
  scenario: ScenarioFor<K>,
  { cache = new Cache(), onProgress = () => {}, withDetail = false }: Partial<Context> = {},
): Results[K] {
  const kind: K = scenario.analysis.kind;
  const result = ANALYSES[kind](scenario, scenario.analysis, { cache, onProgress, withDetail });
  cache.sweep();
  const isLinearised = LINEARISED.includes(kind) && scenario.model && isNonlinear(scenario.model);
  return isLinearised ? { ...result, warnings: [LINEARISED_WARNING, ...result.warnings] } : result;
}
