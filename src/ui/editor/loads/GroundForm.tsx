import type { Runnable } from '../../../scenario/examples/shorthand';
import { dropStarters, STARTER_PULSE } from '../../../scenario/edits/starters';
import { startingHistory } from '../../../scenario/history';
import { LabelledSelect } from '../../controls/Fields';
import { GroundRecordButtons } from '../../records/RecordButtons';
import { editParts } from '../edit-model';
import { AddButton, FormGroup, RemoveButton } from '../FormGroup';
import { MotionFields, USUAL_MOTION } from './MotionFields';

type Ground = NonNullable<Runnable['ground']>;

/** A record keeps its name when it is only scaled or turned. Any change makes the starter pulse the user's own. */
function update(change: Partial<Ground>): void {
  editParts(({ ground }) => {
    if (!ground) return;
    if (change.history || change.quantity || ground.label === STARTER_PULSE) delete ground.label;
    Object.assign(ground, change);
  });
}

export function GroundForm({ scenario }: { scenario: Runnable }) {
  const { model, ground, time } = scenario;
  const add = () =>
    editParts((draft) => {
      dropStarters(draft);
      draft.ground = { scale: USUAL_MOTION.acceleration, history: startingHistory('sine', time.duration) };
    });
  return (
    <FormGroup title="Ground motion">
      {ground && (
        <div className="form-item stack" role="group" aria-label="Ground motion">
          <div className="row item-heading">
            <h3 className="grow truncate">{ground.label ?? 'All supports together'}</h3>
            <RemoveButton
              label="Remove the ground motion"
              onClick={() => editParts((draft) => (draft.ground = undefined))}
            />
          </div>
          <MotionFields scenario={scenario} motion={ground} at={['ground']} onChange={update}>
            {(model.kind === 'frame' || ground.direction === 'y') && (
              <LabelledSelect
                label="Direction"
                value={ground.direction ?? 'x'}
                options={['x', 'y']}
                onChange={(direction) => update({ direction })}
              />
            )}
          </MotionFields>
        </div>
      )}
      <div className="row wrap">
        {!ground && <AddButton onClick={add}>Add ground motion</AddButton>}
        <GroundRecordButtons />
      </div>
    </FormGroup>
  );
}
