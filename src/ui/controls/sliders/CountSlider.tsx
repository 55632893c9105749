import { clamp } from '../../../math/scalars';
import { count } from '../../../scenario/schema/fields';
import { ParameterSlider } from './ParameterSlider';
import { linearScale } from './slider-scale';

/** The slider covers the first modes; more can be typed. */
const SLIDER_MODES = 30;

interface Props {
  id?: string;
  symbol?: string;
  meaning: string;
  value: number;
  /** The number of modes that the model has, once that is known. */
  most?: number;
  color?: string;
  onChange: (value: number) => void;
}

/** Chooses a number of modes. */
export function CountSlider({ symbol = 'Modes', value, most, ...rest }: Props) {
  const shown = Math.min(value, most ?? (value < Infinity ? value : 1));
  const scale = linearScale(1, clamp(most ?? SLIDER_MODES, 2, SLIDER_MODES), 1);
  return <ParameterSlider label={symbol} value={shown} scale={scale} rule={count.max(1e6)} {...rest} />;
}
