import type { SpectrumAnalysisResult } from '../analysis/spectrum-analysis';
import { RULES, type Rule } from '../../../engine/spectra/combination';
import { formatNumber } from '../../../scenario/numbers';
import { Row, ScrollingTable, Table } from '../../../ui/controls/Table';
import { withUnit } from '../../../ui/quantities/labels';
import { maxAbs } from '../../../math/linalg/vector';

export const RULE_NAMES: Record<Rule, string> = {
  abs: 'ABS',
  srss: 'SRSS',
  nrl: 'NRL',
  tenPercent: 'Ten percent',
  cqc: 'CQC',
};

export interface QuantityRow {
  name: string;
  unit: string;
  /** By each rule, in their order. */
  estimates: number[];
  /** Each mode's own, with its sign. */
  byMode: number[];
  truth?: number;
}

/** A rule that is further than this from the time history stands out. */
const FAR_OFF = 0.25;

const LISTED_ROWS = 300;

function Estimate({ estimate, truth }: { estimate: number; truth?: number }) {
  if (!truth) return formatNumber(estimate, 4);
  const share = estimate / truth - 1;
  return (
    <>
      {formatNumber(estimate, 4)}
      <span className={`soft ${Math.abs(share) > FAR_OFF ? 'off' : ''}`}>
        {share >= 0.005 ? '+' : share <= -0.005 && '−'}
        {Math.abs(100 * share).toFixed(0)} %
      </span>
    </>
  );
}

interface Props {
  rows: QuantityRow[];
  chosen?: string;
  onChoose: (name: string) => void;
}

export function CombinationTable({ rows, chosen, onChoose }: Props) {
  const hasTruth = rows.some(({ truth }) => truth !== undefined);
  return (
    <div className="scroll" tabIndex={0}>
      <Table
        className="combination"
        headings={[
          'Peak of',
          ...RULES.map((rule) => RULE_NAMES[rule]),
          ...(hasTruth ? ['Time history'] : []),
        ]}
      >
        {rows.slice(0, LISTED_ROWS).map(({ name, unit, estimates, truth }) => (
          <Row
            key={name}
            aria-current={name === chosen}
            onClick={() => onChoose(name)}
            name={<button>{withUnit(name, unit)}</button>}
            cells={[
              ...estimates.map((estimate) => <Estimate {...{ estimate, truth }} />),
              ...(truth === undefined ? [] : [<strong>{formatNumber(truth, 4)}</strong>]),
            ]}
          />
        ))}
      </Table>
      {rows.length > LISTED_ROWS && (
        <p className="soft">
          These are the first {LISTED_ROWS} of {rows.length} rows. The CSV has them all.
        </p>
      )}
    </div>
  );
}

const LISTED_MODES = 20;

export function ModalTable({
  heading,
  rows,
}: {
  heading: string;
  rows: (Pick<QuantityRow, 'name' | 'unit' | 'byMode'> & Partial<QuantityRow>)[];
}) {
  const combined = rows.at(0)?.estimates ? (['srss'] as const) : [];
  const modes = rows.at(0)?.byMode.slice(0, LISTED_MODES) ?? [];
  return (
    <ScrollingTable
      className="by-mode"
      headings={[
        heading,
        ...modes.map((_, i) => `Mode ${i + 1}`),
        ...combined.map((rule) => RULE_NAMES[rule]),
      ]}
    >
      {rows.slice(0, LISTED_ROWS).map(({ name, unit, byMode, estimates = [] }) => {
        // A mode that takes no part has only round-off.
        const least = 1e-9 * maxAbs(byMode);
        const cells = modes.map((_, i) => formatNumber(Math.abs(byMode[i]) > least ? byMode[i] : 0, 4));
        return (
          <Row
            key={name}
            name={withUnit(name, unit)}
            cells={[
              ...cells,
              ...combined.map((rule) => <strong>{formatNumber(estimates[RULES.indexOf(rule)], 4)}</strong>),
            ]}
          />
        );
      })}
    </ScrollingTable>
  );
}

/** As correlations are often printed: .07, and 1. */
const compact = (value: number) => value.toFixed(2).replace(/^0|(?<=1)\.00/, '');

export function CorrelationTable({ correlation }: Pick<SpectrumAnalysisResult, 'correlation'>) {
  const rows = correlation.slice(0, LISTED_MODES).map((row) => row.slice(0, LISTED_MODES));
  return (
    <ScrollingTable className="correlation" headings={['Mode', ...rows.map((_, j) => j + 1)]}>
      {rows.map((row, i) => (
        <Row key={i} name={i + 1}>
          {row.map((value, j) => (
            <td
              key={j}
              style={{ background: `color-mix(in srgb, var(--accent) ${45 * value}%, transparent)` }}
            >
              {rows.length > 6 ? compact(value) : value.toFixed(3)}
            </td>
          ))}
        </Row>
      ))}
    </ScrollingTable>
  );
}
