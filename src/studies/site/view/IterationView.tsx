import { useMemo } from 'react';
import { siteSettings } from '../settings';
import { Chart } from '../../../ui/charts/Chart';
import { ChartCard, Panel } from '../../../ui/charts/ChartCard';
import { wholeTicks, type Figure } from '../../../ui/charts/figure';
import { Legend } from '../../../ui/charts/Legend';
import { decadesAround } from '../../../ui/charts/series';
import { Stepper } from '../../../ui/ground/Stepper';
import { setViewPart, useViewPart } from '../../../state/store';
import { iterationFigure, PROPERTIES } from './curves/curve-figures';
import { SURFACE } from './motion-figures';
import { strainsByIteration } from './profile-figures';
import { useChosenLayer } from './site-state';
import type { Solved } from './solved';
import { useSettings } from '../../../state/study';
import { SITE } from '../study';

const show = (iteration?: number) => setViewPart('site', { iteration });

function convergenceFigure({ iterations }: Solved, index: number, tolerance: number): Figure {
  const y = iterations.map(({ change }) => Math.max(100 * change, tolerance));
  const count = iterations.length;
  return {
    x: { title: 'Iteration', range: [0.5, count + 0.5], ticks: count < 6 ? wholeTicks(count) : undefined },
    y: { title: 'Largest change (%)', range: decadesAround([...y, 50 * tolerance, 99]), log: true },
    curves: [{ name: 'Largest change', color: SURFACE, dots: true, x: y.map((_, k) => k + 1), y }],
    marks: [
      { x: 1, y: 100 * tolerance, across: true, side: 'left', color: 'good', caption: 'tolerance' },
      { x: index + 1, y: y[index], color: SURFACE, radius: 6 },
    ],
  };
}

export function IterationView({ solved }: { solved: Solved }) {
  const count = solved.iterations.length;
  const index = Math.min(useViewPart('site').iteration ?? count, count) - 1;
  const chosen = useChosenLayer(solved.layers.length);
  const { tolerance } = siteSettings(useSettings(SITE)[0]);
  const onCurves = useMemo(
    () => PROPERTIES.map((property) => iterationFigure(solved, property, index, chosen)),
    [solved, index, chosen],
  );
  const strains = useMemo(() => strainsByIteration(solved, index), [solved, index]);
  const convergence = useMemo(() => convergenceFigure(solved, index, tolerance), [solved, index, tolerance]);
  return (
    <>
      <div className="panels site-lead">
        <Panel
          isMain
          className="site-curves"
          id="layers-on-their-curves"
          title={`Iteration ${index + 1} of ${count}: the layers seek their curves`}
          tools={<Stepper noun="Iteration" first={1} last={count} shown={index + 1} onShow={show} />}
        >
          <Legend entries={onCurves[0].curves} />
          <div className="chart-stack across">
            {onCurves.map((figure) => (
              <Chart
                key={figure.y.title}
                label={`${figure.y.title} against effective strain`}
                figure={figure}
              />
            ))}
          </div>
        </Panel>
      </div>
      <div className="panels">
        <ChartCard id="strains-so-far" title="Strains so far" figure={strains} />
        <ChartCard
          id="convergence"
          title="Convergence"
          figure={convergence}
          onPick={(k) => show(Math.round(k) < count ? Math.max(1, Math.round(k)) : undefined)}
        />
      </div>
    </>
  );
}
