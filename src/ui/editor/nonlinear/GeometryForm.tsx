import { setLarge } from '../../../scenario/edits/member-edits';
import { isLarge } from '../../../scenario/model';
import type { FrameModel } from '../../../scenario/schema/model-schema';
import { memberTypeOf } from '../../../engine/members/registry';
import { Check, LabelledSelect } from '../../controls/Fields';
import { editFrame } from '../edit-model';

const WEIGHTS = [
  ['none', 'None'],
  ['settled', 'Settled before the run'],
  ['sudden', 'Applied suddenly at t = 0'],
] as const;

export function GeometryForm({ model }: { model: FrameModel }) {
  const hasDividedBar = model.members.some(
    (member) => memberTypeOf(member).isWholeWhenLarge && (member.divisions ?? 1) > 1,
  );
  return (
    <>
      <Check value={isLarge(model)} onChange={(isOn) => editFrame((draft) => setLarge(draft, isOn))}>
        Large displacements
      </Check>
      {hasDividedBar && <p className="soft">Under large displacements each truss bar becomes one element.</p>}
      <LabelledSelect
        label="Self-weight"
        value={model.selfWeight ?? 'none'}
        options={WEIGHTS}
        onChange={(weight) =>
          editFrame((draft) => (draft.selfWeight = weight === 'none' ? undefined : weight))
        }
      />
      {model.selfWeight && !isLarge(model) && (
        <p className="soft">The weight gives P-Δ only under large displacements.</p>
      )}
    </>
  );
}
