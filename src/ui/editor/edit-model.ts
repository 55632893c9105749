import type { Runnable } from '../../examples/examples';
import type { Model } from '../../scenario/model-schema';
import { editStructure } from '../../state/store';

type OfKind<K> = Extract<Model, { kind: K }>;

/** Returns the function that edits the current model, which a form knows to be of this kind. */
export function modelEditor<K extends Model['kind']>(kind: K) {
  return (change: (model: OfKind<K>, scenario: Runnable) => unknown) =>
    editStructure(
      (scenario) => scenario.model.kind === kind && change(scenario.model as OfKind<K>, scenario),
    );
}
