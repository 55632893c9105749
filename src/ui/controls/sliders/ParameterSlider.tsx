import type { ReactNode } from 'react';
import type * as z from 'zod';
import { NumberField } from '../NumberField';
import { Slider, type SliderProps } from './Slider';
import { usePart } from '../../layout/parts';

interface Props extends SliderProps {
  /** What an embed's link calls the control. */
  id?: string;
  /** A short form of the label. */
  symbol?: string;
  meaning: string;
  rule: z.ZodType<number>;
  children?: ReactNode;
}

/** A symbol, a slider and a typed field for one value. */
export function ParameterSlider({ id, symbol, meaning, rule, children, ...slider }: Props) {
  const part = usePart('control', id, slider.label);
  return (
    part && (
      <div className="row parameter" {...part}>
        <span className="symbol" title={meaning}>
          {symbol ?? slider.label}
        </span>
        <Slider {...slider} />
        <NumberField label={slider.label} value={slider.value} onChange={slider.onChange} rule={rule} />
        {children}
      </div>
    )
  );
}
