import { FREEDOMS } from '../../../engine/structure/assembly';
import { analyser } from '../../../model/analyser';
import { fieldsOf, fromColumns, type Column } from '../../../scenario/files/table';

export default {
  modes: analyser(
    async () => (await import('./modes')).analyseModes,
    ({ modes }) =>
      fromColumns([
        ...fieldsOf(modes, 'mode', 'omega', 'frequency', 'period'),
        ...(['effectiveMass', 'participation', 'cumulativeMass'] as const).flatMap((key) =>
          FREEDOMS.map((freedom): Column => [`${key} ${freedom}`, modes.map((mode) => mode[key][freedom])]),
        ),
        ...fieldsOf(modes, 'generalizedMass', 'generalizedStiffness', 'orthogonalityLoss', 'errorMeasure'),
      ]),
  ),
};
