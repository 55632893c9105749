import { ChartSpline } from 'lucide-react';
import { useState } from 'react';
import { DialogButton } from '../../../ui/controls/DialogButton';
import { asce7, eurocode8, type GroundType } from '../design-spectra';
import { positive } from '../../../scenario/schema/fields';
import { formatNumber, parseNumber } from '../../../scenario/numbers';
import { designSpectrumSchema, type Scenario } from '../../../scenario/schema/schema';
import { problemWith, quote } from '../../../scenario/schema/validation';
import { useStore } from '../../../state/store';
import { Button } from '../../../ui/controls/Button';
import { Labelled, LabelledNumber, LabelledSelect } from '../../../ui/controls/Fields';
import { Dialog } from '../../../ui/controls/Popups';
import { TextField } from '../../../ui/controls/TextField';
import { setSettings } from '../../../state/study';
import { COMBINATION } from '../study';
import { bindTo } from '../../../ui/bind';

type Table = NonNullable<Scenario['designSpectrum']>;

const modest = positive.min(1e-3).max(100);

const setTable = (table?: Table) =>
  setSettings(
    COMBINATION,
    { source: table ? 'design' : 'ground' },
    (draft) => (draft.designSpectrum = table),
  );

function toText({ periods, curves }: Table): string {
  const heading = ['T', ...curves.map(({ dampingRatio }) => `${formatNumber(100 * dampingRatio, 6)}%`)];
  return [heading, ...periods.map((period, i) => [period, ...curves.map(({ values }) => values[i])])]
    .map((row) => row.join('\t'))
    .join('\n');
}

/** Without a heading, the one column is for 5 % damping. */
function fromText(text: string): string | void {
  const rows = text
    .replace(/ +%/g, '%')
    .split('\n')
    .map((line) => line.split(/[\s;]+|,\s/).filter(Boolean))
    .filter((row) => row.length > 0);
  const heading = rows.length > 0 && parseNumber(rows[0][0]) === undefined ? rows.shift() : undefined;
  const ratios =
    heading
      ?.filter((word) => word.endsWith('%'))
      .map((word) => (parseNumber(word.slice(0, -1)) ?? NaN) / 100) ?? [];
  if (ratios.length === 0) ratios.push(0.05);
  const stray = rows.flat().find((word) => parseNumber(word) === undefined);
  if (stray) return `${quote(stray)} is not a number.`;
  const odd = rows.find((row) => row.length !== ratios.length + 1);
  if (odd)
    return `The row for T = ${odd[0]} needs one value for each damping ratio in the heading, such as “T 2% 5%”.`;
  const column = (i: number) => rows.map((row) => parseNumber(row[i]) ?? 0);
  const table = {
    periods: column(0),
    curves: ratios.map((dampingRatio, i) => ({ dampingRatio, values: column(i + 1) })),
  };
  return rows.length < 2
    ? 'The table needs at least two periods.'
    : (problemWith(designSpectrumSchema, table) ?? setTable(table));
}

function DesignSpectrumDialog({ onClose }: { onClose: () => void }) {
  const table = useStore(({ scenario }) => scenario.designSpectrum);
  const [code, setCode] = useState({
    rock: 0.25,
    type: '1',
    ground: 'B' as GroundType,
    short: 1,
    oneSecond: 0.6,
    longPeriod: 8,
  });
  const field = bindTo(code, (change) => setCode({ ...code, ...change }));
  const number = (label: string, key: 'rock' | 'short' | 'oneSecond' | 'longPeriod') => (
    <LabelledNumber label={label} {...field(key)} rule={modest} />
  );
  function fill(next?: Table): void {
    setTable(next);
    onClose();
  }
  return (
    <Dialog title="Design spectrum" onClose={onClose}>
      <div className="field-grid">
        {number('Acceleration on rock (g)', 'rock')}
        <LabelledSelect label="Type" {...field('type')} options={['1', '2']} />
        <LabelledSelect label="Ground" {...field('ground')} options={['A', 'B', 'C', 'D', 'E']} />
        <Button onClick={() => fill(eurocode8(code.rock, code.type === '1' ? 1 : 2, code.ground))}>
          Use Eurocode 8
        </Button>
      </div>
      <div className="field-grid">
        {number('SDS (g)', 'short')}
        {number('SD1 (g)', 'oneSecond')}
        {number('TL (s)', 'longPeriod')}
        <Button onClick={() => fill(asce7(code.short, code.oneSecond, code.longPeriod))}>Use ASCE 7</Button>
      </div>
      <Labelled
        label={`${table?.label ?? 'Or type or paste a table'}: the period in seconds, then the pseudo-acceleration in g for each damping ratio`}
      >
        <TextField
          kind="lines"
          rows={9}
          label="Table"
          value={table ? toText(table) : ''}
          placeholder={'T\t2%\t5%\n0.1\t1.0\t0.8\n0.5\t1.0\t0.8\n4\t0.12\t0.1'}
          onCommit={fromText}
        />
      </Labelled>
      <div className="row">
        <p className="soft grow">
          Values between are interpolated on log scales. Other damping is corrected by 1.5/(40ζ + 1) + 0.5.
        </p>
        {table && <Button onClick={() => fill(undefined)}>Remove</Button>}
        <Button look="primary" onClick={onClose}>
          Done
        </Button>
      </div>
    </Dialog>
  );
}

export function DesignSpectrumButton() {
  return (
    <DialogButton icon={ChartSpline} dialog={DesignSpectrumDialog}>
      Design spectrum…
    </DialogButton>
  );
}
