import type * as z from 'zod';
import { positive } from '../scenario/schema/fields';
import { formatEditable } from '../scenario/numbers';
import { commitNumber } from './controls/commit-number';
import { LabelledText } from './controls/Fields';

interface Props {
  label: string;
  value?: number;
  /** What a blank field stands for. */
  placeholder?: string;
  rule?: z.ZodType<number>;
  onChange: (value: number | undefined) => void;
}

export function OptionalNumber({ label, value, placeholder, rule = positive, onChange }: Props) {
  const commit = (text: string) => (text.trim() ? commitNumber(text, rule, onChange) : onChange(undefined));
  const text = value === undefined ? '' : formatEditable(value);
  return (
    <LabelledText kind="number" label={label} value={text} placeholder={placeholder} onCommit={commit} />
  );
}
