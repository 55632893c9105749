import type { ReactNode } from 'react';
import type * as z from 'zod';
import type { Answers, Reading } from '../../records/interpret';
import type { RecordFile } from '../../records/record';
import { UNIT_NAMES, unitText } from '../../records/units';
import { nonNegative, positive } from '../../scenario/fields';
import { formatEditable, formatNumber, parseNumber } from '../../scenario/numbers';
import { problemWith, quote } from '../../scenario/validation';
import { Button } from '../controls/Button';
import { Labelled, LabelledSelect } from '../controls/Fields';
import { TextField } from '../controls/TextField';
import { Banner } from '../shell/Banner';
import type { Choices } from './preview';

interface OptionalProps {
  label: string;
  value?: number;
  placeholder: string;
  rule?: z.ZodType<number>;
  onChange: (value?: number) => void;
}

function OptionalNumber({ label, value, placeholder, rule = positive, onChange }: OptionalProps) {
  function commit(text: string): string | void {
    if (!text.trim()) return onChange();
    const number = parseNumber(text);
    if (number === undefined) return `${quote(text)} is not a number.`;
    return problemWith(rule, number) ?? onChange(number);
  }
  const text = value === undefined ? '' : formatEditable(value);
  return (
    <Labelled label={label}>
      <TextField kind="number" label={label} value={text} placeholder={placeholder} onCommit={commit} />
    </Labelled>
  );
}

interface Props {
  file: RecordFile;
  reading?: Reading;
  choices: Choices;
  choose: (change: Choices) => void;
}

const LAYOUT_OPTIONS = [
  ['columns', 'A channel a column'],
  ['rows', 'One series along the rows'],
] as const;

const USUAL_UNITS = ['g', 'm/s2', 'cm/s2', 'in/s2'] as const;
const USUAL_STEPS = [0.005, 0.01, 0.02];

/** Each open question, with its likeliest answers beside it. */
export function RecordQuestions({ reading, choose }: Pick<Props, 'reading' | 'choose'>) {
  const answer = (text: string, change: Answers) => (
    <Button key={text} onClick={() => choose(change)}>
      {text}
    </Button>
  );
  const answers: Record<keyof Answers, ReactNode> = {
    unit: USUAL_UNITS.map((unit) => answer(unitText(unit), { unit })),
    step: USUAL_STEPS.map((step) => answer(`${step} s`, { step })),
    layout: LAYOUT_OPTIONS.map(([layout, text]) => answer(text, { layout })),
    channel: undefined,
  };
  return reading?.questions.map(({ about, text }) => (
    <Banner
      key={about}
      role="alert"
      tone={answers[about] ? 'caution' : 'error'}
      actions={answers[about] && <div className="row wrap">{answers[about]}</div>}
    >
      {text}
    </Banner>
  ));
}

export function RecordFields({ file: { channels, alongRows }, reading, choices, choose }: Props) {
  const asks = (key: keyof Answers) => reading?.questions.some(({ about }) => about === key);
  const unit = asks('unit') ? undefined : reading?.unit;
  const end = reading?.step && reading.series.times.at(-1);
  return (
    <div className="record-fields">
      {alongRows && !asks('layout') && (
        <LabelledSelect
          label="Layout"
          value={choices.layout ?? 'columns'}
          options={LAYOUT_OPTIONS}
          onChange={(layout) => choose({ layout })}
        />
      )}
      {channels.length > 1 && choices.layout !== 'rows' && !asks('layout') && (
        <LabelledSelect
          label="Channel"
          value={String(reading?.channel ?? choices.channel ?? 1)}
          options={channels.map(({ name }, i) => [String(i + 1), name] as const)}
          onChange={(channel) => choose({ channel: Number(channel) })}
        />
      )}
      <LabelledSelect
        label="Unit in the file"
        value={unit ?? ''}
        options={[
          ...(unit && !choices.unit
            ? []
            : [['', asks('unit') ? 'Choose…' : choices.unit ? 'As stated' : 'None'] as const]),
          ...UNIT_NAMES.map((name) => [name, unitText(name)] as const),
        ]}
        onChange={(name) => choose({ unit: name || undefined })}
      />
      <OptionalNumber
        label="Step (s)"
        value={reading?.step}
        placeholder="needed"
        onChange={(step) => choose({ step })}
      />
      <OptionalNumber
        label="Start at (s)"
        value={choices.from}
        placeholder="0"
        rule={nonNegative}
        onChange={(from) => choose({ from })}
      />
      <OptionalNumber
        label="End at (s)"
        value={choices.to}
        placeholder={end ? formatNumber(end, 5) : ''}
        onChange={(to) => choose({ to })}
      />
      <OptionalNumber
        label={unit ? 'Scale to peak (g)' : 'Scale to peak'}
        value={choices.peak}
        placeholder="as it is"
        onChange={(peak) => choose({ peak })}
      />
    </div>
  );
}
