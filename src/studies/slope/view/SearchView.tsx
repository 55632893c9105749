import { useMemo } from 'react';
import type { SlipSearchResult } from '../analysis/slip-search';
import type { Vertex } from '../../../math/polygon';
import { ChartCard } from '../../../ui/charts/ChartCard';
import { Legend } from '../../../ui/charts/Legend';
import { polyline } from '../../../ui/drawing/glyphs';
import type { Viewport } from '../../../ui/drawing/mesh/mesh-viewport';
import { resistanceFigure, trialsFigure } from './search-figures';
import { useSlopeUnits } from './slope-state';
import { SlopeDrawing } from './SlopeDrawing';
import type { SolvedSlope } from './use-solved-slope';
import { Verdict } from './Verdict';

const DRAWN_TRIALS = 24;

const KEY = [
  { name: 'Critical surface', color: 'bad', width: 3 },
  { name: 'Some trials', color: 'method-1', width: 1 },
];

function Surfaces({
  result: { critical, detail },
  viewport,
}: {
  result: SlipSearchResult;
  viewport: Viewport;
}) {
  if (!critical || !detail) return null;
  const line = (points: Vertex[]) => polyline(points.map((point) => viewport.toPixel(...point)));
  const stride = Math.ceil(detail.trials.length / DRAWN_TRIALS);
  const [x, y] = viewport.toPixel(...critical.points[Math.floor(0.4 * critical.points.length)]);
  return (
    <g className="slope-surfaces">
      <path
        className="trial"
        d={detail.trials.flatMap(({ points }, i) => (i % stride ? [] : line(points))).join('')}
      />
      <path className="critical" d={line(critical.points)} />
      <text className="alarm slope-label" x={x} y={y + 24}>
        F = {critical.factor.toFixed(3)}
      </text>
    </g>
  );
}

export function SearchView({ result: latest, fits, isStale, channel }: SolvedSlope) {
  const result = latest && 'surfaces' in latest ? latest : undefined;
  const { length, stress } = useSlopeUnits();
  const mesh = result?.detail?.mesh;
  const pose = useMemo(() => mesh && { mesh, points: mesh.points }, [mesh]);
  const resistance = useMemo(
    () => resistanceFigure(result?.critical, length, stress),
    [result, length, stress],
  );
  const trials = useMemo(() => trialsFigure(result, length), [result, length]);
  const stale = isStale ? 'stale' : '';
  return (
    <>
      <SlopeDrawing
        pose={fits ? pose : undefined}
        tools={<Legend entries={KEY} />}
        overlay={(viewport) => fits && result && <Surfaces {...{ result, viewport }} />}
      />
      <Verdict {...{ channel, result }} />
      <div className="panels">
        <ChartCard
          className={stale}
          id="on-the-critical-surface"
          title="On the critical surface"
          figure={resistance}
          tools={<Legend entries={resistance.curves} />}
        />
        <ChartCard className={stale} id="trial-circles" title="Trial circles" figure={trials} />
      </div>
    </>
  );
}
