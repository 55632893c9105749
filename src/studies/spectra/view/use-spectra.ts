import { useMemo } from 'react';
import type { Spectrum } from '../analysis/record-spectrum';
import { designValue } from '../../../engine/spectra/design-spectrum';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { formatPercent } from '../../../scenario/numbers';
import { useAnalysis } from '../../../state/workers/channel';
import type { Curve } from '../../../ui/charts/figure';
import { PERIODS } from '../periods';
import type { RecordAnalysis } from '../study';

export const PERIOD_AXIS = { title: 'Period T (s)', range: [0.02, 10] as const, log: true };

/** The response spectra of the scenario's ground motion; none if it has none. */
export function useSpectra(
  { version, ground, gravity, units, time: { duration } }: Runnable,
  [dampingRatio, ...moreDampingRatios]: number[],
  options: Pick<RecordAnalysis, 'ductility' | 'periods'> = {},
) {
  const time = useMemo(() => ({ step: duration, duration }), [duration]);
  const analysis = { kind: 'record-spectrum' as const, dampingRatio, moreDampingRatios, ...options };
  const { result, scenario, fault, channel } = useAnalysis({
    version,
    ground,
    gravity,
    units,
    time,
    analysis,
  });
  const spectra = useMemo(
    (): Spectrum[] => (result && !fault ? [result, ...(result.more ?? [])] : []),
    [result, fault],
  );
  return { spectra, channel, result: fault ? undefined : result, solved: scenario?.analysis };
}

/** `factor` turns a pseudo-acceleration at a period into the chart's quantity. */
export function designCurve(
  table: NonNullable<Runnable['designSpectrum']>,
  ratio: number,
  factor: (period: number) => number = () => 1,
): Curve {
  return {
    name: `Design, ${formatPercent(ratio)}`,
    color: 'exact',
    dash: [5, 3],
    width: 1.6,
    x: PERIODS,
    y: PERIODS.map((period) => factor(period) * designValue(table, period, ratio)),
  };
}
