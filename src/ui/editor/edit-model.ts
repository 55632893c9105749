import type { Runnable } from '../../scenario/examples/example';
import { updateMember } from '../../scenario/edits/member-edits';
import { linksOf } from '../../scenario/model';
import type { Link, Member, Model } from '../../scenario/schema/model-schema';
import { editStructure } from '../../state/store';

type OfKind<K> = Extract<Model, { kind: K }>;

/** Returns the function that edits the current model, which its caller knows to be of this kind. */
function modelEditor<K extends Model['kind']>(kind: K) {
  return (change: (model: OfKind<K>, scenario: Runnable & { model: OfKind<K> }) => unknown) =>
    editStructure(
      (scenario) =>
        scenario.model.kind === kind &&
        change(scenario.model as OfKind<K>, scenario as Runnable & { model: OfKind<K> }),
    );
}

export const editSprings = modelEditor('springs');
export const editFrame = modelEditor('frame');
export const editMatrices = modelEditor('matrices');

export const editMember = (index: number, change: Partial<Member>) =>
  editFrame((model) => updateMember(model, index, change));

export const editLink = (index: number, change: Partial<Link>) =>
  editStructure(({ model }) => Object.assign(linksOf(model)[index], change));
