/** A gauge reads one number from an analysis of the screen. Unless it says otherwise, of the first method. */
import type { Kind, Results } from '../catalogue/analyse';
import type { Run } from '../model/runs/run';
import { maxAbs } from '../math/linalg/vector';
import type { Runnable } from '../scenario/examples/example';
import { formatNumber } from '../scenario/numbers';
import type { Analysis, AnalysisOf } from '../scenario/schema/schema';
import type { View } from '../catalogue/view';

interface Asked {
  scenario: Runnable;
  view: View;
}

type Ask<K extends Kind> = (screen: Asked) => AnalysisOf<K>;

export interface Gauge {
  label: string;
  unit: string;
  ask: (screen: Asked) => Analysis;
  /** Takes the result of `ask`. Undefined if that lacks the quantity, as when its DOF is not watched. */
  read: (result: Results[Kind]) => number | undefined;
}

/** Readings are rounded to this, so that round-off reads as 0. */
const RESOLUTION = 1e-9;

export function gauge<K extends Kind>(
  label: string,
  unit: string,
  ask: Ask<K>,
  read: (result: Results[K]) => number | null | undefined,
): Gauge {
  return {
    label,
    unit,
    ask,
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
  ({ scenario }) => ({ kind: 'accuracy', omegaDt: [omega * scenario.time.step] });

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
  ({ view }) => ({ kind: 'convergence', zeroAcceleration: view.zeroAcceleration }),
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

export const FACTORISATIONS = ofRuns('Factorisations', '', ([run]) =>
  run?.effort?.factorisations.reduce((sum, count) => sum + count, 0),
);

const combination: Ask<'spectrum-analysis'> = ({ view }) => ({
  kind: 'spectrum-analysis',
  modes: view.spectrumModes,
});

export const combinedPeak = (label: string, rule: 'srss' | 'cqc', dof: string) =>
  gauge<'spectrum-analysis'>(label, 'm', combination, ({ peaks }) => peaks[rule].dofs[dof]);

const path: Ask<'static-path'> = ({ view: { control, pathSteps: steps, loadFactor, until, arcVariant } }) =>
  control === 'load'
    ? { kind: 'static-path', control, steps, loadFactor }
    : {
        kind: 'static-path',
        control,
        steps,
        until,
        ...(control === 'arc-length' && { variant: arcVariant }),
      };

export const travel = (label: string, dof: string) =>
  gauge<'static-path'>(label, 'm', path, ({ dofs }) => peakOf(dofs[dof]?.u));

export const LOWEST_LOAD = gauge<'static-path'>('Lowest λ on the path', '', path, ({ loadFactor }) =>
  loadFactor.reduce((least, value) => Math.min(least, value), 0),
);
