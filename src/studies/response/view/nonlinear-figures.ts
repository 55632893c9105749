import type { ConvergenceHistory, Loop } from '../../../model/runs/nonlinear-record';
import { maxAbs } from '../../../math/linalg/vector';
import { formatNumber } from '../../../scenario/numbers';
import { unitsOf } from '../../../scenario/units';
import { wholeTicks, type Axis } from '../../../ui/charts/figure';
import { rangeAround } from '../../../ui/charts/series';
import type { Response } from './response';
import {
  planePlot,
  runsOf,
  timeAxis,
  timeCursor,
  timePlot,
  type Plot,
  type RunValues,
} from './response-figures';
import type { DofSeries } from './series';

export const loopNames = (response: Response) =>
  Object.keys(runsOf(response).find(({ run }) => run.hysteresis)?.run.hysteresis ?? {});

/** Force against deformation. A contact's would be the penalty's straight line, so it shows both against time. */
export function loopPlots(response: Response, name: string): Plot[] {
  const loops = runsOf(response).flatMap((series): [DofSeries, Loop][] =>
    series.run.hysteresis ? [[series, series.run.hysteresis[name]]] : [],
  );
  const { length, force } = unitsOf(response.scenario);
  const { measure } = loops[0][1];
  const valuesOf = (pick: (loop: Loop) => Float64Array) =>
    loops.map(([series, loop]): RunValues => [series, pick(loop)]);
  const forces = valuesOf((loop) => loop.force);
  if (measure === 'penetration') {
    const depths = valuesOf(({ deformation }) => deformation.map((depth) => Math.max(depth, 0)));
    return [
      timePlot(response, `Force of ${name}`, 'Force', force, forces),
      timePlot(response, `Penetration of ${name}`, 'Depth', length, depths),
    ];
  }
  const [x, y] =
    measure === 'rotation'
      ? [`Rotation of ${name} (rad)`, `Moment (${force}·${length})`]
      : [`Stretch of ${name} (${length})`, `Force (${force})`];
  return [planePlot(`Hysteresis of ${name}`, [x, valuesOf((loop) => loop.deformation)], [y, forces])];
}

/** An axis for counts, whose ticks are whole. */
function countAxis(title: string, curves: { y: Float64Array }[]): Axis {
  const most = Math.max(1, ...curves.map(({ y }) => maxAbs(y)));
  const ticks = most > 4 ? undefined : wholeTicks(most);
  return { title, range: [-0.08 * most, 1.15 * most], ticks };
}

export const EFFORTS = [
  ['iterations', 'Iterations'],
  ['factorisations', 'Factorisations'],
  ['substeps', 'Substeps'],
  ['residual', 'Residual'],
] as const;

export function effortPlot(response: Response, key: keyof ConvergenceHistory): Plot {
  const { force } = unitsOf(response.scenario);
  const curves = runsOf(response).flatMap(({ run, style, time, isReference }) =>
    run.effort && !isReference
      ? { ...style, x: time.subarray(1), y: run.effort[key].subarray(1), dots: true }
      : [],
  );
  const [, name] = EFFORTS.find(([each]) => each === key) ?? EFFORTS[0];
  const y =
    key === 'residual'
      ? { title: `Force out of balance (${force})`, range: rangeAround(curves.map(({ y }) => y)) }
      : countAxis(`${name} in the step`, curves);
  return {
    label: `${name} of each step`,
    figure: { x: timeAxis(response), y, curves },
    legend: curves.map((curve) => ({
      ...curve,
      reading: 'legend-values',
      detail:
        key === 'residual'
          ? `up to ${formatNumber(maxAbs(curve.y), 2)} ${force}`
          : `${formatNumber(
              curve.y.reduce((sum, count) => sum + count, 0),
              7,
            )} in all`,
    })),
    cursor: timeCursor(curves),
  };
}
