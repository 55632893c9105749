import { useEffect, useState } from 'react';
import { createSolver } from '../../state/workers/solver';
import { outcomeInWorker, type Job } from './use-worked-out';

const SHOW_EVERY_MS = 200;

interface Progress<T> {
  jobs?: Job<T>[];
  results: T[];
  problem?: string;
}

/** Does many jobs in turn, in a worker of their own. The list must keep its identity while it is unchanged. */
export function useSeries<T>(jobs: Job<T>[]) {
  const [progress, setProgress] = useState<Progress<T>>({ results: [] });
  useEffect(() => {
    const [solver, stop] = [createSolver(), new AbortController()];
    async function work(): Promise<void> {
      const results: T[] = [];
      let shownAt = performance.now();
      for (const job of jobs) {
        const outcome = await outcomeInWorker(() => job(solver.solveUntil(stop.signal)));
        if (stop.signal.aborted) return;
        if (outcome.problem !== undefined) return setProgress({ jobs, results, problem: outcome.problem });
        results.push(outcome.value);
        if (performance.now() - shownAt < SHOW_EVERY_MS) continue;
        setProgress({ jobs, results: [...results] });
        // Jobs that need no analysis would otherwise never let the page paint.
        await new Promise((resolve) => setTimeout(resolve));
        shownAt = performance.now();
      }
      setProgress({ jobs, results });
    }
    void work().finally(solver.stop);
    return () => stop.abort();
  }, [jobs]);
  const { results, problem } = progress.jobs === jobs ? progress : { results: [], problem: undefined };
  return { results, problem, isDone: results.length === jobs.length };
}
