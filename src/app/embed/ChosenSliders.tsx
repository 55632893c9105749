import { integratorFor } from '../../engine/integrators/registry';
import { setParameter } from '../../state/methods';
import { useStore } from '../../state/store';
import { ParameterSlider } from '../../ui/controls/sliders/ParameterSlider';
import { Swatch } from '../../ui/controls/Swatch';
import { methodStyles } from '../../ui/method-style';
import { sliderFor } from '../../ui/methods/MethodSlider';
import StepControls from '../../ui/methods/StepControls';
import { hasOwnSteps } from '../../scenario/method-steps';
import { controlsOf } from './method-controls';

/** The sliders of the named parameters, under each method that sets one of them. `dt` names a method's own steps too. */
export function ChosenSliders({ keys }: { keys: string[] }) {
  const methods = useStore(({ scenario }) => scenario.methods);
  return methodStyles(methods).map(({ name, color, dash }, index) => {
    const method = methods[index];
    const { values } = integratorFor(method);
    const parameters = controlsOf(method).flatMap(({ parameter, control }) =>
      keys.includes(control) ? parameter : [],
    );
    const showsSteps = keys.includes('dt') && hasOwnSteps(method);
    if (parameters.length === 0 && !showsSteps) return null;
    return (
      <div key={index} role="group" aria-label={`Method ${index + 1}`} className="method">
        <div className="row">
          <Swatch color={color} dash={dash} />
          <strong className="name">{name}</strong>
        </div>
        {parameters.map((parameter) => (
          <ParameterSlider
            key={parameter.key}
            {...sliderFor(parameter)}
            color={color}
            value={values[parameter.key]}
            onChange={(value) => setParameter(index, parameter.key, value)}
          />
        ))}
        {showsSteps && <StepControls {...{ method, index, color }} isLocked />}
      </div>
    );
  });
}
