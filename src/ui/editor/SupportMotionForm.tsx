import type { Runnable } from '../../scenario/examples/example';
import { isRotation } from '../../scenario/dofs';
import { nonNegative } from '../../scenario/schema/fields';
import type { FrameModel } from '../../scenario/schema/model-schema';
import { editScenario } from '../../state/store';
import { bindTo } from '../bind';
import { Button } from '../controls/Button';
import { LabelledNumber, LabelledSelect } from '../controls/Fields';
import { HistoryFields } from './HistoryFields';
import { HistoryPreview } from './HistoryPreview';
import { AddButton, FormGroup, RemoveButton } from './FormGroup';
import { startingHistory } from '../../scenario/history';

type SupportMotion = NonNullable<Runnable['supportMotions']>[number];

const setMotions = (motions: SupportMotion[]) =>
  editScenario((draft) => (draft.supportMotions = motions.length > 0 ? motions : undefined));

export function SupportMotionForm({ scenario, model }: { scenario: Runnable; model: FrameModel }) {
  const { supportMotions: motions = [], ground, time } = scenario;
  const held = model.nodes.flatMap(({ id, fix = [] }) => fix.map((freedom) => `${id}.${freedom}`));

  const add = () =>
    setMotions([
      ...motions,
      {
        scale: 0.1,
        history: startingHistory('samples', time.duration),
        ...motions.at(-1),
        at: held.find((at) => motions.every((other) => other.at !== at)) ?? held[0],
      },
    ]);

  return (
    <FormGroup title="Moving supports">
      {motions.map((motion, i) => {
        const update = (change: Partial<SupportMotion>) =>
          setMotions(motions.with(i, { ...motion, ...change }));
        const bind = bindTo(motion, update, ['supportMotions', i]);
        const unit = isRotation(model, motion.at) ? 'rad/s²' : 'g';
        const remove = () => setMotions(motions.toSpliced(i, 1));
        return (
          <div key={i} className="form-item stack" role="group" aria-label={`Moving support ${i + 1}`}>
            <div className="row">
              <LabelledSelect label="Support" options={held} {...bind('at')} />
              <LabelledNumber label={`Acceleration (${unit})`} {...bind('scale', 1)} />
              <LabelledNumber label="Delay (s)" rule={nonNegative} {...bind('delay', 0)} />
              <RemoveButton label={`Remove moving support ${i + 1}`} onClick={remove} />
            </div>
            <HistoryFields duration={time.duration} {...bind('history')} />
            {ground && (
              <Button
                className="start"
                onClick={() => update({ history: ground.history, scale: ground.scale })}
              >
                Copy the ground motion
              </Button>
            )}
            <HistoryPreview {...motion} unit={unit} duration={time.duration} />
          </div>
        );
      })}
      <AddButton disabled={held.length === 0} onClick={add}>
        Move a support
      </AddButton>
    </FormGroup>
  );
}
