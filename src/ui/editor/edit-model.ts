import type { Runnable } from '../../scenario/examples/shorthand';
import { applyEdit } from '../../scenario/edits/apply-edit';
import { updateLink } from '../../scenario/edits/edits';
import { updateMember } from '../../scenario/edits/member-edits';
import type { Link, Member, Model } from '../../scenario/schema/model-schema';
import { showNotices } from '../../state/notices';
import { updateScenario } from '../../state/store';
import { problemOfEdit } from '../controls/commit-number';

type OfKind<K> = Extract<Model, { kind: K }>;

/** Edits a draft of the model or of what acts on it. An edit that breaks a limit is not made, and a notice says why. */
export function editParts(change: (draft: Runnable) => unknown): void {
  const problem = problemOfEdit(() => updateScenario((scenario) => applyEdit(scenario, change)));
  if (problem) showNotices({ tone: 'error', text: `Nothing was changed. ${problem}` });
}

/** Returns the function that edits the current model, which its caller knows to be of this kind. */
function modelEditor<K extends Model['kind']>(kind: K) {
  return (change: (model: OfKind<K>, scenario: Runnable & { model: OfKind<K> }) => unknown) =>
    editParts(
      (scenario) =>
        scenario.model.kind === kind &&
        change(scenario.model as OfKind<K>, scenario as Runnable & { model: OfKind<K> }),
    );
}

export const editSprings = modelEditor('springs');
export const editFrame = modelEditor('frame');
export const editMatrices = modelEditor('matrices');

export const editMember = (index: number, change: Partial<Member>) =>
  editFrame((_, scenario) => updateMember(scenario, index, change));

export const editLink = (index: number, change: Partial<Link>) =>
  editParts((scenario) => updateLink(scenario, index, change));
