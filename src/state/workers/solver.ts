/** A worker for jobs that take several analyses, one after another. It starts with the first of them. */
import type { Kind, Results, ScenarioFor } from '../../catalogue/analysers';
import type { Solve } from '../../lessons/results';
import { InputError } from '../../math/errors';
import { startWorker, type Solver } from './worker';

export function createSolver() {
  let worker: Solver<Kind> | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  function stop(): void {
    worker?.terminate();
    worker = undefined;
  }

  async function run(scenario: ScenarioFor<Kind>, signal: AbortSignal) {
    if (signal.aborted) throw new Error('it was cancelled');
    let cancel = () => {};
    const cancelled = new Promise<never>(
      (_, reject) => (cancel = () => reject(new Error('it was cancelled'))),
    );
    signal.addEventListener('abort', cancel);
    try {
      // Without the page's detail, a result is the one that the command line gives.
      return await Promise.race([(worker ??= startWorker(() => {}, false)).analyse(scenario), cancelled]);
    } catch (error) {
      stop();
      throw error;
    } finally {
      signal.removeEventListener('abort', cancel);
    }
  }

  const solveUntil =
    (signal: AbortSignal): Solve =>
    async <K extends Kind>(scenario: ScenarioFor<K>) => {
      const answering = queue.then(() => run(scenario, signal));
      queue = answering.catch(() => undefined);
      const answer = await answering;
      if ('fault' in answer) throw new InputError(answer.fault.message, answer.fault.field);
      return answer.result as Results[K];
    };

  return { solveUntil, stop };
}
