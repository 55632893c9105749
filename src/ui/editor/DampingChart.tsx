import { useMemo } from 'react';
import type { ResponseDetail } from '../../model/runs/response-detail';
import { logSpace } from '../../math/linalg/vector';
import { ChartFigure } from '../charts/ChartFigure';
import type { Figure } from '../charts/figure';

/** The chart spans this many modes; Rayleigh damping of the later ones is off any useful scale. */
const SHOWN_MODES = 8;

/** The damping ratio against frequency. Dashpots lift a mode above the curve. */
export function DampingChart({ modes, damping }: Pick<ResponseDetail, 'modes' | 'damping'>) {
  const figure = useMemo((): Figure => {
    const points = modes
      .filter(({ omega }) => omega > 0)
      .slice(0, SHOWN_MODES)
      .map(({ mode, omega, dampingRatio }) => ({
        x: omega / (2 * Math.PI),
        y: 100 * dampingRatio,
        label: String(mode),
        color: 'accent',
        reading: 'periods' as const,
      }));
    const range = [(points.at(0)?.x ?? 1) / 4, 4 * (points.at(-1)?.x ?? 1)] as const;
    const x = logSpace(...range, 80);
    const byMass = x.map((f) => (100 * damping.mass) / (4 * Math.PI * f));
    const byStiffness = x.map((f) => 100 * damping.stiffness * Math.PI * f);
    const terms = [
      { name: 'From M', color: 'kinetic', dash: [4, 3], width: 1.3, x, y: byMass },
      { name: 'From K', color: 'strain', dash: [4, 3], width: 1.3, x, y: byStiffness },
    ];
    const heights = points.map(({ y }) => y);
    return {
      x: { title: 'Frequency (Hz)', range, log: true },
      y: { title: 'Damping ratio (%)', range: [0, 1.6 * Math.max(...heights.slice(0, 4), 0) || 5] },
      curves: [
        {
          name: damping.ratios?.length ? 'The other modes' : 'Ratio',
          color: 'accent',
          x,
          y: x.map((_, i) => 100 * damping.ratio + byMass[i] + byStiffness[i]),
        },
        ...terms.filter(({ y }) => y[0] > 0),
      ],
      marks: points,
    };
  }, [modes, damping]);
  return (
    <div className="stack damping-chart">
      <ChartFigure
        id="damping-ratios"
        hasLegend
        label="Damping ratio against frequency, with the modes"
        figure={figure}
      />
      <p className="soft">
        The numbered points are the modes, with all their damping. To give one element Rayleigh damping of its
        own, click it in the drawing.
      </p>
    </div>
  );
}
