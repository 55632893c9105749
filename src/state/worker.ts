import { proxy, wrap } from 'comlink';
import type { Kind, ScenarioFor } from '../analyses/analyse';
import type { Answer, Service } from '../analyses/service';
import { compact } from '../scenario/compact';

export interface Solver<K extends Kind> {
  /** Rejects if the worker fails. */
  analyse(scenario: ScenarioFor<K>): Promise<Answer<K>>;
  terminate(): void;
}

export function startWorker<K extends Kind>(onProgress: (fraction: number) => void): Solver<K> {
  const worker = new Worker(new URL('../../workers/analysis.ts', import.meta.url), { type: 'module' });
  const service = wrap<Service>(worker);
  void service.watchProgress(proxy(onProgress));
  let fail: (error: Error) => void = () => {};
  worker.addEventListener('error', (event) => fail(new Error(event.message || 'it could not be loaded')));
  return {
    analyse: (scenario) =>
      new Promise((resolve, reject) => {
        fail = reject;
        // Comlink's types lose the link between the kind asked for and the kind of result.
        (service.analyse(compact(scenario)) as Promise<Answer<K>>).then(resolve, reject);
      }),
    terminate: () => worker.terminate(),
  };
}
