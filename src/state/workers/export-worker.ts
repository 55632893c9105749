import { wrap, type Remote } from 'comlink';
import type { ExportService } from '../../catalogue/export-service';
import { answerOf } from '../missing-parts';

/** Does one job in a worker of its own, so that live results never wait for it. Rejects when aborted. */
export function inExportWorker<T>(
  job: (service: Remote<ExportService>) => Promise<T>,
  signal: AbortSignal,
): Promise<T> {
  const worker = new Worker(new URL('../../../workers/export.ts', import.meta.url), { type: 'module' });
  return new Promise<T>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(new Error('it was cancelled')));
    answerOf(worker, job(wrap<ExportService>(worker))).then(resolve, reject);
  }).finally(() => worker.terminate());
}
