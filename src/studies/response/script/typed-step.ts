/** The lines of a typed method, in the language of a script. */
import type { Values } from '../../../engine/integrators/scheme';
import { valueOf } from '../../../engine/integrators/typed/coefficients';
import { kindOf, type Formula, type Operation } from '../../../engine/integrators/typed/formula';
import { GIVENS, STATE, type Program } from '../../../engine/integrators/typed/program';
import { trialStepper } from '../../../engine/integrators/typed/stepper';
import { InputError } from '../../../math/errors';
import { GREEK } from '../../../math/expression/greek';
import type { Expression } from '../../../math/expression/parse';
import { printExpression, type Notation } from '../../../math/expression/print';
import { getOrCompute } from '../../../math/lists';
import { toDigits } from '../../../math/scalars';

export interface TypedMethod {
  program: Program;
  values: Values;
  /** How far into the step each call of f lies, in steps. */
  places: Map<Operation, number>;
  /** The different places. The last is 0. */
  offsets: number[];
}

/** A script works its loads out before it starts to step. */
export function typedMethod(program: Program, values: Values, dt: number): TypedMethod {
  const stepper = trialStepper(program, values, dt);
  function placesAt(k: number): Map<Operation, number> {
    stepper.step(k);
    return new Map([...stepper.tally.loadTimes].map(([call, time]) => [call, valueOf(time) / dt - k]));
  }
  const places = new Map([...placesAt(0)].map(([call, place]) => [call, toDigits(place, 15)]));
  const isFixed = (k: number) =>
    [...placesAt(k)].every(([call, place]) => Math.abs(place - (places.get(call) ?? 0)) < 1e-9);
  if (![1, 2, 3, 100].every(isFixed))
    throw new InputError('A script needs each load at a fixed place in the step, such as f(t + dt/2).');
  return { program, values, places, offsets: [...new Set([0, ...places.values()])].reverse() };
}

/** Assignments, without what ends a line. The script has set `time` and the loads `load1`, `load2` and so on. */
export interface TypedStep {
  offsets: number[];
  /** The parameters, and the lines up to the last start line. */
  opening: string[];
  step: string[];
}

const KEYWORDS = `and as assert async await break case catch class classdef continue def del do double elif else elseif
  end endfor endfunction endif endwhile except False finally for from function global if import in is lambda None
  nonlocal not or otherwise parfor pass persistent raise return spmd switch True try until while with yield`;

const LATIN = new Map([...GREEK].map(([name, letter]) => [letter, name]));

/** `taken` are the words that the rest of the script uses. A matrix times a vector is the operator `@`. */
export function typedStep(
  { program, values, places, offsets }: TypedMethod,
  notation: Notation,
  taken: string[],
): TypedStep {
  const { statements, carried } = program;
  const used = new Set([...taken, ...KEYWORDS.split(/\s+/)]);
  const names = new Map([...GIVENS.keys()].map((given) => [given, given === 't' ? 'time' : given]));
  function nameOf(name: string): string {
    return getOrCompute(names, name, () => {
      let free = name.replace(/\W/gu, (letter) => LATIN.get(letter) ?? 'x');
      while (used.has(free)) free += '_';
      used.add(free);
      return free;
    });
  }

  const kinds = new Map(GIVENS);
  const named = (name: string) => ({ name, position: 0 });
  function translated(formula: Formula): Expression<string> {
    if (typeof formula === 'number') return formula;
    if ('name' in formula) return named(nameOf(formula.name));
    if (formula.operation === 'f') return named(`load${offsets.indexOf(places.get(formula) ?? 0) + 1}`);
    const operands = formula.operands.map(translated);
    if (formula.operation === 'r') return { operation: '@', operands: [named('K'), ...operands] };
    const given = formula.operands.map((operand) => kindOf(operand, (name) => kinds.get(name) ?? 'scalar'));
    return {
      operation: formula.operation === '*' && given.join() === 'matrix,vector' ? '@' : formula.operation,
      operands,
    };
  }

  const parameters = Object.entries(values).map(([name, value]) => `${nameOf(name)} = ${value}`);
  const lines = statements.map(({ name, formula, kind }) => {
    const text = printExpression(translated(formula), { ...notation, name: (own) => own });
    kinds.set(name, kind);
    return `${nameOf(name)} = ${text}`;
  });
  // A line may set a parameter's name anew, and the next step must start from the parameter again.
  const reset = parameters.filter((_, i) => statements.some(({ name }) => name === Object.keys(values)[i]));
  return {
    offsets,
    opening: [...parameters, ...lines.slice(0, statements.findLastIndex(({ isStart }) => isStart) + 1)],
    step: [
      ...reset,
      ...lines.filter((_, i) => !statements[i].isStart),
      ...[...STATE, ...carried].map((name) => `${nameOf(name)} = ${nameOf(`${name}1`)}`),
    ],
  };
}
