import type { ReactNode } from 'react';
import type { Answers, Question, Reading } from '../../records/interpret';
import type { Layout } from '../../records/layout';
import type { RecordFile } from '../../records/record';
import { UNIT_NAMES, unitText } from '../../records/units';
import { nonNegative } from '../../scenario/schema/fields';
import { formatNumber } from '../../scenario/numbers';
import { bindTo } from '../bind';
import { Button } from '../controls/Button';
import { LabelledSelect } from '../controls/Fields';
import { Alert } from '../layout/Banner';
import { OptionalNumber } from '../OptionalNumber';
import type { Choices } from '../../records/preview';

interface Props {
  file: RecordFile;
  reading?: Reading;
  choices: Choices;
  choose: (change: Choices) => void;
  /** How a bare grid is read, once that has been chosen. */
  layout?: Layout['layout'];
  arrange?: (layout: Layout['layout']) => void;
}

const LAYOUT_OPTIONS = [
  ['columns', 'A channel a column'],
  ['rows', 'One series along the rows'],
] as const;

const USUAL_UNITS = ['g', 'm/s2', 'cm/s2', 'in/s2'] as const;
const USUAL_STEPS = [0.005, 0.01, 0.02];

/** Each open question, with its likeliest answers beside it. */
export function RecordQuestions({ reading, choose, arrange }: Pick<Props, 'reading' | 'choose' | 'arrange'>) {
  const answer = (text: string, change: Answers) => (
    <Button key={text} onClick={() => choose(change)}>
      {text}
    </Button>
  );
  const answers: Record<Question['about'], ReactNode> = {
    unit: USUAL_UNITS.map((unit) => answer(unitText(unit), { unit })),
    step: USUAL_STEPS.map((step) => answer(`${step} s`, { step })),
    layout: LAYOUT_OPTIONS.map(([layout, text]) => (
      <Button key={text} onClick={() => arrange?.(layout)}>
        {text}
      </Button>
    )),
    channel: undefined,
  };
  return reading?.questions.map(({ about, text }) => (
    <Alert
      key={about}
      tone={answers[about] ? 'caution' : 'error'}
      actions={answers[about] && <div className="row wrap">{answers[about]}</div>}
    >
      {text}
    </Alert>
  ));
}

export function RecordFields({
  file: { channels, bareColumns },
  reading,
  choices,
  choose,
  layout,
  arrange,
}: Props) {
  const asks = (key: Question['about']) => reading?.questions.some(({ about }) => about === key);
  const unit = asks('unit') ? undefined : reading?.unit;
  const end = reading?.step && reading.series.times.at(-1);
  const bind = bindTo(choices, choose);
  return (
    <div className="record-fields">
      {arrange && (layout ?? bareColumns) && !asks('layout') && (
        <LabelledSelect
          label="Layout"
          value={layout ?? 'columns'}
          options={LAYOUT_OPTIONS}
          onChange={arrange}
        />
      )}
      {channels.length > 1 && !asks('layout') && (
        <LabelledSelect
          label="Channel"
          value={reading?.channel ?? choices.channel ?? 1}
          options={channels.map(({ name }, i) => [i + 1, name] as const)}
          onChange={(channel) => choose({ channel })}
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
      <OptionalNumber label="Step (s)" placeholder="needed" {...bind('step')} value={reading?.step} />
      <OptionalNumber label="Start at (s)" placeholder="0" rule={nonNegative} {...bind('from')} />
      <OptionalNumber label="End at (s)" placeholder={end ? formatNumber(end, 5) : ''} {...bind('to')} />
      <OptionalNumber
        label={unit ? 'Scale to peak (g)' : 'Scale to peak'}
        placeholder="as it is"
        {...bind('peak')}
      />
    </div>
  );
}
