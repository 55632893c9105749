import { useEffect, useRef, useState } from 'react';
import { outcomeOf, type Outcome } from '../../lessons/posed-step';
import type { Solve } from '../../lessons/results';
import { PATIENCE_MS } from '../../state/workers/channel';
import { createSolver } from '../../state/workers/solver';

export type Job<T> = (solve: Solve) => Promise<T>;

const solver = createSolver();

/** For work that must finish, whatever the page goes on to show. */
export const solveToTheEnd = solver.solveUntil(new AbortController().signal);

/** Like `outcomeOf`, but a worker that fails is a problem too. */
export const outcomeInWorker = <T>(work: () => Promise<T>): Promise<Outcome<T>> =>
  outcomeOf(work).catch(({ message }: Error) => ({ problem: `The solver stopped: ${message}.` }));

/**
 * The last outcome of a job, which must keep its identity while it is unchanged. As in a channel, a short job may
 * finish while the next waits, and a long one is stopped.
 */
export function useWorkedOut<T>(job: Job<T> | undefined) {
  const [last, setLast] = useState<{ job: Job<T>; outcome: Outcome<T> }>();
  const running = useRef<Promise<void>>(undefined);

  useEffect(() => {
    if (!job) return;
    const stop = new AbortController();
    let isWanted = true;
    running.current = Promise.resolve(running.current).then(async () => {
      if (!isWanted) return;
      const outcome = await outcomeInWorker(() => job(solver.solveUntil(stop.signal)));
      if (!stop.signal.aborted) setLast({ job, outcome });
    });
    return () => {
      isWanted = false;
      setTimeout(() => stop.abort(), PATIENCE_MS);
    };
  }, [job]);

  return {
    value: last?.outcome.value,
    problem: last?.outcome.problem,
    isCurrent: !!job && last?.job === job,
  };
}
