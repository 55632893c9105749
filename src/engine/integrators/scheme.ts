import type { State, System } from '../structure/system';
import type { Program } from './typed/program';
import type { Note } from './working';

/** Advances the state that it was created with. */
export interface Stepper {
  /** Goes from t = k·Δt to (k + 1)·Δt, in place. Unless it is given `note`, it allocates nothing. */
  step(k: number, note?: Note): void;
  /** All that one step hands to the next, by its symbol in TeX. The amplification matrix acts on these. */
  readonly stateVectors: Record<string, Float64Array>;
  /** About the multiply–adds of one step. */
  readonly cost: number;
  /** Whether the last step found no equilibrium. The state is then of no use. */
  hasFailed?(): boolean;
}

export type Values = Readonly<Record<string, number>>;

export interface Parameter {
  /** The field in a scenario and the key in a link. */
  readonly key: string;
  readonly symbol: string;
  readonly meaning: string;
  /** What is accepted. It includes values that are unstable, because those teach something. */
  readonly range: readonly [number, number];
  /** What the slider covers, and the values to which it snaps. */
  readonly slider: readonly [number, number];
  readonly snaps: readonly number[];
  /** The value, from the parameters before this one, when it is left out. Without it, it is required. */
  readonly derive?: (values: Values) => number;
  /** Its slider is on the method's card even while it is derived. */
  readonly isAlwaysShown?: boolean;
  /** A whole number, whose slider ends at the model's number of modes. */
  readonly countsModes?: boolean;
  /** Why someone may have typed this value outside the range. */
  readonly hint?: (value: number) => string | undefined;
}

/** A setting that is one of a few words. Its value is the word's index, and the first is the default. */
export interface Choice {
  readonly key: string;
  readonly label: string;
  readonly options: readonly string[];
  /** What the page calls the options. */
  readonly names: readonly string[];
}

/** Which coordinates a run keeps. */
export interface Reduction {
  /** The lowest so many; Infinity for all. */
  modes: number;
  withResiduals?: boolean;
  /** Leaves out the massless motions even when all modes are kept. */
  needsMass?: boolean;
}

export interface Preset {
  readonly name: string;
  readonly values: Values;
}

/** One entry of the registry. Sliders, link keys, validation and the equation panel all come from it. */
export interface Scheme {
  readonly name: string;
  readonly summary: string;
  /** Who published it, or a textbook that defines it. */
  readonly source: string;
  /** Of the error in a smooth response. Infinity if there is none. */
  readonly order: (values: Values) => number;
  readonly parameters: readonly Parameter[];
  readonly choices?: readonly Choice[];
  /** Settings that are true or false. Their value is 1 or 0. */
  readonly flags?: readonly Pick<Choice, 'key' | 'label'>[];
  /** The first is what a new method starts as. */
  readonly presets: readonly Preset[];
  /** In TeX. */
  readonly equations: readonly string[];
  /** The method in the language of typed ones, if that can state it. Its names are the parameters' keys. */
  readonly lines?: (values: Values) => string[];
  /** Of a typed method. */
  readonly program?: Program;
  /** The menu lists it after the classics. */
  readonly isModern?: boolean;
  /** Why it cannot run on a nonlinear model, if it cannot. */
  readonly whyLinearOnly?: (values: Values) => string | undefined;
  /** An explicit scheme solves with M for the acceleration, so every DOF needs mass. */
  readonly isExplicit?: (values: Values) => boolean;
  /** Its effective matrix is complex, so it brings its own equation solver. */
  readonly hasComplexMatrix?: boolean;
  /** It builds on steps of one length, so a step cannot be halved. */
  readonly isMultistep?: boolean;
  /** On a nonlinear model it has a form without iteration. */
  readonly splitsOperator?: boolean;
  /** The scheme solves the equations of motion exactly, and needs M and K diagonal to do so. */
  readonly isExact?: boolean;
  /** For a scheme that treats the system's explicit part apart, whose limit no single mode decides. */
  readonly splitCriticalStep?: (system: System, values: Values) => number;
  /** For a scheme that works on some of the modes only. */
  readonly reduction?: (values: Values) => Reduction;
  createStepper(system: System, dt: number, state: State, values: Values): Stepper;
}

/** A scheme with a value for each of its parameters. */
export interface Integrator {
  readonly scheme: Scheme;
  readonly values: Values;
}

/** All on which its results depend, for the key of a cache. */
export const identityOf = ({ scheme, values }: Integrator) => [scheme.name, scheme.program?.text, values];
