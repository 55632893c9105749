/** Numbers and matrices in TeX. */
import { formatNumber } from '../../scenario/numbers';

export function texNumber(value: number, digits = 5): string {
  const [mantissa, exponent] = formatNumber(value, digits)
    .replaceAll('−', '-')
    .replace('∞', '\\infty')
    .split('e');
  return exponent ? `${mantissa}{\\times}10^{${exponent}}` : mantissa;
}

export function texMatrix(rows: readonly (readonly number[])[], digits?: number): string {
  const body = rows.map((row) => row.map((entry) => texNumber(entry, digits)).join(' & ')).join(' \\\\ ');
  return `\\begin{bmatrix} ${body} \\end{bmatrix}`;
}

/** A symbol as plain text, for a spreadsheet's heading. */
export function texToText(tex: string): string {
  return tex
    .replace(/\\tilde (\w)/g, '$1\u0303')
    .replace(/\\hat (\w)/g, '$1\u0302')
    .replace(/\\Delta /g, 'Δ')
    .replace(/\\theta/g, 'θ')
    .replace(/\\text\{(.*?)\}/g, '$1')
    .replace(/[_^]\{?\(?([^})]*)\)?\}?/g, '($1)');
}
