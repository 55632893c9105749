import type { ComponentProps } from 'react';
import { loadFactor } from '../../../scenario/static-schema';
import { setView, useStore } from '../../../state/store';
import { Labelled } from '../../controls/Fields';
import { ParameterSlider } from '../../controls/ParameterSlider';
import { logScale } from '../../controls/slider-scale';

/** A slider under its name. */
export function Setting(props: Omit<ComponentProps<typeof ParameterSlider>, 'meaning'>) {
  return (
    <Labelled label={props.label} isGroup>
      <ParameterSlider meaning={props.label} {...props} />
    </Labelled>
  );
}

export function LoadFactorSetting({ label }: { label: string }) {
  return (
    <Setting
      label={label}
      symbol="λ"
      value={useStore(({ view }) => view.loadFactor)}
      rule={loadFactor}
      scale={logScale(0.1, 20)}
      snaps={[1]}
      onChange={(next) => setView({ loadFactor: next })}
    />
  );
}
