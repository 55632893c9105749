import { proxy, wrap } from 'comlink';
import type { AnalysisWorker } from '../../workers/analysis';
import type { Kind, ScenarioFor } from '../analyses/analyse';
import type { Answer } from '../analyses/service';
import { compact } from '../scenario/compact';
import { createReceiver } from '../scenario/parcels';

export interface Solver<K extends Kind> {
  /** Rejects if the worker fails. */
  analyse(scenario: ScenarioFor<K>): Promise<Answer<K>>;
  terminate(): void;
}

export function startWorker<K extends Kind>(onProgress: (fraction: number) => void): Solver<K> {
  const worker = new Worker(new URL('../../workers/analysis.ts', import.meta.url), { type: 'module' });
  const service = wrap<AnalysisWorker>(worker);
  const receive = createReceiver();
  void service.watchProgress(proxy(onProgress));
  let fail: (error: Error) => void = () => {};
  worker.addEventListener('error', (event) => fail(new Error(event.message || 'it could not be loaded')));
  return {
    analyse: (scenario) =>
      new Promise((resolve, reject) => {
        fail = reject;
        service.analyse(compact(scenario)).then((parcel) => resolve(receive(parcel) as Answer<K>), reject);
      }),
    terminate: () => worker.terminate(),
  };
}
