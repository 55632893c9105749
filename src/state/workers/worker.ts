import { proxy, wrap } from 'comlink';
import type { AnalysisWorker } from '../../../workers/analysis';
import type { Kind, ScenarioFor } from '../../catalogue/analyse';
import type { Answer } from '../../catalogue/service';
import { compact } from '../../scenario/compact';
import { createReceiver } from '../../scenario/parcels';
import { answerOf } from '../missing-parts';

export interface Solver<K extends Kind> {
  /** Rejects if the worker fails. */
  analyse(scenario: ScenarioFor<K>): Promise<Answer<K>>;
  terminate(): void;
}

export function startWorker<K extends Kind>(
  onProgress: (fraction: number) => void,
  withDetail = true,
): Solver<K> {
  const worker = new Worker(new URL('../../../workers/analysis.ts', import.meta.url), { type: 'module' });
  const service = wrap<AnalysisWorker>(worker);
  const receive = createReceiver();
  void service.watchProgress(proxy(onProgress));
  return {
    analyse: async (scenario) =>
      receive(await answerOf(worker, service.analyse(compact(scenario), withDetail))) as Answer<K>,
    terminate(): void {
      // One that is stopped while it loads has not failed.
      worker.onerror = null;
      worker.terminate();
    },
  };
}
