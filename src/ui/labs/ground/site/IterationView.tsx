import { Play, StepBack, StepForward } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { siteSettings } from '../../../../scenario/site-limits';
import { Chart } from '../../../charts/Chart';
import { ChartCard, Panel } from '../../../charts/ChartCard';
import { wholeTicks, type Figure } from '../../../charts/figure';
import { Legend } from '../../../charts/Legend';
import { decadesAround } from '../../../charts/series';
import { Button } from '../../../controls/Button';
import { Slider } from '../../../controls/Slider';
import { linearScale } from '../../../controls/slider-scale';
import { iterationFigure, PROPERTIES } from './curve-figures';
import { SURFACE } from './motion-figures';
import { strainsByIteration } from './profile-figures';
import { setSiteView, useChosenLayer, useSiteAnalysis, useSiteView } from './site-state';
import type { Solved } from './solved';

const REPLAY_STEP_MS = 700;

/** The last iteration is no number in the view, so that it stays the last as the count changes. */
const show = (iteration: number, count: number) =>
  setSiteView({ iteration: iteration < count ? Math.max(1, iteration) : undefined });

function Stepper({ shown, count }: { shown: number; count: number }) {
  const [isReplaying, setReplaying] = useState(false);
  if (isReplaying && shown === count) setReplaying(false);
  useEffect(() => {
    if (!isReplaying) return;
    const timer = setTimeout(() => show(shown + 1, count), REPLAY_STEP_MS);
    return () => clearTimeout(timer);
  }, [isReplaying, shown, count]);

  function goTo(iteration: number, goesOn = false): void {
    show(iteration, count);
    setReplaying(goesOn);
  }

  return (
    <div className="row site-stepper">
      <Button icon={Play} disabled={count === 1} onClick={() => goTo(1, true)}>
        Replay
      </Button>
      <Button look="quiet" icon={StepBack} label="One iteration back" onClick={() => goTo(shown - 1)} />
      <Button look="quiet" icon={StepForward} label="One iteration forward" onClick={() => goTo(shown + 1)} />
      <Slider
        label="Iteration"
        value={shown}
        scale={linearScale(1, Math.max(2, count), 1)}
        onChange={(next) => goTo(next)}
      />
    </div>
  );
}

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
  const index = Math.min(useSiteView().iteration ?? count, count) - 1;
  const chosen = useChosenLayer(solved.layers.length);
  const { tolerance } = siteSettings(useSiteAnalysis());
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
          className="site-curves"
          name="Layers on their curves"
          title={`Iteration ${index + 1} of ${count}: the layers seek their curves`}
          tools={<Stepper shown={index + 1} count={count} />}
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
        <ChartCard title="Strains so far" figure={strains} />
        <ChartCard title="Convergence" figure={convergence} onPick={(k) => show(Math.round(k), count)} />
      </div>
    </>
  );
}
