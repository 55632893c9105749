/** A gauge reads one number from an analysis of the screen. Unless it says otherwise, of the first method. */
import type { AnalysisOf, Kind, Results } from '../catalogue/analysers';
import { shownBy, type Screen } from '../catalogue/screen';
import { studyById } from '../catalogue/studies';
import type { Run } from '../model/runs/run';
import { maxAbs } from '../math/linalg/vector';
import { sumOf } from '../math/lists';
import { stepOf } from '../scenario/method-steps';
import { formatNumber } from '../scenario/numbers';
import type { Analysis } from '../scenario/schema/schema';

type Ask<K extends Kind> = (screen: Screen) => AnalysisOf<K>;

export interface Gauge {
  label: string;
  unit: string;
  ask: (screen: Screen) => Analysis;
  /** Takes the result of `ask`. Undefined if that lacks the quantity, as when its DOF is not watched. */
  read: (result: Results[Kind]) => number | undefined;
}

/** Readings are rounded to this, so that round-off reads as 0. */
const RESOLUTION = 1e-9;

/** `ask` may be the id of a study, for the analysis that this shows. */
export function gauge<K extends Kind>(
  label: string,
  unit: string,
  ask: Ask<K> | string,
  read: (result: Results[K]) => number | null | undefined,
): Gauge {
  return {
    label,
    unit,
    ask: typeof ask === 'string' ? (screen) => shownBy(studyById(ask), screen) : ask,
    read(result) {
      const value = read(result as Results[K]) ?? NaN;
      return Number.isNaN(value) ? undefined : Math.round(value / RESOLUTION) * RESOLUTION;
    },
  };
}

export const formatReading = ({ unit }: Gauge, reading: number) => `${formatNumber(reading)} ${unit}`.trim();

const peakOf = (values?: Float64Array) => values && maxAbs(values);
const percent = (ratio?: number | null) => 100 * (ratio ?? NaN);

const atFrequency =
  (omega: number): Ask<'accuracy'> =>
  ({ scenario }) => ({ kind: 'accuracy', omegaDt: [omega * stepOf(scenario.methods[0], scenario.time)] });

export const spectralRadius = (label: string, omega: number) =>
  gauge<'accuracy'>(label, '', atFrequency(omega), ({ runs }) => runs[0].spectralRadius[0]);

export const criticalStep = (omega: number) =>
  gauge<'accuracy'>(
    'Critical Δt',
    's',
    atFrequency(omega),
    ({ runs }) => (runs[0].criticalOmegaDt ?? Infinity) / omega,
  );

export const periodError = (omega: number) =>
  gauge<'accuracy'>('Period error', '%', atFrequency(omega), ({ runs }) =>
    percent(runs[0].periodElongation[0]),
  );

export const algorithmicDamping = (omega: number) =>
  gauge<'accuracy'>('Algorithmic damping', '%', atFrequency(omega), ({ runs }) =>
    percent(runs[0].algorithmicDamping[0]),
  );

export const RHO_INFINITY = gauge<'accuracy'>('ρ∞', '', atFrequency(1), ({ runs }) => runs[0].rhoInfinity);

export const ORDER = gauge<'convergence'>(
  'Observed order',
  '',
  'convergence',
  ({ runs: [{ order }] }) => order && Number(order.toFixed(1)),
);

function ofRuns(label: string, unit: string, read: (runs: Partial<Run[]>) => number | undefined): Gauge {
  return gauge<'response'>(
    label,
    unit,
    () => ({ kind: 'response', reactions: true }),
    ({ runs }) => (runs.every(({ status }) => status === 'ok') ? read(runs) : undefined),
  );
}

export const peak = (label: string, unit: string, dof: string, quantity: 'u' | 'a') =>
  ofRuns(label, unit, ([run]) => peakOf(run?.dofs[dof]?.[quantity]));

export const peakReaction = (label: string, unit: string, support: string, until = Infinity) =>
  ofRuns(label, unit, ([run]) => peakOf(run?.reactions?.[support]?.filter((_, k) => run.time[k] <= until)));

/** Between the first two methods. */
export const peakDifference = (dof: string) =>
  ofRuns('Difference of the peaks', '%', (runs) => {
    const [first = NaN, second = NaN] = runs.map((run) => peakOf(run?.dofs[dof]?.u));
    return percent(Math.abs(second / first - 1));
  });

export const FACTORISATIONS = ofRuns(
  'Factorisations',
  '',
  ([run]) => run?.effort && sumOf(run.effort.factorisations),
);
