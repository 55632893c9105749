/** The length of each method's steps against time, with the tries that were rejected. */
import type { Run } from '../../../model/runs/run';
import type { Curve, Mark, Range } from '../../../ui/charts/figure';
import type { Response } from './response';
import { runsOf, timeAxis, timeCursor, type Plot } from './response-figures';

/** Of one method. More rejected tries than this would hide its curve, so only every second or third is drawn. */
const MOST_MARKS = 400;

/** Each stretch of equal steps is one tread. */
function staircase({ time, adaptive }: Run): Record<'x' | 'y', number[]> {
  const last = time.length - 1;
  if (!adaptive) return { x: [0, time[last]], y: [time[1], time[1]] };
  const { step } = adaptive;
  const stairs = { x: [0], y: [step[0]] };
  for (let k = 1; k < last; k++) {
    if (step[k + 1] === step[k]) continue;
    stairs.x.push(time[k], time[k]);
    stairs.y.push(step[k], step[k + 1]);
  }
  return { x: [...stairs.x, time[last]], y: [...stairs.y, step[last]] };
}

function rejectedMarks({ adaptive }: Run, color: string): Mark[] {
  if (!adaptive) return [];
  const { time, step } = adaptive.rejected;
  const stride = Math.ceil(time.length / MOST_MARKS);
  return Array.from({ length: Math.ceil(time.length / stride) || 0 }, (_, i) => ({
    x: time[i * stride],
    y: step[i * stride],
    color,
    radius: 3.2,
    isHollow: true,
  }));
}

/** With room below, more above for the chart's buttons, and a decade at least, so that a power of ten is named. */
function rangeOf(lengths: number[]): Range {
  if (lengths.length === 0) return [0.01, 1];
  const [low, high] = [Math.min, Math.max].map((pick) => lengths.reduce((a, b) => pick(a, b)));
  const room = Math.max(1.6, (high / low) ** 0.1);
  return [Math.min(low / room, high / 10), high * room ** 2];
}

export function stepPlot(response: Response): Plot {
  const runs = runsOf(response).filter(({ isReference, time }) => !isReference && time.length > 1);
  const curves = runs.map(({ run, style }) => ({ ...style, ...staircase(run) }) satisfies Curve);
  const marks = runs.flatMap(({ run, style }) => rejectedMarks(run, style.color));
  const range = rangeOf([...curves.flatMap(({ y }) => y), ...marks.flatMap(({ y }) => y ?? [])]);
  return {
    label: 'Length of each step',
    figure: { x: timeAxis(response), y: { title: 'Step Δt (s)', range, log: true }, curves, marks },
    legend: curves,
    cursor: timeCursor(curves),
  };
}
