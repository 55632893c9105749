/**
 * One worker and the latest that it has answered. The newest request wins: a short run may finish and be
 * shown while the next waits, but a long one is stopped, with its worker, as soon as it is out of date.
 */
import { useEffect, useState } from 'react';
import { createStore, useStore } from 'zustand';
import type { Kind, Results, ScenarioFor } from '../../catalogue/analyse';
import type { Fault } from '../../math/errors';
import { startWorker, type Solver } from './worker';
import { isEqual } from '../../scenario/is-equal';

/**
 * A run is long after this time: it shows its progress, and gives way to a newer request. A new worker starts
 * with nothing cached, so each one that gives way doubles the wait, or a drag on a slow machine would never see
 * an answer.
 */
export const PATIENCE_MS = 600;

export interface ChannelState<K extends Kind, S extends ScenarioFor<K>> {
  /** The last result, with the scenario that it belongs to. It stays until the next is ready. */
  answer?: { scenario: S; result: Results[K] };
  fault?: Fault;
  status: 'ready' | 'working' | 'long' | 'cancelled';
  progress?: number;
}

/** A scenario's parts are never changed in place. The other studies' settings have no bearing on a result. */
function isSameRequest(first: Record<string, unknown>, second: Record<string, unknown>): boolean {
  const matters = (field: string) => !['analysis', 'otherAnalyses', 'subject'].includes(field);
  const fields = Object.keys({ ...first, ...second }).filter(matters);
  return fields.every((field) => first[field] === second[field]) && isEqual(first.analysis, second.analysis);
}

export function createChannel<K extends Kind, S extends ScenarioFor<K> = ScenarioFor<K>>(
  start = startWorker<K>,
) {
  const store = createStore<ChannelState<K, S>>(() => ({ status: 'working' }));
  let solver: Solver<K> | undefined;
  let latest: S | undefined;
  let running: S | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let patience = PATIENCE_MS;

  function stop(): void {
    clearTimeout(timer);
    solver?.terminate();
    solver = running = undefined;
  }

  function launch(): void {
    const scenario = (running = latest);
    if (!scenario) return;
    const mine = (solver ??= start((progress) => solver === mine && running && store.setState({ progress })));
    store.setState({ status: 'working', progress: undefined });
    timer = setTimeout(
      () => (latest === scenario ? store.setState({ status: 'long' }) : wait()),
      PATIENCE_MS,
    );

    function finish(outcome: Partial<ChannelState<K, S>>): void {
      clearTimeout(timer);
      running = undefined;
      patience = PATIENCE_MS;
      store.setState({ ...outcome, ...(latest === scenario && { status: 'ready' }) });
      if (latest !== scenario) launch();
    }
    mine.analyse(scenario).then(
      (answer) => {
        if (solver === mine)
          finish('fault' in answer ? answer : { answer: { scenario, ...answer }, fault: undefined });
      },
      (error: Error) => {
        if (solver !== mine) return;
        stop();
        finish({
          fault: { message: `The solver stopped: ${error.message}. The next edit starts it afresh.` },
        });
      },
    );
  }

  /** For a long run that is out of date. */
  function wait(): void {
    timer = setTimeout(restart, patience - PATIENCE_MS);
    patience = Math.min(2 * patience, 4 * PATIENCE_MS);
  }

  function restart(): void {
    stop();
    launch();
  }

  return {
    store,
    restart,
    request(scenario: S): void {
      if (latest && isSameRequest(scenario, latest)) return;
      latest = scenario;
      if (!running) launch();
      else if (store.getState().status === 'long') restart();
    },
    dispose: (): void => {
      stop();
      latest = undefined;
    },
    cancel: (): void => {
      stop();
      store.setState({ status: 'cancelled' });
    },
  };
}

export type Channel<K extends Kind, S extends ScenarioFor<K> = ScenarioFor<K>> = ReturnType<
  typeof createChannel<K, S>
>;

/**
 * The latest result for a scenario, and the scenario that this result belongs to. Each part of the scenario but
 * its analysis must keep its identity while it is unchanged. Without a lasting channel, the worker ends with the component.
 */
export function useAnalysis<K extends Kind, S extends ScenarioFor<K>>(
  scenario: S & { analysis: { kind: K } },
  lasting?: Channel<K, S>,
) {
  const [channel] = useState(() => lasting ?? createChannel<K, S>());
  useEffect(() => (lasting ? undefined : channel.dispose), [channel, lasting]);
  useEffect(() => channel.request(scenario), [channel, scenario]);
  const answer = useStore(channel.store, (state) => state.answer);
  const fault = useStore(channel.store, (state) => state.fault);
  const isCurrent = !!answer && isSameRequest(answer.scenario, scenario);
  return { result: answer?.result, scenario: answer?.scenario, fault, channel, isCurrent };
}
