/** Histories, transfer functions and spectra of the motions in a site. */
import { formatNumber } from '../../../scenario/numbers';
import type { Axis, Curve, Figure, Range } from '../../../ui/charts/figure';
import { accelerationAxis, rangeAround } from '../../../ui/charts/series';
import { durationOf, type Solved } from './solved';

export const [SURFACE, ROCK, OTHER] = ['method-1', 'exact', 'method-2'];

/** An undamped resonance has no top, and would flatten the rest. */
const MOST_AMPLIFICATION = 50;

const TICKS = [0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20].map((value) => [value, String(value)] as const);

function logAxis(title: string, values: number[]): Axis {
  const range = [values[0], values[values.length - 1]] as const;
  return { title, range, log: true, ticks: range[0] > 0.02 && range[1] < 50 ? TICKS : undefined };
}

const outputName = ({ output, length }: Solved) =>
  output
    ? `${output.kind === 'within' ? 'Within' : 'Outcrop'} at ${formatNumber(output.depth, 4)} ${length}`
    : '';

/** The surface, any other output and the rock, in the order in which they are drawn. */
export const motionsOf = (solved: Solved) => [
  { name: 'Surface', color: SURFACE, ...solved.surface },
  ...(solved.output ? [{ name: outputName(solved), color: OTHER, ...solved.output }] : []),
  { name: `Rock, ${solved.inputKind}`, color: ROCK, ...solved.input },
];

export type History = Pick<Curve, 'name' | 'color' | 'dash' | 'width'> & { acceleration: Float64Array };

export function historyFigure(
  solved: Solved,
  histories: History[],
  range: Range = [0, durationOf(solved)],
): Figure {
  const x = solved.input.acceleration.map((_, i) => i * solved.step);

  return {
    x: { title: 'Time t (s)', range },
    y: accelerationAxis(histories.map(({ acceleration }) => acceleration)),
    curves: histories.map(({ name, color, dash, width = 1.2, acceleration }) => ({
      name,
      color,
      dash,
      width,
      x,
      y: acceleration,
    })),
  };
}

export function transferFigure(solved: Solved): Figure {
  const { frequencies: x, surface, output } = solved;
  const hasSoftened = solved.iterations.length > 1;
  const curves: Curve[] = [
    ...(hasSoftened
      ? [
          {
            name: 'At small strain',
            color: SURFACE,
            dash: [4, 3],
            width: 1.1,
            x,
            y: surface.smallStrainTransfer,
          },
        ]
      : []),
    { name: 'Surface', color: SURFACE, x, y: surface.transfer },
    ...(output ? [{ name: outputName(solved), color: OTHER, x, y: output.transfer }] : []),
  ];
  return {
    x: logAxis('Frequency (Hz)', x),
    y: {
      title: 'Amplification |H|',
      range: [0, Math.min(rangeAround(curves.map(({ y }) => y))[1], MOST_AMPLIFICATION)],
    },
    curves,
    marks: [{ x: x[0], y: 1, across: true, color: ROCK }],
  };
}

export function spectraFigure(solved: Solved): Figure {
  const { periods: x, period } = solved;
  const curves = motionsOf(solved).map(({ name, color, spectrum }) => ({ name, color, x, y: spectrum }));
  return {
    x: logAxis('Period T (s)', x),
    y: { title: 'Pseudo-accel. (g)', range: [0, rangeAround(curves.map(({ y }) => y))[1]] },
    curves,
    marks: [{ x: period.compatible, color: 'ink-soft', caption: 'site period', reading: 'periods' }],
  };
}
