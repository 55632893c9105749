import { editWithExpressions } from './carried-expressions';
import { mendWatch } from '../dofs';
import { checkLoadCount } from './load-edits';
import { mendReferences, type WithModel } from './references';

/** The scenario after `change` has edited a draft of it, with its expressions and references whole. */
export function applyEdit<S extends WithModel>(scenario: S, change: (draft: S) => unknown): S {
  const edited = editWithExpressions(scenario, (draft) => {
    change(draft);
    mendReferences(draft);
    mendWatch(draft);
  });
  checkLoadCount(edited);
  return edited;
}
