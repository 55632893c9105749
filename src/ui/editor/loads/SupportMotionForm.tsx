import type { Runnable } from '../../../scenario/examples/shorthand';
import { isRotation } from '../../../scenario/dofs';
import { dropStarters } from '../../../scenario/edits/starters';
import { startingHistory } from '../../../scenario/history';
import { nonNegative } from '../../../scenario/schema/fields';
import { LIMITS } from '../../../scenario/schema/limits';
import type { FrameModel } from '../../../scenario/schema/model-schema';
import { bindTo } from '../../bind';
import { Button } from '../../controls/Button';
import { LabelledNumber, LabelledSelect } from '../../controls/Fields';
import { editParts } from '../edit-model';
import { AddButton, FormGroup, RemoveButton } from '../FormGroup';
import { MotionFields, USUAL_MOTION } from './MotionFields';

type SupportMotion = NonNullable<Runnable['supportMotions']>[number];

function editMotions(change: (motions: SupportMotion[], draft: Runnable) => unknown): void {
  editParts((draft) => {
    change((draft.supportMotions ??= []), draft);
    if (draft.supportMotions.length === 0) delete draft.supportMotions;
  });
}

function copyGround(index: number): void {
  editMotions((motions, { ground }) => {
    if (!ground) return;
    const { quantity, scale, history } = ground;
    Object.assign(motions[index], { quantity, scale, history });
  });
}

export function SupportMotionForm({ scenario, model }: { scenario: Runnable; model: FrameModel }) {
  const { supportMotions = [], ground, time } = scenario;
  const held = model.nodes.flatMap(({ id, fix = [] }) => fix.map((freedom) => `${id}.${freedom}`));

  const add = () =>
    editMotions((motions, draft) => {
      dropStarters(draft);
      const unmoved = held.filter((at) => motions.every((other) => other.at !== at));
      motions.push({
        scale: USUAL_MOTION.acceleration,
        history: startingHistory('half-sine', time.duration),
        ...motions.at(-1),
        at: unmoved.find((at) => at.endsWith('.y')) ?? unmoved.at(0) ?? held[0],
      });
    });

  return (
    <FormGroup title="Moving supports">
      {supportMotions.map((motion, i) => {
        const update = (change: Partial<SupportMotion>) =>
          editMotions((motions) => Object.assign(motions[i], change));
        const at = ['supportMotions', i];
        const bind = bindTo(motion, update, at);
        return (
          <div key={i} className="form-item stack" role="group" aria-label={`Moving support ${i + 1}`}>
            <div className="row">
              <LabelledSelect label="Support" options={held} {...bind('at')} />
              <LabelledNumber label="Delay (s)" rule={nonNegative} {...bind('delay', 0)} />
              <RemoveButton
                label={`Remove moving support ${i + 1}`}
                onClick={() => editMotions((motions) => motions.splice(i, 1))}
              />
            </div>
            <MotionFields
              {...{ scenario, motion, at }}
              turns={isRotation(model, motion.at)}
              onChange={update}
            />
            {ground && (
              <Button className="start" onClick={() => copyGround(i)}>
                Copy the ground motion
              </Button>
            )}
          </div>
        );
      })}
      <AddButton disabled={held.length === 0 || supportMotions.length >= LIMITS.loads} onClick={add}>
        Move a support
      </AddButton>
    </FormGroup>
  );
}
