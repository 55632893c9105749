import { useMemo } from 'react';
import type { AccuracyRun } from '../analysis/accuracy';
import { firstAbove } from '../../../math/linalg/vector';
import { formatNumber } from '../../../scenario/numbers';
import { useStore } from '../../../state/store';
import { ChartCard } from '../../../ui/charts/ChartCard';
import type { Figure, Mark } from '../../../ui/charts/figure';
import { MEASURES, measureCurves, modeMarks, modesUnder } from '../../../ui/methods/accuracy-figures';
import type { StudyProps } from './study';
import { useChosenStep, useCurves } from './use-curves';

function summary({ criticalOmegaDt, rhoInfinity }: AccuracyRun): string {
  if (criticalOmegaDt === null) return `ρ∞ = ${rhoInfinity}`;
  return criticalOmegaDt === 0 ? 'never stable' : `stable to ωΔt = ${formatNumber(criticalOmegaDt, 4)}`;
}

export function CurvesStudy(props: StudyProps) {
  const methods = useStore(({ scenario }) => scenario.methods);
  const logValues = useStore(({ view }) => view.logValues);
  const { axis, scale, grid, runs, styles } = useCurves();
  const { modes, dt, focus } = useChosenStep(props);
  const method = methods.at(focus);

  const figures = useMemo(() => {
    const places = modesUnder(method, modes).map(({ mode, omega }) => ({ mode, x: omega * dt * scale }));
    return MEASURES.map((measure): Figure => {
      const isRadius = measure.key === 'spectralRadius';
      const isLog = logValues && !isRadius;
      const curves = measureCurves(measure, grid, runs, styles).map((curve) =>
        isLog ? { ...curve, y: Array.from(curve.y, (value) => value && Math.abs(value)) } : curve,
      );
      // Every method's limits are drawn, and those of the one in focus are named.
      const limits = runs.flatMap(({ criticalOmegaDt, bifurcationOmegaDt, rhoInfinity }, i): Mark[] => {
        const { color } = styles[i];
        const caption = (text: string) => (i === focus && isRadius ? text : undefined);
        const meeting = bifurcationOmegaDt && bifurcationOmegaDt * scale;
        const height = meeting && curves[i].y[firstAbove(grid.x, meeting) - 1];
        return [
          criticalOmegaDt
            ? {
                x: criticalOmegaDt * scale,
                color,
                reading: 'critical-step' as const,
                caption: caption(`stability limit, ωΔt = ${formatNumber(criticalOmegaDt, 4)}`),
              }
            : [],
          isRadius && meeting && height
            ? { x: meeting, y: height, color, caption: caption('bifurcation'), side: 'below' as const }
            : [],
          isRadius && rhoInfinity !== null && rhoInfinity < 1
            ? {
                x: 0,
                y: rhoInfinity,
                across: true,
                color,
                caption: caption(`ρ∞ = ${rhoInfinity}`),
                captionReading: 'chart-values' as const,
              }
            : [],
        ].flat();
      });
      const y = isLog
        ? { title: `Size of ${measure.name.toLowerCase()} (%)`, range: [1e-6, 1e3] as const, log: true }
        : measure.axis;
      return { x: axis, y, curves, marks: [...limits, ...modeMarks(places, curves.at(focus), axis)] };
    });
  }, [axis, scale, grid, runs, styles, modes, dt, focus, logValues, method]);

  return MEASURES.map(({ id, name, meaning }, i) => (
    <ChartCard
      key={id}
      id={id}
      title={name}
      figure={figures[i]}
      hint={meaning}
      legend={
        i === 0 &&
        styles.map((style, j) => ({ ...style, detail: summary(runs[j]), reading: 'critical-step' }))
      }
    />
  ));
}
