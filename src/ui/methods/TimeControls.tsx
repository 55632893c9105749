import { Footprints, X } from 'lucide-react';
import { useMemo } from 'react';
import { SOLVER_NAMES } from '../../math/solvers/solver-kinds';
import { positive } from '../../scenario/schema/fields';
import { formatNumber, plural, roundDown } from '../../scenario/numbers';
import { editScenario, useScenario } from '../../state/store';
import { Button } from '../controls/Button';
import { NumberField } from '../controls/NumberField';
import { Slider } from '../controls/sliders/Slider';
import { logScale } from '../controls/sliders/slider-scale';
import { methodStyles } from '../method-style';
import { useHeld } from '../use-held';
import { useStable } from '../use-stable';
import { hasOwnSteps } from '../../scenario/method-steps';
import type { ScenarioMethod } from '../../scenario/schema/method-schema';
import { Flyout } from '../controls/Popups';
import { onDemand } from '../layout/on-demand';
import { Control, useIsShown } from '../layout/parts';
import { useReading } from '../layout/readings';
import { METHOD_PARAMETERS } from './method-parts';

/** The slider stops at this many steps. More can be typed. */
const SLIDER_STEPS = 300_000;

const STEP = ['time', 'step'];
const DURATION = ['time', 'duration'];

const setStep = (value: number) => editScenario((draft) => (draft.time.step = value));
const setDuration = (value: number) => editScenario((draft) => (draft.time.duration = value));
const clearSolver = () => editScenario((draft) => delete draft.solver);

const StepChoices = onDemand(() => import('./StepChoices'));

const CHOICES = (
  <Flyout
    label="Steps of each method"
    trigger={<Button look="quiet" icon={Footprints} label="Own or adaptive steps" />}
  >
    <StepChoices />
  </Flyout>
);

/** What the shared Δt means to the methods that follow it. */
function describeSteps(steps: number, followers: ScenarioMethod[]): string {
  if (followers.length === 0) return 'Each method has its own Δt';
  if (followers.every(({ adaptive }) => adaptive)) return 'The longest adaptive step';
  return steps < 1e9 ? plural(steps, 'step') : `${formatNumber(steps)} steps`;
}

interface Props {
  criticalSteps?: number[];
  /** The model's frequencies, ascending. */
  omegas?: number[];
  /** Whether to say so when the scenario overrides the equation solver. */
  namesSolver?: boolean;
  /** Whether to offer each method its own or adaptive steps. Their sliders are in the methods' cards. */
  offersOwnSteps?: boolean;
}

export function TimeControls({ criticalSteps = [], omegas = [], namesSolver = true, offersOwnSteps }: Props) {
  const { time, methods, solver } = useScenario();
  const { step, duration } = time;
  const followers = methods.filter((method) => method.step === undefined);
  const styles = methodStyles(methods);
  const fine = Math.min(duration / 1000, 0.01 / (omegas.at(0) ?? 0), 0.7 / (omegas.at(-1) ?? 0));
  const shortest = Math.max(fine, duration / SLIDER_STEPS);
  const [low, high] = useHeld([
    Math.min(roundDown(shortest, 1), step),
    Math.max(roundDown(duration / 4, 1), step),
  ]);
  const showsLimits = useReading('critical-step');
  const [hasStep, hasDuration] = [useIsShown('dt'), useIsShown('duration')];
  const hasMethodSliders = useIsShown(METHOD_PARAMETERS.id);
  const limits = styles
    .map(({ color, name }, i) => ({
      color,
      name,
      value: criticalSteps[i],
      isOnSlider: !hasOwnSteps(methods[i]),
    }))
    .filter(({ value }) => showsLimits && value > 0 && value < Infinity);

  const marks = useStable(
    limits.flatMap(({ color, value, isOnSlider }) =>
      isOnSlider && value >= low && value <= high ? { color, value } : [],
    ),
  );
  const slider = useMemo(
    () => (
      <Slider
        label="Time step Δt"
        value={step}
        scale={logScale(low, high)}
        marks={marks}
        onChange={setStep}
      />
    ),
    [step, low, high, marks],
  );

  if (!hasStep && !hasDuration) return null;
  return (
    <div className="stack time-controls">
      <div className="row">
        <Control id="dt" name="Δt">
          <strong title="The time step">Δt</strong>
          <NumberField label="Time step Δt" value={step} at={STEP} rule={positive} onChange={setStep} />
          <span className="soft grow">s</span>
        </Control>
        <Control id="duration" name="Duration">
          <span className="soft">until</span>
          <NumberField
            label="Duration"
            value={duration}
            at={DURATION}
            rule={positive}
            onChange={setDuration}
          />
          <span className="soft">s</span>
        </Control>
      </div>
      <Control id="dt" name="Δt">
        <div className="row">
          {slider}
          {offersOwnSteps && hasMethodSliders && CHOICES}
        </div>
        {/* Never more than one line, so the sliders below do not move under the pointer. */}
        <p className="soft truncate">
          {describeSteps(Math.round(duration / step), followers)}
          {limits.length > 0 && ' · critical Δt'}
          {limits.map(({ color, name, value }) => (
            <span key={name} className="critical" title={name} style={{ borderColor: `var(--${color})` }}>
              {formatNumber(roundDown(value, 3))}
            </span>
          ))}
        </p>
      </Control>
      {solver && namesSolver && (
        <div className="row">
          <span className="soft grow truncate">Solver: {SOLVER_NAMES[solver]}</span>
          <Button look="quiet" icon={X} label="Let the engine choose the solver" onClick={clearSolver} />
        </div>
      )}
    </div>
  );
}
