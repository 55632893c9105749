import { Setting } from '../../../ui/controls/sliders/Setting';
import { logScale } from '../../../ui/controls/sliders/slider-scale';
import { RULES } from '../study';

export function LoadFactorSetting(props: {
  label: string;
  value: number;
  onChange: (value: number) => void;
}) {
  return (
    <Setting
      id="load-factor"
      {...props}
      symbol="λ"
      rule={RULES.loadFactor}
      scale={logScale(0.1, 20)}
      snaps={[1]}
    />
  );
}
