import { useMemo } from 'react';
import type { Spectrum } from '../analysis/record-spectrum';
import { logSpace } from '../../../math/linalg/vector';
import { designValue } from '../../../engine/spectra/design-spectrum';
import type { Runnable } from '../../../scenario/examples/example';
import { formatPercent } from '../../../scenario/numbers';
import { useAnalysis } from '../../../state/workers/channel';
import type { Curve } from '../../../ui/charts/figure';

export const PERIODS = logSpace(0.02, 10, 200);

export const PERIOD_AXIS = { title: 'Period T (s)', range: [0.02, 10] as const, log: true };

/** The response spectra of the scenario's ground motion; none if it has none. */
export function useSpectra({ version, ground, gravity, units, time }: Runnable, ratios: readonly number[]) {
  const { duration } = time;
  const request = useMemo(() => {
    const [dampingRatio, ...moreDampingRatios] = ratios;
    return {
      version,
      ground,
      gravity,
      units,
      time: { step: duration, duration },
      analysis: { kind: 'record-spectrum' as const, periods: PERIODS, dampingRatio, moreDampingRatios },
    };
  }, [version, ground, gravity, units, duration, ratios]);
  const { result, fault, channel } = useAnalysis(request);
  const spectra = useMemo(
    (): Spectrum[] => (result && !fault ? [result, ...(result.more ?? [])] : []),
    [result, fault],
  );
  return { spectra, channel, analysis: request.analysis };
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
