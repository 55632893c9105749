/** How a stepper shows its working, line by line, to the step inspector. */
import type { SparseMatrix } from '../../math/linalg/sparse';
import { addForce, type State, type System } from '../structure/system';

export type Stage =
  'Given' | 'Constants' | 'Predict' | 'Effective matrix' | 'Load' | 'Solve' | 'Correct' | `Stage ${number}`;

export interface Line {
  readonly stage: Stage;
  /** The name by which later formulas use the value. */
  readonly key: string;
  readonly tex: string;
  /**
   * Plain arithmetic, with ^ for powers, on earlier keys, the method's parameters, dt, M, C, K, and the
   * u, v and a of the step's start. The page typesets it, and a test evaluates it against the stepper.
   */
  readonly formula?: string;
  /** For u, v or a inside the step: how far into it. With both u and v it is the end of a sub-step. */
  readonly within?: { quantity: keyof State; at: number };
}

/** Takes a value at the moment when the stepper has it. */
export type Note = (line: Line, value: Float64Array | SparseMatrix | number) => void;

export function line(stage: Stage, key: string, tex: string, formula?: string): Line {
  return { stage, key, tex, formula };
}

export const within = (source: Line, quantity: keyof State, at: number): Line => ({
  ...source,
  within: { quantity, at },
});

/** The key of a line without a symbol, which gives the value of a call such as f(t + dt) in the next formula. */
export const callKey = ({ position }: { position?: number }) => `call at ${position}`;

export const LOAD_AT_START = line('Given', 'f', 'f_n');
export const LOAD_AT_MIDDLE = line('Given', 'fh', 'f_{n+1/2}');
export const LOAD_AT_END = line('Given', 'f1', 'f_{n+1}');

/** The line for u, v or a at the step's end. */
export function result(stage: Stage, quantity: 'u' | 'v' | 'a', formula: string): Line {
  return line(stage, `${quantity}1`, `${quantity}_{n+1}`, formula);
}

export function forceAt(system: System, t: number): Float64Array {
  const force = new Float64Array(system.M.size);
  addForce(force, 1, system, t);
  return force;
}
