import type * as z from 'zod';
import { formatNumber, parseNumber } from '../../scenario/numbers';
import { problemWith } from '../../scenario/schema/validation';
import { LabelledText } from './Fields';

interface Props {
  id?: string;
  label: string;
  placeholder?: string;
  ratios: readonly number[];
  rule: z.ZodType;
  onChange: (ratios: number[]) => void;
}

/** Plain ratios, typed as a list of percentages. */
export function PercentList({ ratios, rule, onChange, ...field }: Props) {
  function commit(text: string): string | void {
    const next = text
      .split(/[\s;%]+|,\s/)
      .filter(Boolean)
      .map((word) => (parseNumber(word) ?? NaN) / 100);
    if (next.some(Number.isNaN)) return 'Write percentages with spaces between them, such as 2, 5, 10.';
    const problem = problemWith(rule, next);
    return problem ? `As plain ratios: ${problem}` : onChange(next);
  }
  return (
    <LabelledText
      {...field}
      value={ratios.map((ratio) => formatNumber(100 * ratio, 6)).join(', ')}
      onCommit={commit}
    />
  );
}
