import { wrap, type Remote } from 'comlink';
import type { ExportService } from '../analyses/export-service';

/** Does one job in a worker of its own, so that live results never wait for it. Rejects when aborted. */
export function inExportWorker<T>(
  job: (service: Remote<ExportService>) => Promise<T>,
  signal: AbortSignal,
): Promise<T> {
  const worker = new Worker(new URL('../../workers/export.ts', import.meta.url), { type: 'module' });
  return new Promise<T>((resolve, reject) => {
    worker.addEventListener('error', ({ message }) => reject(new Error(message || 'it could not be loaded')));
    signal.addEventListener('abort', () => reject(new Error('it was cancelled')));
    job(wrap<ExportService>(worker)).then(resolve, reject);
  }).finally(() => worker.terminate());
}
