import { toDigits } from '../../../math/scalars';
import { dropStarters } from '../../../scenario/edits/starters';
import { RADIANS } from '../../../scenario/parameters/factors';
import { positive } from '../../../scenario/schema/fields';
import { unitsOf } from '../../../scenario/units';
import { editScenario, updateScenario, useScenario } from '../../../state/store';
import { Button } from '../../../ui/controls/Button';
import { LabelledNumber } from '../../../ui/controls/Fields';
import { loadUnit } from '../../../ui/dof-units';
import { Control } from '../../../ui/layout/parts';
import type { HarmonicResult } from '../analysis/harmonic';
import { harmonicExcitation, type Excitation } from '../excitation';
import { pathsOf, retuned } from './retune';

/** In Hz. */
export const setFrequency = (frequency: number) =>
  updateScenario((scenario) => {
    const excitation = harmonicExcitation(scenario);
    return excitation ? retuned(scenario, excitation, frequency) : scenario;
  });

/** For a scenario that has no harmonic excitation yet. */
export function ExcitationButtons({ oscillator: { dof, omega } }: Pick<HarmonicResult, 'oscillator'>) {
  const { ground } = useScenario();
  const history = { kind: 'sine', frequency: toDigits((0.7 * omega) / (2 * Math.PI), 2) } as const;
  const addLoad = () =>
    editScenario((draft) => {
      dropStarters(draft);
      (draft.loads ??= []).push({ at: dof, scale: 1, history });
    });
  const shake = () =>
    editScenario((draft) => (draft.ground = { scale: 0.1, history, direction: ground?.direction }));
  return (
    <div className="row wrap">
      <Button look="primary" onClick={addLoad}>
        Add a harmonic force
      </Button>
      <Button onClick={shake}>{ground ? 'Make the ground motion a sine' : 'Shake the ground'}</Button>
    </div>
  );
}

/** The size and the frequency of the scenario's own sine. Several loads are changed in the editor. */
export function ExcitationFields({ excitation }: { excitation: Excitation }) {
  const scenario = useScenario();
  const [at, ...others] = pathsOf(excitation);
  const [index] = excitation.loads;
  const load = scenario.loads?.[index];
  if (others.length > 0) return null;
  const groundUnit = scenario.ground?.quantity === 'displacement' ? unitsOf(scenario).length : 'g';
  const setScale = (scale: number) =>
    editScenario(({ loads, ground }) => Object.assign(loads?.[index] ?? ground ?? {}, { scale }));
  const frequency = {
    value: excitation.frequency,
    at: [...at, 'history', 'frequency'],
    rule: positive,
    onChange: setFrequency,
  };
  return (
    <Control id="excitation" name="Excitation">
      <div className="row">
        <LabelledNumber
          label={load ? `Force (${loadUnit(scenario, load)})` : `Ground (${groundUnit})`}
          value={(load ?? scenario.ground)?.scale ?? 1}
          at={[...at, 'scale']}
          onChange={setScale}
        />
        <LabelledNumber label="ω (rad/s)" factor={RADIANS} {...frequency} />
        <LabelledNumber label="f (Hz)" {...frequency} />
      </div>
    </Control>
  );
}
