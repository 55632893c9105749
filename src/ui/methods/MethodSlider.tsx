import { RotateCcw } from 'lucide-react';
import { memo, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { integratorFor, type Method } from '../../engine/integrators/registry';
import type { Parameter } from '../../engine/integrators/scheme';
import { parameterRule } from '../../scenario/schema/method-schema';
import { setParameter } from '../../state/methods';
import { useStore } from '../../state/store';
import { Button } from '../controls/Button';
import { CountSlider } from '../controls/sliders/CountSlider';
import { ParameterSlider } from '../controls/sliders/ParameterSlider';
import { linearScale } from '../controls/sliders/slider-scale';
import { useHeld } from '../use-held';

interface Props {
  parameter: Parameter;
  /** Of the method. */
  index: number;
  color: string;
  modeCount?: number;
}

/** Whether its slider waits behind the equations, until it is given a value. */
export const isFolded = ({ derive, countsModes, isAlwaysShown }: Parameter) =>
  !!derive && !countsModes && !isAlwaysShown;

export const slidersOf = (method: Method) =>
  integratorFor(method).scheme.parameters.filter((each) => !isFolded(each) || method[each.key] !== undefined);

/** What the registry says of a parameter, as the props of its slider. */
export function sliderFor(parameter: Parameter) {
  const { symbol, meaning, snaps, slider } = parameter;
  return { label: symbol, meaning, snaps, scale: linearScale(...slider), rule: parameterRule(parameter) };
}

export const MethodSlider = memo(function MethodSlider({ parameter, index, color, modeCount }: Props) {
  const { key, symbol, meaning, derive } = parameter;
  const [value, isGiven] = useStore(
    useShallow(({ scenario }) => {
      const method = scenario.methods.at(index);
      return [method && integratorFor(method).values[key], method?.[key] !== undefined] as const;
    }),
  );
  // The slider of a typed method's parameter widens with its value, but not during a drag.
  const [low, high] = useHeld(parameter.slider);
  const slider = useMemo(() => sliderFor({ ...parameter, slider: [low, high] }), [parameter, low, high]);
  if (value === undefined) return null;
  const shared = { id: key, color, value, onChange: (next: number) => setParameter(index, key, next) };
  if (parameter.countsModes) return <CountSlider {...shared} {...{ symbol, meaning }} most={modeCount} />;
  return (
    <ParameterSlider {...shared} {...slider}>
      {derive && isGiven && (
        <Button
          look="quiet"
          icon={RotateCcw}
          label={`Let ${symbol} follow the method again`}
          onClick={() => setParameter(index, key)}
        />
      )}
    </ParameterSlider>
  );
});
