import { atCommonStep, needsEqualSteps } from '../../scenario/method-steps';
import { setParameter, setTolerance } from '../../state/methods';
import { useScenario } from '../../state/store';
import { Check } from '../controls/Fields';
import { Swatch } from '../controls/Swatch';
import { methodStyles } from '../method-style';

const FIRST_TOLERANCE = 1e-5;

/** Which methods have their own Δt, and which choose their steps. */
export default function StepChoices() {
  const { methods, time } = useScenario();
  return (
    <div className="step-choices stack">
      <h3>Steps of each method</h3>
      {methodStyles(methods.map(atCommonStep)).map(({ name, color, dash }, i) => (
        <div key={i} role="group" aria-label={`Steps of method ${i + 1}`} className="row">
          <Swatch color={color} dash={dash} />
          <span className="grow truncate" title={name}>
            {name}
          </span>
          <Check
            value={methods[i].step !== undefined}
            onChange={(isOn) => setParameter(i, 'step', isOn ? time.step : undefined)}
          >
            Own Δt
          </Check>
          {needsEqualSteps(methods[i]) && !methods[i].adaptive ? (
            <span className="soft last" title="An exact or a multistep method cannot adapt its step.">
              Fixed only
            </span>
          ) : (
            <span className="last">
              <Check
                value={!!methods[i].adaptive}
                onChange={(isOn) => setTolerance(i, isOn ? FIRST_TOLERANCE : undefined)}
              >
                Adaptive
              </Check>
            </span>
          )}
        </div>
      ))}
      <p className="soft">
        An adaptive method shortens its step wherever the estimated error is too large. Δt is then its longest
        step.
      </p>
    </div>
  );
}
