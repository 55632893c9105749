import { maxAbs } from '../../../math/linalg/vector';
import { isRotation } from '../../../scenario/dofs';
import { formatNumber } from '../../../scenario/numbers';
import { unitsOf } from '../../../scenario/units';
import type { Curve, Figure, Mark } from '../../../ui/charts/figure';
import type { LegendEntry } from '../../../ui/charts/Captions';
import { interpolate, rangeAround } from '../../../ui/charts/series';
import { dofUnits } from '../../../ui/dof-units';
import type { Response } from './response';
import { errorOf, seriesOf, valuesOf, type DofSeries, type Kinematic } from './series';
import { quantityLabels, withUnit } from '../../../ui/quantities/labels';
import { lastTime } from '../../../scenario/method-steps';

export interface Plot {
  label: string;
  figure: Figure;
  legend: LegendEntry[];
  cursor: (time: number) => Mark[];
}

/** A run, with its values of the quantity that is plotted. */
export type RunValues = [DofSeries, Float64Array];

/** For what belongs to a whole run, and so is the same for any DOF. */
export const runsOf = (response: Response) => seriesOf(response, response.watched[0]);

export const timeAxis = ({ scenario: { methods, time } }: Response) => ({
  title: 'Time t (s)',
  range: [0, lastTime(methods, time)] as const,
});

export function timeCursor(curves: readonly Curve[]): Plot['cursor'] {
  return (time) => [
    { x: time, color: 'line-strong' },
    ...curves.flatMap((curve) => {
      const y = curve.dots ? interpolate(curve, time) : undefined;
      return y === undefined ? [] : { x: time, y, color: curve.color };
    }),
  ];
}

/** The axis fits the stable runs; if there are none, the start of the others. */
function fittedRange(series: RunValues[]) {
  const stable = series.filter(([{ isStable }]) => isStable);
  return rangeAround(stable.length > 0 ? stable.map(([, y]) => y) : series.map(([, y]) => y.subarray(0, 8)));
}

export function timePlot(
  response: Response,
  label: string,
  title: string,
  unit: string,
  series: RunValues[],
): Plot {
  const curves = series.map(([{ style, time, isReference }, y]): Curve => ({
    ...style,
    x: time,
    y,
    dots: !isReference,
  }));
  return {
    label,
    figure: {
      x: timeAxis(response),
      y: { title: withUnit(title, unit), range: fittedRange(series) },
      curves,
    },
    legend: series.map(([{ style, hasDiverged, run }, y]) => ({
      ...style,
      detail: hasDiverged ? 'diverged' : run.failure ? 'stopped' : `peak ${formatNumber(maxAbs(y))} ${unit}`,
      reading: 'peaks',
    })),
    cursor: timeCursor(curves),
  };
}

function quantityName({ scenario }: Response, dof: string, quantity: Kinematic, total: boolean): string {
  const names = isRotation(scenario.model, dof)
    ? { u: 'Rotation', v: 'Angular velocity', a: 'Angular acceleration' }
    : { u: 'Displacement', v: 'Velocity', a: 'Acceleration' };
  if (quantity !== 'a' ? scenario.ground?.quantity !== 'displacement' : !scenario.ground)
    return names[quantity];
  return `${total && quantity !== 'v' ? 'Total' : 'Relative'} ${names[quantity].toLowerCase()}`;
}

/** `isCramped` shortens the axis's name to a symbol. */
export function historyPlot(
  response: Response,
  dof: string,
  quantity: Kinematic,
  total: boolean,
  isCramped: boolean,
): Plot {
  const label = `${quantityName(response, dof, quantity, total)} of ${dof}`;
  const series = seriesOf(response, dof).map((run): RunValues => [run, valuesOf(run, quantity, total)]);
  return timePlot(
    response,
    label,
    isCramped ? `${quantity}, ${dof}` : label,
    dofUnits(response.scenario, dof)[quantity],
    series,
  );
}

export function errorPlot(response: Response, dof: string, isCramped: boolean): Plot {
  const series = seriesOf(response, dof).flatMap((run): RunValues[] => {
    const error = run.isReference ? undefined : errorOf(run, response, dof);
    return error ? [[run, error]] : [];
  });
  const title = isCramped
    ? `Error, ${dof}`
    : `u − ${response.reference?.fineStep ? 'fine-step' : 'exact'} u, ${dof}`;
  return timePlot(response, `Error of ${dof}`, title, dofUnits(response.scenario, dof).u, series);
}

type Coordinate = [title: string, series: RunValues[]];

/** One history against another, for the same runs. */
export function planePlot(label: string, [xTitle, xs]: Coordinate, [yTitle, ys]: Coordinate): Plot {
  return {
    label,
    figure: {
      x: { title: xTitle, range: fittedRange(xs) },
      y: { title: yTitle, range: fittedRange(ys) },
      curves: xs.map(([{ style, isReference }, x], i) => ({
        ...style,
        x,
        y: ys[i][1],
        loops: true,
        dots: !isReference,
      })),
    },
    legend: xs.map(([{ style }]) => style),
    cursor: (t) =>
      xs.flatMap(([{ style, time }, across], i) => {
        const [x, y] = [across, ys[i][1]].map((values) => interpolate({ x: time, y: values }, t));
        return x === undefined ? [] : { x, y, color: style.color };
      }),
  };
}

export function phasePlot(response: Response, dof: string): Plot {
  const units = dofUnits(response.scenario, dof);
  const coordinate = (quantity: Kinematic): Coordinate => [
    `${quantityName(response, dof, quantity, false)} of ${dof} (${units[quantity]})`,
    seriesOf(response, dof).map((run) => [run, run.history[quantity]]),
  ];
  return planePlot(`Phase plane of ${dof}`, coordinate('u'), coordinate('v'));
}

/** The balance of one method. Only the algorithm's share has the method's colour. */
export function energyPlot(response: Response, index: number): Plot | undefined {
  const { methods, styles, reference, scenario } = response;
  const { recorded, verdict } = methods[index];
  if (!recorded?.run.energy) return undefined;
  const { energy, time } = recorded.run;
  const { force, length } = unitsOf(scenario);
  const curves: Curve[] = [
    { name: 'Kinetic', color: 'kinetic', width: 1.4, x: time, y: energy.kinetic },
    { name: 'Strain', color: 'strain', width: 1.4, x: time, y: energy.strain },
    { name: 'Lost to damping', color: 'ink-soft', dash: [1.5, 3], x: time, y: energy.damping },
    ...(energy.hysteretic?.some(Boolean)
      ? [{ name: 'Lost to hysteresis', color: 'method-5', dash: [7, 3], x: time, y: energy.hysteretic }]
      : []),
    { name: 'Put in', color: 'ink', width: 1.6, x: time, y: energy.input },
    {
      ...styles[index],
      name: 'Lost to the algorithm',
      width: 3,
      dots: true,
      x: time,
      y: energy.algorithmic,
    },
  ];
  const exactInput = reference?.run.energy?.input ?? energy.input.subarray(0, 8);
  const range = rangeAround(
    verdict.tone === 'stable' || recorded.run.failure
      ? curves.map(({ y }) => y)
      : [exactInput.map((e) => 2 * e), exactInput.map((e) => -2 * e)],
  );
  return {
    label: `Energy balance of ${styles[index].name}`,
    figure: { x: timeAxis(response), y: { title: `Energy (${force}·${length})`, range }, curves },
    legend: curves,
    cursor: timeCursor(curves),
  };
}

export const reactionNames = (response: Response) => Object.keys(runsOf(response).at(0)?.run.reactions ?? {});

export function reactionPlot(response: Response, name: string): Plot {
  const { force, length } = unitsOf(response.scenario);
  const series = runsOf(response).flatMap((each): RunValues[] =>
    each.run.reactions ? [[each, each.run.reactions[name]]] : [],
  );
  const unit = name.endsWith('.Mz') ? `${force}·${length}` : force;
  return timePlot(response, `Reaction ${name}`, `Reaction ${name}`, unit, series);
}

export function quantityPlot(response: Response, name: string): Plot {
  const { text, unit } = quantityLabels(response.scenario)(name);
  const series = runsOf(response).flatMap((each): RunValues[] =>
    each.run.quantities ? [[each, each.run.quantities[name]]] : [],
  );
  return timePlot(response, text, text, unit, series);
}
