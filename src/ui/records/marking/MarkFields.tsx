import {
  DELIMITER_NAMES,
  DELIMITERS,
  WIDEST_FIELD,
  type Delimiter,
  type Layout,
} from '../../../records/layout';
import type { Separator } from '../../../records/table/dialect';
import { count } from '../../../scenario/schema/fields';
import { bindTo } from '../../bind';
import { LabelledSelect } from '../../controls/Fields';
import { OptionalNumber } from '../../OptionalNumber';

const ARRANGEMENT_OPTIONS = [
  ['columns', 'Down a column'],
  ['rows', 'Along the rows'],
  ['pairs', 'In time–value pairs'],
] as const;

const SEPARATOR_OPTIONS = [
  ['space', 'Spaces'],
  ['comma', 'Commas'],
  ['semicolon', 'Semicolons'],
  ['tab', 'Tabs'],
  ['bar', 'Bars'],
  ['width', 'Fixed width'],
] as const;

const USUAL_WIDTH = 10;

interface Props {
  marks: Layout;
  separator: Separator;
  lineCount: number;
  onChange: (change: Layout) => void;
}

export function MarkFields({ marks, separator, lineCount, onChange }: Props) {
  const line = count.max(lineCount);
  const bind = bindTo(marks, onChange);
  const delimiter = DELIMITER_NAMES.find((name) => DELIMITERS[name] === separator);
  /** Other cells make other columns. */
  function separate(by: Delimiter | 'width', fieldWidth = USUAL_WIDTH): void {
    const cells =
      by === 'width' ? { delimiter: undefined, fieldWidth } : { delimiter: by, fieldWidth: undefined };
    onChange({ ...cells, timeColumn: undefined, valueColumn: undefined });
  }
  return (
    <div className="record-fields">
      <OptionalNumber
        label="First line"
        value={marks.firstLine}
        rule={line}
        onChange={(firstLine = 1) => onChange({ firstLine })}
      />
      <OptionalNumber label="Last line" placeholder="the end" rule={line} {...bind('lastLine')} />
      <LabelledSelect label="The values run" options={ARRANGEMENT_OPTIONS} {...bind('layout', 'columns')} />
      <LabelledSelect
        label="Separated by"
        value={delimiter ?? 'width'}
        options={SEPARATOR_OPTIONS}
        onChange={separate}
      />
      {!delimiter && (
        <OptionalNumber
          label="Characters each"
          value={marks.fieldWidth}
          rule={count.max(WIDEST_FIELD)}
          onChange={(width) => separate('width', width)}
        />
      )}
    </div>
  );
}
