/** The parameters of a registry's entry. Its type in a scenario, its validation and its form all follow from them. */
import { mapValues } from '../math/lists';

export type Points = readonly (readonly [number, number])[];

/** The parameters that are no single number. */
interface Lists {
  /** Of a backbone past yield, as multiples of the stretch and the force at yield. */
  points: Points;
  /** A time and a value in each row. The times never fall. */
  timeTable: [number, number][];
  series: number[];
  /** An expression in t. */
  formula: string;
}

type ListRange = keyof Lists;

type NumberRange =
  'real' | 'nonNegative' | 'positive' | { min: number; max: number } | { min: number; below: number };

export interface Parameter<List extends ListRange = ListRange> {
  /** In the page. */
  readonly label: string;
  /** What is accepted. */
  readonly range: NumberRange | List;
  /** Without it, the parameter is required. */
  readonly default?: number | Lists[List];
}

type Parameters = Readonly<Record<string, Parameter>>;

type ValueIn<Range> = Range extends ListRange ? Lists[Range] : number;

/** A value for each parameter. */
export type Values<P extends Parameters> = { -readonly [Key in keyof P]: ValueIn<P[Key]['range']> };

type Optional<P extends Parameters> = {
  [Key in keyof P]: P[Key] extends { default: unknown } ? Key : never;
}[keyof P];

/** As a scenario gives them. */
export type GivenValues<P extends Parameters> = Omit<Values<P>, Optional<P>> & Partial<Values<P>>;

/** The kind of one of a registry's entries, with the parameters that were given. */
export type SpecOf<Registry extends Record<string, { parameters: Parameters }>> = {
  [Kind in keyof Registry]: { kind: Kind } & GivenValues<Registry[Kind]['parameters']>;
}[keyof Registry];

/** With the parameters that were left out. */
export function withDefaults<P extends Parameters>(parameters: P, given: Record<string, unknown>): Values<P> {
  return mapValues(parameters, (parameter, key) => given[key] ?? parameter.default) as Values<P>;
}
