import { partsOf } from '../../scenario/model';
import { editScenario, useStore } from '../../state/store';
import { Button } from '../controls/Button';
import { Check } from '../controls/Fields';
import { Flyout } from '../controls/Popups';

const LISTED = 90;

/** Marks the links or members that the implicit–explicit method treats explicitly. */
export function ExplicitParts() {
  const model = useStore(({ scenario }) => scenario.model);
  const parts = partsOf(model);
  const noun = model.kind === 'frame' ? 'members' : 'links';
  const mark = (isChosen: (index: number) => boolean, explicit: boolean) =>
    editScenario((draft) =>
      partsOf(draft.model).forEach((part, i) => isChosen(i) && (part.explicit = explicit || undefined)),
    );
  const trigger = (
    <Button
      className="wide"
      disabled={parts.length === 0}
    >{`Explicit: ${parts.filter(({ explicit }) => explicit).length} of ${parts.length} ${noun}…`}</Button>
  );
  return (
    <Flyout label={`Explicit ${noun}`} trigger={trigger}>
      <p className="soft">Mark the soft {noun} as explicit, and leave the stiff ones implicit.</p>
      <div className="check-grid">
        {parts.slice(0, LISTED).map(({ from, to, explicit = false }, i) => (
          <Check key={i} value={explicit} onChange={(isOn) => mark((index) => index === i, isOn)}>
            {from}–{to}
          </Check>
        ))}
      </div>
      <div className="row">
        <Button onClick={() => mark(() => true, true)}>All</Button>
        <Button onClick={() => mark(() => true, false)}>None</Button>
      </div>
    </Flyout>
  );
}
