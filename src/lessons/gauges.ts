/** A gauge is the reading that a guided step watches. Unless it says otherwise, it is of the first method. */
import type { NamedResult } from './lesson';

export interface Gauge {
  label: string;
  unit: string;
  /** An expression in the results. */
  value: string;
  results: NamedResult[];
}

type Unnamed<Result = NamedResult> = Result extends unknown ? Omit<Result, 'id'> : never;
type Field = Extract<Unnamed, { kind: 'field' }>;
type History = Extract<Unnamed, { kind: 'history' }>;

/** With one result, the value is that result unless it is given. */
export const gauge = (
  label: string,
  unit: string,
  results: Record<string, Unnamed>,
  value?: string,
): Gauge => ({
  label,
  unit,
  value: value ?? Object.keys(results)[0],
  results: Object.entries(results).map(([id, result]) => ({ id, ...result })),
});

/** Of the result that the step's study shows, unless `more` names another analysis. */
export const field = (path: Field['path'], more?: Partial<Field>): Field => ({
  kind: 'field',
  path,
  ...more,
});

export const history = (quantity: string, more?: Partial<History>): History => ({
  kind: 'history',
  quantity,
  method: 1,
  take: 'peak',
  ...more,
});

/** An expression, rounded to so many decimals. */
export const rounded = (value: string, decimals: number) =>
  `floor(${10 ** decimals}*${value} + 0.5)/${10 ** decimals}`;

const ofMode = (measure: 'spectralRadius' | 'periodElongation' | 'algorithmicDamping', mode = 1) =>
  ({ kind: 'accuracy', measure, mode, method: 1 }) as const;

export const spectralRadius = (label: string, mode = 1) =>
  gauge(label, '', { rho: ofMode('spectralRadius', mode) });

export const CRITICAL_STEP = gauge('Critical Δt', 's', { limit: { kind: 'critical-step', method: 1 } });

export const PERIOD_ERROR = gauge('Period error', '%', { error: ofMode('periodElongation') }, '100*error');

export const ALGORITHMIC_DAMPING = gauge(
  'Algorithmic damping',
  '%',
  { xi: ofMode('algorithmicDamping') },
  '100*xi',
);

export const RHO_INFINITY = gauge('ρ∞', '', {
  rho: field(['runs', 0, 'rhoInfinity'], { analysis: { kind: 'accuracy', omegaDt: [1] } }),
});

export const ORDER = gauge('Observed order', '', { order: field(['runs', 0, 'order']) }, rounded('order', 1));

export const peak = (label: string, unit: string, quantity: string, more?: Partial<History>) =>
  gauge(label, unit, { peak: history(quantity, more) });
