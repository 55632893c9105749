import type { ComponentProps } from 'react';
import { Labelled } from '../Fields';
import { ParameterSlider } from './ParameterSlider';

/** A slider under its name. */
export function Setting({ id, ...props }: Omit<ComponentProps<typeof ParameterSlider>, 'meaning'>) {
  return (
    <Labelled id={id} label={props.label} isGroup>
      <ParameterSlider meaning={props.label} {...props} />
    </Labelled>
  );
}
