import type { GivenValues, Parameter, Values } from '../parameters';
import type { History } from './history';

export interface HistoryParameter extends Parameter<'timeTable' | 'series' | 'formula'> {
  readonly unit?: string;
}

type Parameters = Readonly<Record<string, HistoryParameter>>;

/** One entry of the registry. The schema, the form, the preview and the exported scripts all come from it. */
export interface HistoryDefinition<P extends Parameters = Parameters> {
  readonly name: string;
  readonly parameters: P;
  /** `duration` is the run's, for a history that cannot be made for all time. */
  create(values: Values<P>, duration: number): History;
  /** The values of a new history in the page, such that something happens within `span` seconds. */
  start(span: number): GivenValues<P>;
  /** The step of the even samples that stand for it in a Fourier transform. Without it, it has no transform. */
  sampleStep?(values: Values<P>): number;
}

/** Infers the types of the values from the parameters. */
export const defineHistory = <const P extends Parameters>(definition: HistoryDefinition<P>) => definition;

/** In s. It resolves 50 Hz, which is more than soil passes. */
export const LONGEST_SAMPLE_STEP = 0.01;

/** The longest step that divides a span into at least `fewest` equal parts. */
export const stepDividing = (span: number, fewest: number) =>
  span / Math.ceil(Math.max(fewest, span / LONGEST_SAMPLE_STEP) - 1e-9);
