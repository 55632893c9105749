import { useMemo } from 'react';
import { formatNumber, formatPercent } from '../../../scenario/numbers';
import { useStore } from '../../../state/store';
import { ChartCard } from '../../../ui/charts/ChartCard';
import type { Figure } from '../../../ui/charts/figure';
import { EXACT_STYLE, methodStyles } from '../../../ui/method-style';
import { useAnalysis } from '../../../state/workers/channel';
import { useSettings } from '../../../state/study';
import { DECAY, type DecayAnalysis } from '../study';
import { DECAY_TEST } from '../test-problems';

function Decay({ analysis, className }: { analysis: DecayAnalysis; className?: string }) {
  const { step } = analysis;
  const methods = useStore(({ scenario }) => scenario.methods);
  const { result } = useAnalysis({ version: 1, methods, analysis });
  const figure = useMemo((): Figure => {
    const styles = methodStyles(result?.methods ?? []);
    const exact = result?.detail?.reference?.run;
    return {
      x: { title: 'Time t (s)', range: [0, DECAY_TEST.duration] },
      y: { title: 'Displacement (m)', range: [-1.3, 1.3] },
      curves: [
        ...(result?.runs.map(({ time, dofs }, i) => ({ ...styles[i], dots: true, x: time, y: dofs.m.u })) ??
          []),
        ...(exact ? [{ ...EXACT_STYLE, x: exact.time, y: exact.dofs.m.u }] : []),
      ],
    };
  }, [result]);
  return (
    <ChartCard
      className={className}
      id={className ? 'free-decay' : 'fine-step'}
      title={`Free decay at 5 Hz, Δt = ${formatNumber(step)} s`}
      figure={figure}
      hint={`${Math.round(0.2 / step)} steps a period; the amplitude kept after 2 s`}
      legend={figure.curves.map((curve, i) => ({
        ...curve,
        detail: `keeps ${formatPercent(result?.kept[i] ?? NaN)}`,
        reading: 'legend-values' as const,
      }))}
    />
  );
}

export function DecayStudy() {
  const [analysis] = useSettings(DECAY);
  return (
    <>
      <Decay analysis={{ ...analysis, step: 2e-4 }} />
      <Decay analysis={analysis} className="full" />
    </>
  );
}
