/** Where the data go in a chart. Plotly and the canvas over it both follow this. */
import type { Size } from '../use-size';
import type { Axis } from './figure';

export interface PlotArea extends Size {
  left: number;
  right: number;
  top: number;
  bottom: number;
  toX: (value: number) => number;
  toY: (value: number) => number;
  fromX: (pixel: number) => number;
  fromY: (pixel: number) => number;
}

function mapping({ range, log }: Axis, start: number, end: number) {
  const warp = log ? Math.log10 : (value: number) => value;
  const [low, high] = range.map(warp);
  const slope = (end - start) / (high - low);
  const unwarp = (warped: number) => (log ? 10 ** warped : warped);
  return [
    (value: number) => start + (warp(value) - low) * slope,
    (pixel: number) => unwarp(low + (pixel - start) / slope),
  ];
}

/** Wide enough for the longest tick label that the range will get. */
function leftMargin({ range, log }: Axis): number {
  const span = Math.abs(range[1] - range[0]);
  return log ? 60 : span < 0.03 || span > 3000 ? 72 : span < 0.5 ? 58 : 50;
}

export function plotArea(size: Size, x: Axis, y: Axis, minimumLeft = 0): PlotArea {
  const left = Math.max(leftMargin(y), minimumLeft);
  const [right, top, bottom] = [size.width - 14, 11, size.height - (x.title ? 40 : 22)];
  const [toX, fromX] = mapping(x, left, right);
  const [toY, fromY] = mapping(y, bottom, top);
  return { ...size, left, right, top, bottom, toX, toY, fromX, fromY };
}

/** The left margin at which stacked charts line up. */
export function commonLeft(axes: readonly Axis[]): number {
  return Math.max(...axes.map(leftMargin));
}

/** The ranges, with one widened about its middle so that a circle is round. */
export function squared(size: Size, x: Axis, y: Axis): { x: Axis; y: Axis } {
  const { left, right, top, bottom } = plotArea(size, x, y);
  if (right <= left || bottom <= top) return { x, y };
  const perPixel = Math.max(
    (x.range[1] - x.range[0]) / (right - left),
    (y.range[1] - y.range[0]) / (bottom - top),
  );
  const widen = (axis: Axis, pixels: number): Axis => {
    const middle = (axis.range[0] + axis.range[1]) / 2;
    return { ...axis, range: [middle - (perPixel * pixels) / 2, middle + (perPixel * pixels) / 2] };
  };
  return { x: widen(x, right - left), y: widen(y, bottom - top) };
}
