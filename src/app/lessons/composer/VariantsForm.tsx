import { symbolOf } from '../../../math/expression/greek';
import { toDigits } from '../../../math/scalars';
import type { Lesson, Range } from '../../../lessons/lesson';
import { usualStep } from '../../../lessons/variants';
import { formatNumber } from '../../../scenario/numbers';
import { expressionAt, valuePath } from '../../../scenario/parameters/expressions';
import { bindTo } from '../../../ui/bind';
import { LabelledNumber } from '../../../ui/controls/Fields';
import { Menu } from '../../../ui/controls/Popups';
import { AddButton, FormGroup, RemoveButton } from '../../../ui/editor/FormGroup';
import { OptionalNumber } from '../../../ui/OptionalNumber';
import { editDraft } from './lesson-draft';

/** A range around each parameter that is a plain number, and has none yet. */
function offersOf({ steps, variants }: Lesson): Range[] {
  const ranges = steps.flatMap(({ screen: { scenario } }) =>
    (scenario.parameters ?? []).flatMap(({ id, value }, i) => {
      const [low, high] = [0.5 * value, 1.5 * value || 1]
        .map((end) => toDigits(end, 2))
        .sort((a, b) => a - b);
      return expressionAt(scenario, valuePath(i)) === undefined ? { id, min: low, max: high } : [];
    }),
  );
  return ranges.filter(({ id }, i) => ![...variants, ...ranges.slice(0, i)].some((other) => other.id === id));
}

export function VariantsForm({ lesson }: { lesson: Lesson }) {
  const items = offersOf(lesson).map((range) => ({
    text: symbolOf(range.id),
    onSelect: () => editDraft(({ variants }) => variants.push(range)),
  }));
  return (
    <FormGroup title="Variants" open={lesson.variants.length > 0}>
      <p className="soft">
        Each student’s ID draws a value from each range. To make a parameter, type k = 40 into any field of
        the model, and put the screen in the step again.
      </p>
      {lesson.variants.map((range, i) => {
        const field = bindTo(range, (change) =>
          editDraft(({ variants }) => Object.assign(variants[i], change)),
        );
        const isSound = range.min < range.max;
        return (
          <div key={range.id} className="stack" role="group" aria-label={`Range of ${range.id}`}>
            <div className="row range">
              <strong className="truncate">{symbolOf(range.id)}</strong>
              <LabelledNumber label="From" {...field('min')} />
              <LabelledNumber label="To" {...field('max')} />
              <OptionalNumber
                label="In steps of"
                placeholder={isSound ? formatNumber(usualStep(range)) : ''}
                {...field('step')}
              />
              <RemoveButton
                label={`Remove the range of ${range.id}`}
                onClick={() => editDraft(({ variants }) => variants.splice(i, 1))}
              />
            </div>
            {!isSound && <p className="problem">The range must end above its start.</p>}
          </div>
        );
      })}
      {items.length > 0 && <Menu trigger={<AddButton>Vary a parameter</AddButton>} groups={[{ items }]} />}
    </FormGroup>
  );
}
