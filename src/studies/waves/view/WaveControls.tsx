import { useSettings } from '../../../state/study';
import { bindTo } from '../../../ui/bind';
import { LabelledSegments } from '../../../ui/controls/Fields';
import { ParameterSlider } from '../../../ui/controls/sliders/ParameterSlider';
import { Setting } from '../../../ui/controls/sliders/Setting';
import { linearScale, logScale } from '../../../ui/controls/sliders/slider-scale';
import { Control } from '../../../ui/layout/parts';
import { MethodList } from '../../../ui/methods/MethodList';
import { barSettings, COURANT_RANGE, type BarSettings } from '../bar';
import { WAVES, waves } from '../study';
import type { Shown } from './wave-figures';

const RULES = waves.required().shape;
const [LEAST, MOST] = COURANT_RANGE;

export function WaveControls({ shown }: { shown?: Shown }) {
  const [analysis, update] = useSettings(WAVES);
  const settings = barSettings(analysis);
  const field = bindTo<BarSettings>(settings, update);
  const limits = shown?.result.runs.flatMap(({ criticalCourant: value }, i) =>
    value && value >= LEAST && value <= MOST
      ? { value, color: shown.styles[i].color, reading: 'critical-step' as const }
      : [],
  );
  return (
    <>
      <Setting
        id="courant"
        label="Courant number"
        symbol="cΔt/h"
        {...field('courant')}
        scale={linearScale(LEAST, MOST, 0.01)}
        snaps={[1]}
        marks={limits}
        rule={RULES.courant}
      />
      <LabelledSegments
        id="mass-matrix"
        label="Mass matrix"
        {...field('massMatrix')}
        options={[
          ['lumped', 'Lumped'],
          ['consistent', 'Consistent'],
        ]}
      />
      <ParameterSlider
        id="elements"
        label="Elements"
        meaning="How many equal elements the bar has"
        {...field('elements')}
        scale={logScale(20, 200)}
        rule={RULES.elements}
      />
      <ParameterSlider
        id="transits"
        label="Transits"
        meaning="How often the front crosses the bar"
        {...field('transits')}
        scale={linearScale(1, 8, 1)}
        rule={RULES.transits}
      />
      <Control id="methods" name="Methods">
        <MethodList modeCount={settings.elements} />
      </Control>
    </>
  );
}
