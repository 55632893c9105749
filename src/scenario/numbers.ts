/** Numbers as people type and read them. */
import { toDigits } from '../math/scalars';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** Reads `0.25`, `0,25`, `1e-4` and `1/6`, with either minus sign. Anything else gives undefined. */
export function parseNumber(text: string): number | undefined {
  const parts = text.split('/').map((part) => part.trim().replaceAll('−', '-').replace(',', '.'));
  if (parts.length > 2 || !parts.every((part) => DECIMAL.test(part))) return undefined;
  const value = Number(parts[0]) / Number(parts[1] ?? 1);
  return Number.isFinite(value) ? value : undefined;
}

/** To so many significant digits, without trailing zeros, and with a true minus sign. */
export function formatNumber(value: number, digits = 3): string {
  if (Number.isNaN(value)) return '–';
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '−∞';
  const rounded = toDigits(value, digits);
  const size = Math.abs(rounded);
  const text = size !== 0 && (size < 1e-3 || size >= 1e6) ? rounded.toExponential() : String(rounded);
  return text.replace('e+', 'e').replaceAll('-', '−');
}

export const formatPercent = (ratio: number, digits = 3) => `${formatNumber(100 * ratio, digits)} %`;

/** A share's size in a sentence, to two digits, or three past 100 %. */
export const roughPercent = (ratio: number) => formatPercent(Math.abs(ratio), Math.abs(ratio) < 1 ? 2 : 3);

/** For a field that is edited: a simple fraction where the decimals would never end. */
export function formatEditable(value: number): string {
  const denominator = [3, 6, 12].find((d) => Math.abs(value * d - Math.round(value * d)) < 1e-14);
  const repeats = denominator && Math.abs(value) < 1 && Math.abs(value * 4 - Math.round(value * 4)) > 1e-3;
  return repeats ? `${formatNumber(Math.round(value * denominator))}/${denominator}` : formatNumber(value, 7);
}

/** The largest number of so many significant digits that does not exceed a positive value. */
export function roundDown(value: number, digits: number): number {
  const unit = 10 ** (Math.floor(Math.log10(value)) - digits + 1);
  return toDigits(Math.floor(value / unit + 1e-9) * unit, digits);
}

const COUNTS = new Intl.NumberFormat('en-US');

export function plural(count: number, one: string, many = `${one}s`): string {
  return `${COUNTS.format(count)} ${count === 1 ? one : many}`;
}

/** Sums of grid steps carry round-off, which would keep nodes from meeting. */
export const roundCoordinate = (value: number) => Number(value.toFixed(9));
