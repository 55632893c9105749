import { useState, type ReactNode } from 'react';
import { toDigits } from '../../../../math/scalars';
import type { InspectionResult } from '../../analysis/inspection';
import { maxAbs } from '../../../../math/linalg/vector';
import { formatNumber } from '../../../../scenario/numbers';
import { pauseAt } from '../../../../state/playback';
import { Panel } from '../../../../ui/charts/ChartCard';
import { CopyButton } from '../../../../ui/controls/CopyButton';
import { Check } from '../../../../ui/controls/Fields';
import Tex from '../../../../ui/controls/Tex';
import { texToText } from '../../../../ui/controls/tex-format';
import { Row, ScrollingTable } from '../../../../ui/controls/Table';

const RESULTS = ['f1', 'a1', 'v1', 'u1', 'exact'];

function scrollIntoTable(row: HTMLElement | null): void {
  const frame = row?.closest('.scroll');
  if (row && frame) frame.scrollTop = row.offsetTop - frame.clientHeight / 2;
}

export interface DofProps {
  result: InspectionResult;
  /** Its place among the result's. */
  dof: number;
  choices: ReactNode;
}

/** A row for each step and a column for each quantity, for one DOF, as the textbooks print it. */
export function StepTable({ result: { table, step }, dof, choices }: DofProps) {
  const [showsWorking, setShowsWorking] = useState(false);
  const everyColumn = [
    ...new Map(table.toReversed().flatMap(({ cells }) => cells.map(({ key, tex }) => [key, tex] as const))),
  ];
  const columns = everyColumn.filter(([key]) => showsWorking || RESULTS.includes(key));
  const read = (row: (typeof table)[number], key: string) =>
    [row.cells.findLast((cell) => cell.key === key)?.value ?? []].flat(2).at(dof);
  // Such as sin π, which is not quite zero in floating point.
  const noise = columns.map(([key]) => 1e-13 * maxAbs(table.map((row) => read(row, key) ?? 0)));
  const rows = table.map((row) => ({
    ...row,
    values: columns
      .map(([key]) => read(row, key))
      .map((value, i) => (value !== undefined && Math.abs(value) < noise[i] ? 0 : value)),
  }));
  const text = [
    ['n+1', 't(n+1)', ...columns.map(([, tex]) => texToText(tex))],
    ...rows.map((row) => [row.step, toDigits(row.time, 12), ...row.values]),
  ].map((cells) => cells.join('\t'));

  const tools = (
    <>
      {choices}
      <Check value={showsWorking} onChange={setShowsWorking}>
        All columns
      </Check>
      <CopyButton text={text.join('\n')}>Copy</CopyButton>
    </>
  );
  return (
    <Panel id="step-table" title="Step table" tools={tools}>
      <ScrollingTable
        className="step-table"
        headings={['n{+}1', 't_{n+1}', ...columns.map(([, tex]) => tex)].map((tex) => (
          <Tex>{tex}</Tex>
        ))}
      >
        {rows.map((row) => (
          <Row
            key={row.step}
            ref={row.step === step ? scrollIntoTable : undefined}
            aria-current={row.step === step}
            onClick={() => pauseAt(row.time)}
            name={row.step}
            cells={[row.time, ...row.values].map((value) => value !== undefined && formatNumber(value, 5))}
          />
        ))}
      </ScrollingTable>
    </Panel>
  );
}
