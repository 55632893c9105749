import { roundDown } from '../../../scenario/numbers';
import { useSettings } from '../../../state/study';
import { bindTo } from '../../../ui/bind';
import { LabelledSegments } from '../../../ui/controls/Fields';
import { Setting } from '../../../ui/controls/sliders/Setting';
import { logScale } from '../../../ui/controls/sliders/slider-scale';
import { Control } from '../../../ui/layout/parts';
import { MethodList } from '../../../ui/methods/MethodList';
import type { MassScalingResult } from '../analysis/mass-scaling';
import { MASS_SCALING, massScaling } from '../study';

/** The slider reaches this many times the critical step. More can be typed. */
const LARGEST_GAIN = 100;

export function ScalingControls({ result }: { result?: MassScalingResult }) {
  const [settings, update] = useSettings(MASS_SCALING);
  const field = bindTo(settings, update);
  const target = settings.targetStep ?? result?.targetStep;
  const scaling = settings.scaling ?? result?.scaling ?? 'conventional';
  const unscaled = result ? result.criticalOmegaDt / result.omegaMax : target;
  return (
    <>
      {target && unscaled && (
        <Setting
          id="target-step"
          label="Target step (s)"
          symbol="Δt"
          {...field('targetStep', target)}
          scale={logScale(roundDown(unscaled / 2, 1), roundDown(LARGEST_GAIN * unscaled, 1))}
          marks={
            result?.criticalStep
              ? [{ value: result.criticalStep, color: 'exact', reading: 'critical-step' }]
              : []
          }
          rule={massScaling.shape.targetStep.unwrap()}
        />
      )}
      <LabelledSegments
        id="scaling"
        label="Scaling"
        {...field('scaling', scaling)}
        options={[
          ['conventional', 'Conventional'],
          ['selective', 'Selective'],
        ]}
      />
      <p className="soft note">
        {scaling === 'selective'
          ? 'M becomes M + λK. That lowers the high frequencies, and hardly touches the low ones.'
          : 'Each element that needs a shorter step than the target is made denser.'}
        {result?.method === null &&
          ' None of the methods below is explicit with a stability limit, so central difference is used.'}
      </p>
      <Control id="methods" name="Methods">
        <MethodList />
      </Control>
    </>
  );
}
