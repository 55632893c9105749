import { Plus, X } from 'lucide-react';
import type { Runnable } from '../../scenario/examples/example';
import { isRotation } from '../../scenario/dofs';
import { nonNegative } from '../../scenario/schema/fields';
import type { FrameModel } from '../../scenario/schema/model-schema';
import { editScenario } from '../../state/store';
import { Button } from '../controls/Button';
import { LabelledNumber, LabelledSelect } from '../controls/Fields';
import { HistoryFields, startingHistory } from './HistoryFields';
import { HistoryPreview } from './HistoryPreview';
import { FormGroup } from './FormGroup';

type SupportMotion = NonNullable<Runnable['supportMotions']>[number];

const setMotions = (motions: SupportMotion[]) =>
  editScenario((draft) => (draft.supportMotions = motions.length > 0 ? motions : undefined));

export function SupportMotionForm({ scenario, model }: { scenario: Runnable; model: FrameModel }) {
  const { supportMotions: motions = [], ground, time } = scenario;
  const held = model.nodes.flatMap(({ id, fix = [] }) => fix.map((freedom) => `${id}.${freedom}`));
  const update = (i: number, change: Partial<SupportMotion>) =>
    setMotions(motions.with(i, { ...motions[i], ...change }));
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
      {motions.map(({ at, scale = 1, delay = 0, history }, i) => {
        const unit = isRotation(model, at) ? 'rad/s²' : 'g';
        return (
          <div key={i} className="form-item stack" role="group" aria-label={`Moving support ${i + 1}`}>
            <div className="row">
              <LabelledSelect
                label="Support"
                value={at}
                options={held}
                onChange={(next) => update(i, { at: next })}
              />
              <LabelledNumber
                label={`Acceleration (${unit})`}
                value={scale}
                onChange={(next) => update(i, { scale: next })}
              />
              <LabelledNumber
                label="Delay (s)"
                value={delay}
                rule={nonNegative}
                onChange={(next) => update(i, { delay: next })}
              />
              <Button
                look="quiet"
                icon={X}
                label={`Remove moving support ${i + 1}`}
                onClick={() => setMotions(motions.toSpliced(i, 1))}
              />
            </div>
            <HistoryFields
              history={history}
              duration={time.duration}
              onChange={(next) => update(i, { history: next })}
            />
            {ground && (
              <Button
                className="start"
                onClick={() => update(i, { history: ground.history, scale: ground.scale })}
              >
                Copy the ground motion
              </Button>
            )}
            <HistoryPreview
              history={history}
              scale={scale}
              delay={delay}
              unit={unit}
              duration={time.duration}
            />
          </div>
        );
      })}
      <Button className="start" icon={Plus} disabled={held.length === 0} onClick={add}>
        Move a support
      </Button>
    </FormGroup>
  );
}
