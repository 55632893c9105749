import { useId, useMemo, type ReactNode } from 'react';
import { EXPRESSION_LIMITS } from '../../../math/expression/parse';
import { scopeOf } from '../../../lessons/posed-step';
import type { Solve } from '../../../lessons/results';
import { LESSON_LIMITS } from '../../../lessons/schema';
import { formatValue } from '../../../lessons/texts';
import { Labelled } from '../../../ui/controls/Fields';
import { AddButton, RemoveButton } from '../../../ui/editor/FormGroup';
import { useWorkedOut } from '../use-worked-out';
import { useSample } from './step-context';

interface Props {
  label: string;
  value?: string;
  placeholder?: string;
  onChange: (text: string) => void;
}

/** For Markdown. It grows with its text. */
export function TextArea({ label, value = '', placeholder, onChange }: Props) {
  return (
    <textarea
      className="input grow"
      rows={Math.min(
        8,
        Math.max(value.split('\n').length, Math.ceil((value || placeholder || '').length / 36), 1),
      )}
      aria-label={label}
      placeholder={placeholder}
      maxLength={LESSON_LIMITS.text}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

export function LabelledArea(props: Props) {
  return (
    <Labelled label={props.label}>
      <TextArea {...props} />
    </Labelled>
  );
}

export function ShortText({ label, value = '', placeholder, onChange }: Props) {
  return (
    <Labelled label={label}>
      <input
        className="input"
        maxLength={LESSON_LIMITS.title}
        {...{ value, placeholder }}
        onChange={({ target }) => onChange(target.value)}
      />
    </Labelled>
  );
}

/** What an expression gives in the open step, or why it has no value. */
export function SampleValue({ expression, id }: { expression: string; id?: string }) {
  const sample = useSample();
  const { value, problem } = useWorkedOut(
    useMemo(
      () =>
        sample && expression.trim() ? (solve: Solve) => scopeOf(sample(), solve)(expression) : undefined,
      [sample, expression],
    ),
  );
  if (!expression.trim() || Number(expression) === value) return null;
  return (
    <span id={id} className={`sample-value ${problem ? 'problem' : 'soft'}`}>
      {problem ?? (value === undefined ? '…' : `= ${formatValue(value)}`)}
    </span>
  );
}

export function ExpressionField({ label, value = '', placeholder, onChange }: Props) {
  const id = useId();
  return (
    <Labelled label={label} isGroup>
      <input
        className="input formula"
        aria-label={label}
        aria-describedby={id}
        autoComplete="off"
        spellCheck={false}
        maxLength={EXPRESSION_LIMITS.length}
        {...{ value, placeholder }}
        onChange={({ target }) => onChange(target.value)}
      />
      <SampleValue expression={value} id={id} />
    </Labelled>
  );
}

interface ListProps {
  /** Of one item, in lower case. */
  name: string;
  texts: string[];
  most: number;
  onChange: (texts: string[], removed?: number) => void;
  lead?: (index: number) => ReactNode;
}

export function TextList({ name, texts, most, onChange, lead }: ListProps) {
  return (
    <>
      {texts.map((text, i) => {
        const label = `${name[0].toUpperCase()}${name.slice(1)} ${i + 1}`;
        return (
          <div key={i} className="row">
            {lead?.(i)}
            <TextArea
              label={label}
              placeholder={label}
              value={text}
              onChange={(next) => onChange(texts.with(i, next))}
            />
            <RemoveButton
              label={`Remove ${name} ${i + 1}`}
              onClick={() => onChange(texts.toSpliced(i, 1), i)}
            />
          </div>
        );
      })}
      {texts.length < most && (
        <AddButton look="quiet" onClick={() => onChange([...texts, ''])}>
          Add {/^[aeiou]/.test(name) ? 'an' : 'a'} {name}
        </AddButton>
      )}
    </>
  );
}
