import { roundCoordinate, formatNumber } from '../../../scenario/numbers';
import { fromScreen, toScreen, type Camera } from '../../drawing/frame/frame-geometry';
import type { Size } from '../../use-size';
import { gridStep } from './use-camera';

export function Grid({ camera, size }: { camera: Camera; size: Size }) {
  const step = gridStep(camera);
  const [[left, top], [right, bottom]] = [
    fromScreen(camera, size, [0, 0]),
    fromScreen(camera, size, [size.width, size.height]),
  ];
  const lines = (from: number, to: number, axis: 0 | 1) =>
    Array.from({ length: Math.floor(to / step) - Math.ceil(from / step) + 1 }, (_, i) => {
      const index = Math.ceil(from / step) + i;
      return {
        value: roundCoordinate(index * step) + 0,
        pixel: toScreen(camera, size, [index * step, index * step])[axis],
        isNamed: index % 2 === 0,
      };
    });
  const [columns, rows] = [lines(left, right, 0), lines(bottom, top, 1)];
  const named = (all: typeof rows, from: number, to: number) =>
    all.filter(({ pixel, isNamed }) => isNamed && pixel > from && pixel < to);
  const [, ground] = toScreen(camera, size, [0, 0]);
  return (
    <g className="grid">
      <rect className="earth" y={ground} width={size.width} height={Math.max(0, size.height - ground)} />
      <path
        d={
          columns.map(({ pixel }) => `M${pixel} 0V${size.height}`).join('') +
          rows.map(({ pixel }) => `M0 ${pixel}H${size.width}`).join('')
        }
      />
      <path className="ground" d={`M0 ${ground}H${size.width}`} />
      {named(columns, 30, size.width - 12).map(({ value, pixel }) => (
        <text key={value} x={pixel} y={size.height - 7}>
          {formatNumber(value, 6)}
        </text>
      ))}
      {named(rows, 14, size.height - 16).map(({ value, pixel }) => (
        <text key={value} className="aside" x="4" y={pixel - 7}>
          {formatNumber(value, 6)}
        </text>
      ))}
    </g>
  );
}
