import type { View } from '../../../catalogue/view';
import { clamp, toDigits } from '../../../math/scalars';
import { formatNumber, formatPercent } from '../../../scenario/numbers';
import { level, type Area, type Axis, type Curve, type Figure, type Mark } from '../../../ui/charts/figure';
import { rangeAround } from '../../../ui/charts/series';
import type { HarmonicResult } from '../analysis/harmonic';

type Factor = 'magnification' | 'transmissibility' | 'phase';
type Scale = View['ratioAxis'];

/** On linear axes a higher peak leaves the frame, so that it does not flatten the rest. */
const HIGHEST = 12;

const TITLES = {
  magnification: 'Magnification',
  transmissibility: 'Transmissibility',
  phase: 'Phase lag (°)',
};

function ratioAxis({ point, oscillator }: HarmonicResult, scale: Scale): Axis {
  const title = 'Frequency ratio ω/ωₙ';
  const r = point?.frequencyRatio ?? 1;
  const width = clamp(4 * oscillator.dampingRatio || 0.1, 1e-6, 1);
  if (scale === 'peak') return { title, range: [1 - width, 1 + width] };
  if (scale === 'linear') return { title, range: [0, Math.max(3, Math.ceil(1.1 * r))] };
  const decade = Math.log10(r);
  return {
    title,
    log: true,
    range: [10 ** Math.min(-1, Math.floor(decade)), 10 ** Math.max(1, Math.ceil(decade))],
  };
}

function factorAxis({ point, curve, oscillator }: HarmonicResult, factor: Factor, scale: Scale): Axis {
  const title = TITLES[factor];
  if (factor === 'phase')
    return { title, range: [-8, 215], ticks: [0, 45, 90, 135, 180].map((angle) => [angle, String(angle)]) };
  const peak = oscillator.dampingRatio > 0 ? Math.max(...curve[factor].map(Number)) : 4 * HIGHEST;
  const value = point?.[factor] ?? 1;
  if (scale === 'log') {
    const low = 10 ** Math.floor(Math.log10(Math.min(0.01, value)));
    return { title, log: true, range: [low, toDigits(2 * Math.max(5, peak, value), 1)] };
  }
  const top = scale === 'peak' ? peak : Math.max(clamp(peak, 3, HIGHEST), value);
  return { title, range: [0, rangeAround([[1.08 * top]])[1]] };
}

/** The oscillator's own is the last, so that no other covers it. */
function curvesOf(
  { curve, others, frequencyRatio, oscillator }: HarmonicResult,
  factor: Factor,
  scale: Scale,
): Curve[] {
  // A logarithmic axis has no place for r = 0.
  const from = +(scale === 'log');
  const points = (each: typeof curve) => ({ x: frequencyRatio.slice(from), y: each[factor].slice(from) });
  const own = oscillator.isWhole ? 'This oscillator' : `Mode ${oscillator.mode}`;
  return [
    ...others.map((each, i) => ({
      name: formatPercent(each.dampingRatio),
      color: `method-${i + 2}`,
      width: 1.1,
      ...points(each),
    })),
    {
      name: `${own}, ζ = ${formatPercent(curve.dampingRatio)}`,
      color: 'method-1',
      width: 2.8,
      ...points(curve),
    },
  ];
}

const band = (from: number, to: number, [low, high]: Axis['range'], color: string): Area => ({
  x: [from, from, to, to],
  y: [low, high, high, low],
  color,
});

/** The half-power band, and the range in which the oscillator isolates. */
function guides(
  { halfPower }: HarmonicResult,
  factor: Factor,
  x: Axis,
  y: Axis,
): Pick<Figure, 'areas' | 'marks'> {
  if (factor === 'transmissibility') {
    return {
      areas: [{ ...band(Math.SQRT2, Math.max(2, x.range[1]), y.range, 'good'), opacity: 0.07 }],
      marks: [{ x: Math.SQRT2, color: 'good', caption: 'isolation past √2' }, level(1)],
    };
  }
  if (!halfPower || factor === 'phase') return {};
  const { lower, upper } = halfPower;
  const point = { y: halfPower.level, color: 'method-1', isHollow: true, radius: 4 };
  return {
    areas: [band(lower, upper, y.range, 'method-1')],
    marks: [
      { ...point, x: lower, side: 'left', caption: formatNumber(lower, 4), captionReading: 'chart-values' },
      { ...point, x: upper, caption: formatNumber(upper, 4), captionReading: 'chart-values' },
    ],
  };
}

function operatingMarks({ point }: HarmonicResult, factor: Factor): Mark[] {
  if (!point) return [];
  const [x, y] = [point.frequencyRatio, point[factor]];
  const rule = { x, color: 'bad' };
  if (y === undefined) return [rule];
  const caption = factor === 'phase' ? undefined : formatNumber(y);
  return [
    rule,
    {
      x,
      y,
      color: 'bad',
      radius: 6.5,
      caption,
      captionReading: 'chart-values',
      side: x < 0.4 ? 'above' : x < 1 ? 'left' : 'right',
    },
  ];
}

export function harmonicFigure(result: HarmonicResult, factor: Factor, scale: Scale): Figure {
  const [x, y] = [ratioAxis(result, scale), factorAxis(result, factor, scale)];
  const { areas, marks = [] } = guides(result, factor, x, y);
  return {
    x,
    y,
    curves: curvesOf(result, factor, scale),
    areas,
    marks: [...marks, ...operatingMarks(result, factor)],
  };
}
