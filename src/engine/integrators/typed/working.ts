/** The lines of a typed method, as the step inspector takes them. */
import { operationsIn } from '../../../math/expression/parse';
import type { System } from '../../structure/system';
import { callKey, line, type Note, type Stage } from '../working';
import { valueOf } from './coefficients';
import type { Compiled } from './compile';
import type { Program, Statement } from './program';
import { texOfName } from './symbols';
import { isVector, matrixOf } from './terms';

function stageOf({ kind, formula, isStart }: Statement, hasSolved: boolean): Stage {
  if (isStart) return 'Given';
  if (kind !== 'vector') return kind === 'scalar' ? 'Constants' : 'Effective matrix';
  const has = (wanted: string) => operationsIn(formula).some(({ operation }) => operation === wanted);
  return has('\\') ? 'Solve' : has('f') || has('r') ? 'Load' : hasSolved ? 'Correct' : 'Predict';
}

/** After the lines of a step have run, and before their results are handed on. */
export function showWorking(
  { carried }: Program,
  { lines, tally }: Compiled,
  system: System,
  note: Note,
): void {
  // These have no symbol. They tell the inspector whether a solve is more than a division.
  for (const matrix of tally.solves) note(line('Effective matrix', '', ''), matrixOf(system, matrix));
  let hasSolved = false;
  for (const { statement, value } of lines) {
    const { name, isStart, formula, source } = statement;
    const stage = stageOf(statement, hasSolved);
    hasSolved ||= stage === 'Solve';
    for (const call of isStart ? [] : operationsIn(formula)) {
      const force = new Float64Array(system.M.size);
      tally.forces.get(call)?.addTo(force, 1);
      if (tally.forces.has(call)) note(line(stage, callKey(call), ''), force);
    }
    const shown = line(stage, name, texOfName(name, carried), isStart ? undefined : source);
    if (!isVector(value)) note(shown, value.length > 1 ? matrixOf(system, value) : valueOf(value[0]));
    else if (value.entries) note(shown, value.entries);
  }
}
