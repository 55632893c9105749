/** Binds the lines of a typed method to a model. Each line gets a place for its value. */
import { InputError } from '../../../math/errors';
import type { State, System } from '../../structure/system';
import type { Values } from '../scheme';
import type { Operation } from './formula';
import { faultIn, sentenceOf } from './lines';
import { STATE, type Program, type Statement } from './program';
import { createRegister, type Register } from './register';
import { createTerms, heldVector, isVector, type Term } from './terms';

export interface CompiledLine {
  statement: Statement;
  value: Term;
  /** Where the value is kept, unless it is constant. */
  store?: Register;
}

/** y += scale · r(x), for one call of r in the step from t. */
export type AddRestoring = (
  call: Operation,
  y: Float64Array,
  scale: number,
  x: Float64Array,
  t: number,
) => void;

export function compile(
  { statements, faults }: Program,
  system: System,
  dt: number,
  state: State,
  values: Values,
  addRestoring: AddRestoring,
) {
  if (faults.length > 0) throw new InputError(sentenceOf(faults[0]), 'methods');
  const clock = { t: 0 };
  const names = new Map<string, Term>([
    ...Object.entries(values).map(([name, value]): [string, Term] => [name, [value]]),
    ...Object.entries<Term>({ M: [1, 0, 0], C: [0, 1, 0], K: [0, 0, 1], dt: [dt], t: [() => clock.t] }),
    ...STATE.map((name): [string, Term] => [name, heldVector(state[name])]),
  ]);
  const lookUp = (name: string) => names.get(name) as Term;
  const { termOf, ...terms } = createTerms(system, lookUp, (call, y, scale, x) =>
    addRestoring(call, y, scale, x, clock.t),
  );

  function compileLine(statement: Statement): CompiledLine {
    const formula = termOf(statement.formula);
    const isConstant =
      !isVector(formula) && !statement.isStart && formula.every((x) => typeof x === 'number');
    const store = isConstant ? undefined : createRegister(formula, system.M.size);
    const value = store?.held ?? formula;
    names.set(statement.name, value);
    return { statement, value, store };
  }

  const lines = statements.map((statement) => {
    try {
      return compileLine(statement);
    } catch (error) {
      throw new InputError(sentenceOf(faultIn(statement.line, error)), 'methods');
    }
  });
  return { lines, clock, lookUp, ...terms };
}

export type Compiled = ReturnType<typeof compile>;
