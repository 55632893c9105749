import type { ComponentProps } from 'react';
import { positive } from '../scenario/schema/fields';
import { LabelledNumber } from './controls/Fields';

interface Props extends ComponentProps<typeof LabelledNumber> {
  onChange: (value: number | undefined) => void;
}

export function OptionalNumber(props: Props) {
  return <LabelledNumber rule={positive} onClear={() => props.onChange(undefined)} {...props} />;
}
