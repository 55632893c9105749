import { InputError } from '../../math/errors';
import { plural } from '../numbers';
import { LIMITS } from '../schema/limits';
import { editWithExpressions } from './carried-expressions';
import { mendWatch } from './edits';
import { mendReferences, type WithModel } from './references';

/** The scenario after `change` has edited a draft of it, with its expressions and references whole. */
export function applyEdit<S extends WithModel>(scenario: S, change: (draft: S) => unknown): S {
  const edited = editWithExpressions(scenario, (draft) => {
    change(draft);
    mendReferences(draft);
    mendWatch(draft);
  });
  if ([edited.loads, edited.initial?.static?.loads].some((loads = []) => loads.length > LIMITS.loads))
    throw new InputError(`A scenario may have up to ${plural(LIMITS.loads, 'load')}.`);
  return edited;
}
