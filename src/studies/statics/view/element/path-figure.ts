import type { PathPoint } from '../../../../engine/statics/continuum';
import { formatNumber } from '../../../../scenario/numbers';
import type { Curve, Figure } from '../../../../ui/charts/figure';
import { rangeAround } from '../../../../ui/charts/series';
import { withoutRoundOff, type Measure } from './comparison';
import type { ElementResult } from '../../analysis/element';
import type { ElementAnalysis } from '../../study';

/** One component of some measures, from the square to the final shape. */
export function pathFigure(
  { stages, path, converged }: ElementResult,
  { stretch, shear, degrees }: ElementAnalysis,
  measures: Measure[],
  index: number,
  title: string,
): Figure {
  const along = (points: PathPoint[], key: Measure['key']) => ({
    x: points.map(({ progress }) => (100 * progress) / Math.max(stages.length, 1)),
    y: points.map((point) => withoutRoundOff(point[key][index])),
  });
  const curves = measures.flatMap(({ key, isIntegrated, ...look }): Curve[] =>
    isIntegrated
      ? [
          { ...look, ...along(path, key), dots: true },
          { name: 'converged', color: 'exact', dash: [2, 3], width: 1.2, ...along(converged, key) },
        ]
      : [{ ...look, ...along(converged, key) }],
  );
  const captions = {
    stretch: `stretch to ${formatNumber(stretch)}`,
    shear: `shear to ${formatNumber(shear)}`,
    rotation: `rotate ${formatNumber(degrees)}°`,
  };
  const [low, high] = rangeAround(curves.map(({ y }) => y));
  return {
    x: { title: 'Along the path (%)', range: [0, 100] },
    // The room below the curves is for the captions.
    y: { title, range: [low - 0.1 * (high - low), high] },
    curves,
    marks: stages.map((stage, i) => ({
      x: (100 * i) / stages.length,
      color: 'ink-soft',
      caption: captions[stage],
    })),
  };
}
