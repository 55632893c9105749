import { Button } from '../../../../ui/controls/Button';
import { Check } from '../../../../ui/controls/Fields';
import { ParameterSlider } from '../../../../ui/controls/sliders/ParameterSlider';
import { linearScale } from '../../../../ui/controls/sliders/slider-scale';
import { setView } from '../../../../state/store';
import { useSettings } from '../../../../state/study';
import { Control } from '../../../../ui/layout/parts';
import { ELEMENT, ELEMENT_RULES } from '../../study';
import { Definitions } from './Definitions';
import { bindTo } from '../../../../ui/bind';

const SLIDERS = [
  {
    key: 'stretch',
    label: 'Stretch',
    symbol: 'Stretch λ',
    meaning: 'The new length along axis 1, over the old',
    scale: linearScale(0.25, 3),
    snaps: [1],
  },
  {
    key: 'shear',
    label: 'Shear',
    symbol: 'Shear γ',
    meaning: 'How far the top slides, over the height',
    scale: linearScale(0, 7),
    snaps: [0],
  },
  {
    key: 'degrees',
    label: 'Rotation',
    symbol: 'Rotate θ (°)',
    meaning: 'A rigid rotation, anticlockwise',
    scale: linearScale(-180, 180),
    snaps: [-90, 0, 90],
  },
  {
    key: 'increments',
    label: 'Increments',
    symbol: 'Increments',
    meaning: 'The number of increments in each stage',
    scale: linearScale(2, 40, 1),
    snaps: [],
  },
] as const;

const PRESETS = [
  ['Rotation', { stretch: 1, shear: 0, degrees: 90, component: '11' }],
  ['Large shear', { stretch: 1, shear: 5, degrees: 0, component: '12' }],
  ['Stretch', { stretch: 2, shear: 0, degrees: 0, component: '11' }],
] as const;

export function ElementControls() {
  const [settings, set] = useSettings(ELEMENT);
  const field = bindTo(settings, set);
  function show({ component, ...deformation }: (typeof PRESETS)[number][1]): void {
    set(deformation);
    setView({ component });
  }
  return (
    <>
      <div className="stack element-controls">
        {SLIDERS.map(({ key, ...slider }) => (
          <ParameterSlider key={key} id={key} {...slider} {...field(key)} rule={ELEMENT_RULES[key]} />
        ))}
        <Check id="centred" {...field('centred')}>
          Add Δε halfway through the rotation
        </Check>
        <Control id="cases" name="Cases to try">
          <div className="row wrap" role="group" aria-label="Cases to try">
            {PRESETS.map(([name, preset]) => (
              <Button key={name} onClick={() => show(preset)}>
                {name}
              </Button>
            ))}
          </div>
        </Control>
      </div>
      <Definitions isCentred={settings.centred} />
    </>
  );
}
