import { Setting } from '../../../ui/controls/sliders/Setting';
import { logScale } from '../../../ui/controls/sliders/slider-scale';
import { Control } from '../../../ui/layout/parts';
import { RULES } from '../study';

export function LoadFactorSetting(props: {
  label: string;
  value: number;
  onChange: (value: number) => void;
}) {
  return (
    <Control id="load-factor">
      <Setting {...props} symbol="λ" rule={RULES.loadFactor} scale={logScale(0.1, 20)} snaps={[1]} />
    </Control>
  );
}
