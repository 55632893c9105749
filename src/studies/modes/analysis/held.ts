import { InputError } from '../../../math/errors';
import { roundOffCause } from '../../../model/model-checks';
import type { Subject } from './subject';

/** Why K has no inverse, if it has none. `consequence` follows "so". */
export function whySingular(subject: Subject, consequence: string): string | undefined {
  const { loose, isSingular } = subject.conditioning();
  if (!isSingular) return undefined;
  return loose.length > 0
    ? `The model is a mechanism: ${subject.structure.dofs[loose[0]]} can move without straining anything, so ${consequence}. Add a support or a member.`
    : `Round-off has made K singular, so ${consequence}. ${roundOffCause(subject)}`;
}

export function requireHeld(subject: Subject, consequence: string): void {
  const reason = whySingular(subject, consequence);
  if (reason) throw new InputError(reason, 'model');
}
