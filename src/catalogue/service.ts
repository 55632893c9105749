import { faultOf, type Fault } from '../math/errors';
import { expand } from '../scenario/compact';
import { Cache } from '../model/context';
import { loadAnalyser, type Kind, type Results, type ScenarioFor } from './analysers';

export type Answer<K extends Kind> = { result: Results[K] } | { fault: Fault };

const PROGRESS_INTERVAL_MS = 120;

/** What a worker offers: `analyse`, with a cache that lasts and progress at a pace fit for a screen. */
export function createService() {
  const cache = new Cache();
  let report: (fraction: number) => void = () => {};
  return {
    watchProgress(listener: (fraction: number) => void): void {
      report = listener;
    },
    /** Rejects if the analysis cannot be loaded: a worker remembers that, so only a new one can try again. */
    async analyse<K extends Kind>(compacted: unknown, withDetail = true): Promise<Answer<K>> {
      const scenario = expand(compacted) as ScenarioFor<K>;
      const analyse = await loadAnalyser<K>(scenario.analysis.kind);
      let reportedAt = performance.now();
      function onProgress(fraction: number): void {
        if (performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
        reportedAt = performance.now();
        report(fraction);
      }
      try {
        return { result: analyse(scenario, { cache, onProgress, withDetail }) };
      } catch (error) {
        return { fault: faultOf(error) };
      }
    },
  };
}
