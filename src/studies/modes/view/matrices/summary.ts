import { present } from '../../../../math/lists';
import { plural } from '../../../../scenario/numbers';
import type { Condensed } from '../../analysis/condensed';
import type { MatricesResult } from '../../analysis/matrices';

function ofCondensed({ dofs, flexibility, isExact, modes }: Condensed, total: number) {
  const isWhole = dofs.length === total;
  return present(
    isWhole
      ? 'Every DOF is kept, so nothing is condensed.'
      : `${dofs.length} of ${plural(total, 'DOF')} ${dofs.length === 1 ? 'is' : 'are'} kept.`,
    !!flexibility && 'The flexibility is the inverse of this stiffness.',
    !isWhole &&
      modes.length > 0 &&
      (isExact
        ? 'The periods are those of the whole model.'
        : 'Some of the other DOFs have mass, so the periods are too short (Guyan’s reduction).'),
  );
}

function ofAssembled({ dofs, assembled, element }: MatricesResult) {
  return present(
    `${assembled?.matrix} has ${plural(dofs.length, 'row')}.`,
    element &&
      (element.assembled.dofs.length > 0
        ? `The marked entries are those to which ${element.name} adds.`
        : `${element.name} adds nothing to it.`),
    !!element?.held.length && `What belongs to ${element.held.join(', ')} goes to the supports.`,
    element?.isRigid &&
      assembled?.matrix === 'K' &&
      'It is rigid, so constraints replace the stiffness that is 0 here.',
    assembled?.hasModalDamping && 'Modal damping fills C, and belongs to no element.',
  );
}

export function summary(result: MatricesResult): string {
  const { condensed, dofs, warnings } = result;
  return [...(condensed ? ofCondensed(condensed, dofs.length) : ofAssembled(result)), ...warnings].join(' ');
}
