import { InputError } from '../math/errors';
import { toCsv } from '../scenario/files/csv';
import { methodLabels } from '../scenario/method-labels';
import { plural } from '../scenario/numbers';
import type { Scenario } from '../scenario/schema/schema';
import { Cache } from '../model/context';
import { dynamicsOf } from '../model/dynamics';
import { loadAnalyser, resultTable, type Kind, type ScenarioFor } from './analysers';
import { required } from '../model/require';
import { watchedDofs } from '../model/sampling';
import { refusalOf } from '../model/runs/refusal';

const SPREADSHEET_ROWS = 2 ** 20;

/** The page picks a DOF where none is watched, and carries on without a method that cannot run. */
function responseOnPage(scenario: ScenarioFor<Kind>, cache: Cache) {
  const dynamics = dynamicsOf(scenario, cache);
  const given = required(scenario, 'methods');
  const warnings: string[] = [];
  const methods = methodLabels(given).flatMap((label, i) => {
    const refused = refusalOf(given[i], dynamics);
    if (refused) warnings.push(`${label} is left out. ${refused.sentence}`);
    return refused ? [] : { ...given[i], label };
  });
  if (methods.length === 0) throw new InputError(warnings.join(' '));
  const watch = watchedDofs(scenario, dynamics, true).map(([name]) => name);
  return { scenario: { ...scenario, methods, watch }, warnings };
}

/** The result of a scenario's analysis as CSV, with nothing thinned. */
export async function resultCsv(asked: Scenario) {
  // The page has checked the analysis, and a worker does not load the schemas.
  const given = asked as ScenarioFor<Kind>;
  const cache = new Cache();
  const { kind } = given.analysis;
  const { scenario, warnings } =
    kind === 'response' ? responseOnPage(given, cache) : { scenario: given, warnings: new Array<string>() };
  const analyse = await loadAnalyser(kind);
  const result = analyse(scenario, { cache });
  const table = resultTable(scenario, result);
  if (table.rows.length >= SPREADSHEET_ROWS) {
    warnings.push(`It has ${plural(table.rows.length, 'row')}, more than a spreadsheet shows.`);
  }
  return { text: toCsv(table), warnings: [...warnings, ...result.warnings] };
}
