import { ToggleGroup } from 'radix-ui';
import type { ComponentProps, ReactNode } from 'react';
import { NumberField } from './NumberField';
import { usePart } from '../layout/parts';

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

interface ChoiceProps<T extends string> {
  id?: string;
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
    <Labelled id={props.id} label={props.label}>
      <Select {...props} />
    </Labelled>
  );
}

export function Segments<T extends string>(props: ChoiceProps<T>) {
  const { id, label, value, onChange } = props;
  const part = usePart('control', id, label);
  return (
    part && (
      <ToggleGroup.Root
        {...part}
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
    )
  );
}

export function LabelledSegments<T extends string>({ id, ...props }: ChoiceProps<T>) {
  return (
    <Labelled id={id} label={props.label} isGroup>
      <Segments {...props} />
    </Labelled>
  );
}

interface CheckProps {
  id?: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
  /** The name, where the text beside the box does not say enough. */
  label?: string;
  children?: ReactNode;
}

export function Check({ id, checked, onChange, label, children }: CheckProps) {
  const part = usePart('control', id, label);
  return (
    part && (
      <label className="row check" {...part}>
        <input
          type="checkbox"
          aria-label={label}
          checked={checked}
          onChange={({ target }) => onChange(target.checked)}
        />
        {children}
      </label>
    )
  );
}
