import { ToggleGroup } from 'radix-ui';
import type { ComponentProps, ReactNode } from 'react';
import { NumberField } from './NumberField';
import { usePart } from '../layout/parts';
import { TextField } from './TextField';

interface LabelledProps {
  /** What an embed's link calls the control, here and in the fields below. */
  id?: string;
  label: string;
  /** For children that may hold labels of their own. */
  isGroup?: boolean;
  children: ReactNode;
}

export function Labelled({ id, label, isGroup, children }: LabelledProps) {
  const Tag = isGroup ? 'div' : 'label';
  const part = usePart('control', id, label);
  return (
    part && (
      <Tag className="labelled" {...part}>
        <span className="soft">{label}</span>
        {children}
      </Tag>
    )
  );
}

export function LabelledNumber(props: ComponentProps<typeof NumberField>) {
  return (
    <Labelled label={props.label}>
      <NumberField {...props} />
    </Labelled>
  );
}

export function LabelledText({ id, ...props }: ComponentProps<typeof TextField> & { id?: string }) {
  return (
    <Labelled id={id} label={props.label}>
      <TextField {...props} />
    </Labelled>
  );
}

type Choice = string | number;

interface ChoiceProps<T extends Choice> {
  id?: string;
  label: string;
  value: T;
  options: readonly (T | readonly [value: T, text: string, tooltip?: string])[];
  onChange: (value: T) => void;
}

const spell = <T extends Choice>({ options }: ChoiceProps<T>) =>
  options.map((option) => (typeof option === 'object' ? option : ([option, String(option)] as const)));

/** The page gives a choice back as text, which may stand for a number. */
function choose<T extends Choice>(props: ChoiceProps<T>, text: string): void {
  const chosen = spell(props).find(([option]) => String(option) === text);
  if (chosen) props.onChange(chosen[0]);
}

/** A value that is not among the options is shown all the same, so a fault is not hidden. */
export function Select<T extends Choice>(props: ChoiceProps<T>) {
  const { label, value } = props;
  const options = spell(props);
  return (
    <select
      className="input"
      aria-label={label}
      value={value}
      onChange={({ target }) => choose(props, target.value)}
    >
      {options.every(([option]) => option !== value) && <option>{value}</option>}
      {options.map(([option, text], i) => (
        <option key={i} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function LabelledSelect<T extends Choice>(props: ChoiceProps<T>) {
  return (
    <Labelled id={props.id} label={props.label}>
      <Select {...props} />
    </Labelled>
  );
}

export function Segments<T extends Choice>(props: ChoiceProps<T>) {
  const { id, label, value } = props;
  const part = usePart('control', id, label);
  return (
    part && (
      <ToggleGroup.Root
        {...part}
        type="single"
        className="segments"
        aria-label={label}
        value={String(value)}
        onValueChange={(next) => choose(props, next)}
      >
        {spell(props).map(([option, text, tooltip]) => (
          <ToggleGroup.Item key={option} value={String(option)} title={tooltip} aria-label={tooltip}>
            {text}
          </ToggleGroup.Item>
        ))}
      </ToggleGroup.Root>
    )
  );
}

export function LabelledSegments<T extends Choice>({ id, ...props }: ChoiceProps<T>) {
  return (
    <Labelled id={id} label={props.label} isGroup>
      <Segments {...props} />
    </Labelled>
  );
}

interface CheckProps {
  id?: string;
  value: boolean;
  onChange: (isOn: boolean) => void;
  /** The name, where the text beside the box does not say enough. */
  label?: string;
  children?: ReactNode;
}

export function Check({ id, value, onChange, label, children }: CheckProps) {
  const part = usePart('control', id, label);
  return (
    part && (
      <label className="row check" {...part}>
        <input
          type="checkbox"
          aria-label={label}
          checked={value}
          onChange={({ target }) => onChange(target.checked)}
        />
        {children}
      </label>
    )
  );
}

interface ChecksProps<T> {
  value: readonly T[];
  options: readonly T[];
  textOf?: (option: T) => string | undefined;
  /** What goes before an option's text in its name. */
  lead?: string;
  onChange: (ticked: T[]) => void;
}

/** A tick for each of the options that a list may hold. The list keeps their order. */
export function Checks<T extends string>({
  value,
  options,
  textOf = String,
  lead,
  onChange,
}: ChecksProps<T>) {
  return options.map((option) => (
    <Check
      key={option}
      label={lead && `${lead} ${textOf(option)}`}
      value={value.includes(option)}
      onChange={(isOn) => onChange(options.filter((each) => (each === option ? isOn : value.includes(each))))}
    >
      {textOf(option)}
    </Check>
  ));
}
