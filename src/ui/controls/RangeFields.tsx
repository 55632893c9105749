import type * as z from 'zod';
import { LabelledNumber } from './Fields';

interface Props {
  value: readonly [number, number];
  rule: z.ZodNumber;
  onChange: (range: [number, number]) => void;
}

/** A range of frequencies. */
export function RangeFields({ value: [low, high], rule, onChange }: Props) {
  return (
    <div className="row">
      <LabelledNumber
        label="From (Hz)"
        value={low}
        rule={rule.lt(high)}
        onChange={(next) => onChange([next, high])}
      />
      <LabelledNumber
        label="To (Hz)"
        value={high}
        rule={rule.gt(low)}
        onChange={(next) => onChange([low, next])}
      />
    </div>
  );
}
