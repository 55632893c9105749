import type { Table } from '../scenario/files/table';
import type { Scenario } from '../scenario/schema/schema';
import type { Context } from './context';

/** One kind of analysis: its code, which is fetched when it is first asked for, and its result as a table. */
export interface Analyser<Analysis, Result> {
  /** The function throws an InputError for a scenario whose parts do not fit together. */
  load: () => Promise<(scenario: Scenario, analysis: Analysis, context: Context) => Result>;
  /** `labels` are the names of the scenario's methods. */
  table: (result: Result, labels: string[], analysis: Analysis) => Table;
}

export const analyser = <Analysis, Result>(
  load: Analyser<Analysis, Result>['load'],
  table: Analyser<Analysis, Result>['table'],
): Analyser<Analysis, Result> => ({ load, table });
