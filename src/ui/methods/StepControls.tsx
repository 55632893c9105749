import { RotateCcw } from 'lucide-react';
import { logSpace } from '../../math/linalg/vector';
import { toDigits } from '../../math/scalars';
import { roundDown } from '../../scenario/numbers';
import { positive } from '../../scenario/schema/fields';
import { toleranceRule, type ScenarioMethod } from '../../scenario/schema/method-schema';
import { setParameter, setTolerance } from '../../state/methods';
import { useStore } from '../../state/store';
import { Button } from '../controls/Button';
import { ParameterSlider } from '../controls/sliders/ParameterSlider';
import { logScale } from '../controls/sliders/slider-scale';
import { useHeld } from '../use-held';

/** The slider of a method's own step ends at so many steps in the run. More can be typed. */
const [FEWEST_STEPS, MOST_STEPS] = [4, 20_000];

const DECADES = logSpace(1e-9, 1e-2, 8).map((tolerance) => toDigits(tolerance, 1));
const TOLERANCE_SCALE = logScale(DECADES[0], DECADES[DECADES.length - 1], 1);

interface Props {
  method: ScenarioMethod;
  index: number;
  color: string;
  /** Leaves out the buttons that go back to the shared, fixed step. */
  isLocked?: boolean;
}

function OwnStep({ method, step, index, color, isLocked }: Props & { step: number }) {
  const duration = useStore(({ scenario }) => scenario.time.duration);
  const [low, high] = useHeld([
    Math.min(roundDown(duration / MOST_STEPS, 1), step),
    Math.max(roundDown(duration / FEWEST_STEPS, 1), step),
  ]);
  return (
    <ParameterSlider
      label="Own time step"
      symbol="Δt"
      meaning={
        method.adaptive ? 'The longest step of this method, in s' : 'The step of this method alone, in s'
      }
      scale={logScale(low, high)}
      rule={positive}
      {...{ color, value: step }}
      onChange={(next) => setParameter(index, 'step', next)}
    >
      {!isLocked && (
        <Button
          look="quiet"
          icon={RotateCcw}
          label="Use the shared Δt"
          onClick={() => setParameter(index, 'step')}
        />
      )}
    </ParameterSlider>
  );
}

/** The sliders of a method that has its own step, or adapts it. */
export default function StepControls(props: Props) {
  const { method, index, color, isLocked } = props;
  return (
    <>
      {method.step !== undefined && <OwnStep {...props} step={method.step} />}
      {method.adaptive && (
        <ParameterSlider
          label="Tolerance of the steps"
          symbol="tol"
          meaning="The error in u that one step may make, over the largest |u| so far"
          scale={TOLERANCE_SCALE}
          snaps={DECADES}
          rule={toleranceRule}
          {...{ color, value: method.adaptive.tolerance }}
          onChange={(next) => setTolerance(index, next)}
        >
          {!isLocked && (
            <Button
              look="quiet"
              icon={RotateCcw}
              label="Use a fixed step"
              onClick={() => setTolerance(index)}
            />
          )}
        </ParameterSlider>
      )}
    </>
  );
}
