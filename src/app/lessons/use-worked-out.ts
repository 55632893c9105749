import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { outcomeOf, type Outcome } from '../../lessons/posed-step';
import type { Solve } from '../../lessons/results';
import { PATIENCE_MS } from '../../state/workers/channel';
import { createSolver } from '../../state/workers/solver';

export type Job<T> = (solve: Solve) => Promise<T>;

const solver = createSolver();

/** Like `outcomeOf`, but a worker that fails is a problem too. */
export const outcomeInWorker = <T>(work: () => Promise<T>): Promise<Outcome<T>> =>
  outcomeOf(work).catch(({ message }: Error) => ({ problem: `The solver stopped: ${message}.` }));

/**
 * The last outcome of a job, which must keep its identity while it is unchanged. As in a channel, a short job may
 * finish while the next waits, and a long one is stopped. `onDone` hears only of the current job.
 */
export function useWorkedOut<T>(job: Job<T> | undefined, onDone?: (outcome: Outcome<T>) => void) {
  const [last, setLast] = useState<{ job: Job<T>; outcome: Outcome<T> }>();
  const running = useRef<Promise<void>>(undefined);
  const report = useEffectEvent((outcome: Outcome<T>) => onDone?.(outcome));

  useEffect(() => {
    if (!job) return;
    const stop = new AbortController();
    let isWanted = true;
    running.current = Promise.resolve(running.current).then(async () => {
      if (!isWanted) return;
      const outcome = await outcomeInWorker(() => job(solver.solveUntil(stop.signal)));
      if (!stop.signal.aborted) setLast({ job, outcome });
      if (isWanted) report(outcome);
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
