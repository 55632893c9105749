import type * as z from 'zod';
import { real } from '../../scenario/fields';
import { formatEditable, formatNumber, parseNumber } from '../../scenario/numbers';
import { problemWith, quote } from '../../scenario/validation';
import { TextField } from './TextField';

interface Props {
  label: string;
  value: number;
  onChange: (value: number) => void;
  /** The format's rule for this field. */
  rule?: z.ZodType<number>;
}

export function NumberField({ label, value, onChange, rule = real }: Props) {
  function commit(text: string): string | void {
    const number = parseNumber(text);
    if (number === undefined) return `${quote(text)} is not a number. Write it like 0.25, 1/6 or 1e-4.`;
    if (/^\s*[-−]?[1-9]\d{0,2},\d{3}\s*$/.test(text)) {
      return `Is that ${text.replace(',', '')} or ${text.replace(',', '.')}? Write it without the comma.`;
    }
    return problemWith(rule, number) ?? onChange(number);
  }
  const text = formatEditable(value);
  return (
    <TextField
      kind="number"
      label={label}
      value={text}
      brief={text.length > 7 ? formatNumber(value, 4) : text}
      onCommit={commit}
    />
  );
}
