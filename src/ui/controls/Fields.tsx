import { ToggleGroup } from 'radix-ui';
import type { ComponentProps, ReactNode } from 'react';
import { NumberField } from './NumberField';

/** `isGroup` is for children that may hold labels of their own. */
export function Labelled({
  label,
  isGroup,
  children,
}: {
  label: string;
  isGroup?: boolean;
  children: ReactNode;
}) {
  const Tag = isGroup ? 'div' : 'label';
  return (
    <Tag className="labelled">
      <span className="soft">{label}</span>
      {children}
    </Tag>
  );
}

export function LabelledNumber(props: ComponentProps<typeof NumberField>) {
  return (
    <Labelled label={props.label}>
      <NumberField {...props} />
    </Labelled>
  );
}

interface ChoiceProps<T extends string> {
  label: string;
  value: T;
  options: readonly (T | readonly [value: T, text: string, tooltip?: string])[];
  onChange: (value: T) => void;
}

const spell = <T extends string>({ options }: ChoiceProps<T>) =>
  options.map((option) => (typeof option === 'string' ? ([option, option] as const) : option));

/** A value that is not among the options is shown all the same, so a fault is not hidden. */
export function Select<T extends string>(props: ChoiceProps<T>) {
  const { label, value, onChange } = props;
  const options = spell(props);
  return (
    <select
      className="input"
      aria-label={label}
      value={value}
      onChange={({ target }) => onChange(target.value as T)}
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

export function LabelledSelect<T extends string>(props: ChoiceProps<T>) {
  return (
    <Labelled label={props.label}>
      <Select {...props} />
    </Labelled>
  );
}

export function Segments<T extends string>(props: ChoiceProps<T>) {
  const { label, value, onChange } = props;
  return (
    <ToggleGroup.Root
      type="single"
      className="segments"
      aria-label={label}
      value={value}
      onValueChange={(next) => next && onChange(next as T)}
    >
      {spell(props).map(([option, text, tooltip]) => (
        <ToggleGroup.Item key={option} value={option} title={tooltip} aria-label={tooltip}>
          {text}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}

interface CheckProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  /** The name, where the text beside the box does not say enough. */
  label?: string;
  children?: ReactNode;
}

export function Check({ checked, onChange, label, children }: CheckProps) {
  return (
    <label className="row check">
      <input
        type="checkbox"
        aria-label={label}
        checked={checked}
        onChange={({ target }) => onChange(target.checked)}
      />
      {children}
    </label>
  );
}
