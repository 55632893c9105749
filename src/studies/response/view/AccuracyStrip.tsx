import { memo, useMemo } from 'react';
import type { Oscillator } from '../../../engine/accuracy/stability';
import { logSpace } from '../../../math/linalg/vector';
import { stepOf } from '../../../scenario/method-steps';
import { useAnalysis } from '../../../state/workers/channel';
import { useFocus, useIsNonlinear, useStore } from '../../../state/store';
import { ChartCard } from '../../../ui/charts/ChartCard';
import type { Figure } from '../../../ui/charts/figure';
import { MEASURES, measureCurves, modeMarks, modesUnder } from '../../../ui/methods/accuracy-figures';
import { methodStyles } from '../../../ui/method-style';
import { Strip } from '../../../ui/layout/parts';
import { useReading } from '../../../ui/layout/readings';
import { ACCURACY } from './strips';

/** Δt/T, densest where the curves bend and the stability limits lie. */
const RATIOS = [...logSpace(1e-4, 0.09, 40), ...logSpace(0.095, 1.2, 130), ...logSpace(1.3, 100, 30)];
const ANALYSIS = { kind: 'accuracy' as const, omegaDt: RATIOS.map((ratio) => 2 * Math.PI * ratio) };

const KEY = (
  <span
    className="soft mode-key"
    title="Each mode of the model, at its own Δt/T. A hollow one lies off the chart."
  >
    <span className="badge">n</span> mode n
  </span>
);

export const AccuracyStrip = memo(function AccuracyStrip({ modes }: { modes?: Oscillator[] }) {
  const methods = useStore(({ scenario }) => scenario.methods);
  const focus = useFocus();
  const step = useStore(({ scenario }) => stepOf(scenario.methods.at(focus), scenario.time));
  const showsModes = useReading('periods');
  const isNonlinear = useIsNonlinear();
  const { result, scenario: solved } = useAnalysis({ version: 1, methods, analysis: ANALYSIS });

  const figures = useMemo(() => {
    const styles = methodStyles(solved?.methods ?? []);
    const places = (modes ?? [])
      .map(({ mode, omega }) => ({ mode, x: (omega * step) / (2 * Math.PI) }))
      .filter(({ x }) => x > 0);
    const [lowest = 1, highest = 1] = [places.at(0)?.x, places.at(-1)?.x];
    const range = [lowest < 1e-3 ? 1e-4 : lowest < 0.012 ? 1e-3 : 0.01, highest > 9 ? 100 : 10] as const;
    return MEASURES.map((measure): Figure => {
      const curves = measureCurves(
        measure,
        { x: RATIOS, omegaDt: ANALYSIS.omegaDt },
        result?.runs ?? [],
        styles,
      );
      const x = { title: 'Step over period, Δt/T', range, log: true };
      return {
        x,
        y: measure.axis,
        curves,
        marks: modeMarks(modesUnder(solved?.methods.at(focus), places), curves.at(focus), x),
      };
    });
  }, [result, solved, modes, step, focus]);

  return (
    <Strip {...ACCURACY}>
      {MEASURES.map(({ id, name }, i) => (
        <ChartCard
          key={id}
          id={id}
          title={isNonlinear ? `${name}, linearised` : name}
          figure={figures[i]}
          tools={showsModes && KEY}
        />
      ))}
    </Strip>
  );
});
