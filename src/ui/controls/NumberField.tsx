import { memo } from 'react';
import { real } from '../../scenario/schema/fields';
import { formatEditable, formatNumber } from '../../scenario/numbers';
import { expressionAt } from '../../scenario/parameters/expressions';
import { shownFor } from '../../scenario/parameters/factors';
import { useStore } from '../../state/store';
import { commitNumber, type NumberTarget } from './commit-number';
import { TextField } from './TextField';

interface Props extends Omit<NumberTarget, 'rule'>, Partial<Pick<NumberTarget, 'rule'>> {
  value?: number;
  /** With this, the field may be left blank. */
  onClear?: () => void;
  /** What a blank field stands for. */
  placeholder?: string;
}

/** In characters. Until the field has the focus, it shows a longer text as a number of four digits. */
const ROOM = 7;

export const NumberField = memo(function NumberField({ value, onClear, placeholder, ...field }: Props) {
  const { label, rule = real, at, factor } = field;
  const expression = useStore(({ scenario }) => at && expressionAt(scenario, at));
  const shown = value === undefined ? undefined : value * (factor?.value ?? 1);
  const number = shown === undefined ? '' : formatEditable(shown);
  const text = expression === undefined ? number : shownFor(expression, factor);
  return (
    <TextField
      kind={expression === undefined ? 'number' : 'expression'}
      {...{ label, placeholder }}
      value={text}
      brief={text.length <= ROOM || shown === undefined ? text : formatNumber(shown, 4)}
      hint={expression && `${text} = ${number}`}
      onCommit={(typed) =>
        onClear && !typed.trim() ? onClear() : commitNumber(typed, { ...field, rule }, shown)
      }
    />
  );
});
