import { integratorFor } from '../../../../engine/integrators/registry';
import { real } from '../../../../scenario/schema/fields';
import { useFocus, useStore } from '../../../../state/store';
import { useSettings } from '../../../../state/study';
import { bindTo } from '../../../../ui/bind';
import { Select } from '../../../../ui/controls/Fields';
import { NumberField } from '../../../../ui/controls/NumberField';
import { ParameterSlider } from '../../../../ui/controls/sliders/ParameterSlider';
import { logScale } from '../../../../ui/controls/sliders/slider-scale';
import { Control } from '../../../../ui/layout/parts';
import { mapAxes, mappedParameters, STEP_AXIS, USUAL_OMEGA_DT, type MapAxis } from '../../map-axes';
import { STABILITY_MAP, stabilityMap } from '../../study';

interface AxisProps {
  name: string;
  axis: MapAxis;
  choices: Pick<MapAxis, 'key' | 'symbol'>[];
  onChoose: (key: string) => void;
}

function AxisFields({ name, axis, choices, onChoose }: AxisProps) {
  const [{ ranges }, update] = useSettings(STABILITY_MAP);
  const [low, high] = axis.range;
  const setRange = (...range: [number, number]) => update({ ranges: { ...ranges, [axis.key]: range } });
  return (
    <div className="row map-axis">
      <span className="soft">{name}</span>
      <Select
        label={`${name} axis`}
        value={axis.key}
        options={choices.map(({ key, symbol }) => [key, symbol] as const)}
        onChange={onChoose}
      />
      {axis !== STEP_AXIS && (
        <>
          <NumberField
            label={`${name} axis from`}
            value={low}
            rule={real.lt(high)}
            onChange={(end) => setRange(end, high)}
          />
          <NumberField
            label={`${name} axis to`}
            value={high}
            rule={real.gt(low)}
            onChange={(end) => setRange(low, end)}
          />
        </>
      )}
    </div>
  );
}

export function StabilityMapControls() {
  const [settings, update] = useSettings(STABILITY_MAP);
  const focus = useFocus();
  const integrator = integratorFor(useStore(({ scenario }) => scenario.methods[focus]));
  const axes = mapAxes(integrator, settings);
  if (!axes) return null;
  const parameters = mappedParameters(integrator);
  const [across, up] = [axes.horizontal.key, axes.vertical.key];
  return (
    <>
      <Control id="axes" name="Axes">
        <AxisFields
          name="Vertical"
          axis={axes.vertical}
          choices={parameters}
          onChoose={(key) => update({ vertical: key, horizontal: key === across ? up : across })}
        />
        <AxisFields
          name="Horizontal"
          axis={axes.horizontal}
          choices={[...parameters.filter(({ key }) => key !== up), STEP_AXIS]}
          onChoose={(key) => update({ vertical: up, horizontal: key })}
        />
      </Control>
      {axes.horizontal === STEP_AXIS && (
        <ParameterSlider
          id="step"
          label="ωΔt"
          meaning="The step, times the oscillator’s frequency"
          {...bindTo(settings, update)('omegaDt', USUAL_OMEGA_DT)}
          scale={logScale(...STEP_AXIS.range)}
          rule={stabilityMap.shape.omegaDt.unwrap()}
        />
      )}
    </>
  );
}
