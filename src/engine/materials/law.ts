/** What a material law is: force against stretch, for a link, a bar or a plastic hinge. */
import type { Parameter, Values } from '../parameters';

export type { Points } from '../parameters';

export interface LawResponse {
  /** The trial state, which becomes the committed one if this stretch is kept. */
  readonly trialState: Float64Array;
  /** The force. */
  resultant: number;
  stored: number;
  /** The energy dissipated since the committed state. It is 0 unless the law sets it. */
  dissipated: number;
}

export interface Law {
  /** The number of its state variables. All are 0 at first. */
  readonly stateSize: number;
  /** Responds to a stretch that is reached in one straight increment from the committed state. Returns the slope. */
  readonly trial: (stretch: number, committed: Float64Array, response: LawResponse) => number;
  /** Changes a state so that the slope at its own stretch is that of unloading. */
  readonly unload?: (state: Float64Array) => void;
}

/** In its label, "force" becomes "moment" for a law that turns. */
export interface LawParameter extends Parameter<'points'> {
  /** The powers of force and of stretch in its unit. */
  readonly unit?: readonly [force: number, stretch: number];
}

type Parameters = Readonly<Record<string, LawParameter>>;

/** What a new law in the page starts from: the spring, a stretch that the last run reached, and a force to match. */
export interface LawStart {
  k: number;
  stretch: number;
  force: number;
  hardening: number;
}

/** One entry of the registry. The schema, the form, the preview and the badge all come from it. */
export interface LawDefinition<P extends Parameters = Parameters> {
  readonly name: string;
  readonly summary: string;
  /** Its shape in small: an SVG path within ±7 by ±5, with y downwards. */
  readonly badge: string;
  readonly parameters: P;
  /** It makes sense on a link without stiffness. */
  readonly worksWithoutStiffness?: boolean;
  /** It carries no force over a range of stretch, so a run has impacts. */
  readonly opens?: boolean;
  /** It sticks or slides, and its stiffness only stands for sticking. */
  readonly slides?: boolean;
  /** What the linearised model makes of it, if that may surprise. */
  readonly linearised?: string;
  /** `k` is the stiffness of the link, or EA/L. */
  create(k: number, values: Values<P>): Law;
  /** The slope at zero stretch, if that is not k. */
  initialStiffness?(k: number, values: Values<P>): number;
  /** The force at which it yields or slips, if it does. */
  strength?(values: Values<P>): number;
  /** A stretch well past its corner, for the preview. Without it, four times that of yield. */
  amplitude?(k: number, values: Values<P>): number;
  start(from: LawStart): Partial<Values<P>>;
}

/** Infers the types of the values from the parameters. */
export const defineLaw = <const P extends Parameters>(definition: LawDefinition<P>) => definition;

export const FORCE = [1, 0] as const;
export const STRETCH = [0, 1] as const;
