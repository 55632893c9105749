import { Fragment, useEffect, useRef, useState } from 'react';
import type { Layout } from '../../../records/layout';
import { splitCells, type Separator } from '../../../records/table/dialect';
import { plural } from '../../../scenario/numbers';
import { ColumnRole, roleOf } from './ColumnRole';
import { excerptOf, UNFOLDED_LINES, type Range } from './excerpt';

const SHOWN_COLUMNS = 64;
const SHOWN_CHARACTERS = 2000;
/** The columns are those of the first lines of numbers. */
const SAMPLED_LINES = 15;

interface Props {
  lines: string[];
  marks: Layout;
  separator: Separator;
  /** The line that could not be read. */
  fault?: number;
  /** The line to bring into view, each time that this is a new object. */
  shown: { line: number };
  onChange: (change: Layout) => void;
}

/** A file's text. The lines that were read are parted into cells, and the others are dimmed. */
export function MarkedText({ lines, marks, separator, fault, shown, onChange }: Props) {
  const { firstLine = 1, lastLine = lines.length } = marks;
  const [unfolded, setUnfolded] = useState<Range[]>([]);
  const ranges = excerptOf(lines.length, firstLine, [lastLine, fault ?? 1], unfolded);
  const textOf = (line: number) => lines[line - 1].slice(0, SHOWN_CHARACTERS);
  const cellsOf = (text: string) =>
    splitCells(text.slice(0, SHOWN_CHARACTERS), separator).slice(0, SHOWN_COLUMNS);
  const widths = lines
    .slice(firstLine - 1, Math.min(lastLine, firstLine + SAMPLED_LINES))
    .map((text) => cellsOf(text).findLastIndex(Boolean) + 1);
  const columnCount = Math.max(1, marks.timeColumn ?? 0, marks.valueColumn ?? 0, ...widths);
  const columns = Array.from({ length: columnCount }, (_, i) => i + 1);

  const scroller = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const box = scroller.current;
    const row = box?.querySelector<HTMLElement>(`[data-line="${shown.line}"]`);
    if (!box || !row) return;
    const top = row.offsetTop - box.scrollTop;
    const isInView = top > 2 * row.offsetHeight && top < box.clientHeight - 2 * row.offsetHeight;
    if (!isInView) box.scrollTop = row.offsetTop - box.clientHeight / 2;
  }, [shown]);

  function row(line: number) {
    const isRead = line >= firstLine && line <= lastLine && line < (fault ?? Infinity);
    const cells = isRead ? cellsOf(textOf(line)) : undefined;
    const classes = [
      line === firstLine && 'first',
      line === marks.lastLine && 'last',
      line === fault && 'fault',
    ];
    return (
      <tr
        key={line}
        data-line={line}
        className={classes.filter(Boolean).join(' ')}
        onClick={() => onChange({ firstLine: line, ...(line > lastLine && { lastLine: undefined }) })}
      >
        <th scope="row">{line}</th>
        {cells &&
          columns.map((column) => (
            <td key={column} className={roleOf(column, marks)}>
              {cells[column - 1]}
            </td>
          ))}
        <td className="text" colSpan={cells ? 1 : columnCount + 1}>
          <div>{cells ? cells.slice(columnCount).join(' ') : textOf(line)}</div>
        </td>
      </tr>
    );
  }

  return (
    <div ref={scroller} className="marked-text" role="region" aria-label="Text of the file" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col" className="soft">
              Line
            </th>
            {columns.map((column) => (
              <th key={column} scope="col" className={roleOf(column, marks)}>
                <ColumnRole {...{ column, columnCount, marks, onChange }} />
              </th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {ranges.map(([first, last], i) => (
            <Fragment key={i}>
              {Array.from({ length: last - first + 1 }, (_, offset) => row(first + offset))}
              {i + 1 < ranges.length && (
                <tr>
                  <td className="folded" colSpan={columnCount + 2}>
                    <button
                      type="button"

                      onClick={() => setUnfolded([...unfolded, [last, last + UNFOLDED_LINES]])}
                    >
                      Show more of the {plural(ranges[i + 1][0] - last - 1, 'line')} here
                    </button>
                  </td>
                </tr>
              )}
            </Fragment>
          ))}
        </tbody>
      </table>
    </div>
  );
}
