import { analyser } from '../../../model/analyser';
import { fieldsOf, fromColumns, type Column } from '../../../scenario/files/table';

export default {
  'mass-scaling': analyser(
    async () => (await import('./mass-scaling')).analyseMassScaling,
    ({ criticalStep, scaledCriticalStep, addedMass, modes, parts, response, reference }) => {
      const series = (name: string, { time, dofs }: Pick<typeof response, 'time' | 'dofs'>) => [
        [`${name}: time`, time] satisfies Column,
        ...Object.entries(dofs).map(([dof, u]): Column => [`${name}: ${dof}`, u]),
      ];
      return fromColumns([
        ...fieldsOf(
          [{ criticalStep, scaledCriticalStep, addedMass }],
          'criticalStep',
          'scaledCriticalStep',
          'addedMass',
        ),
        ...fieldsOf(modes, 'mode', 'omega', 'scaledOmega'),
        ...fieldsOf(parts, 'part', 'addedShare'),
        ...series('scaled', response),
        ...series('true', reference),
      ]);
    },
  ),
};
