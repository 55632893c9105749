import { analyser } from '../../../model/analyser';
import { columnsOf, fieldsOf, fromColumns, type Column } from '../../../scenario/files/table';
import { COMPONENTS } from '../components';

export default {
  'static-path': analyser(
    async () => (await import('./static-path')).analyseStaticPath,
    ({ loadFactor, dofs, quantities = {}, stable, iterations }) =>
      fromColumns([
        ['loadFactor', loadFactor],
        ...Object.entries(dofs).flatMap(([dof, series]) => columnsOf(dof, series)),
        ...Object.entries(quantities),
        ['stable', stable.map(Number)],
        ['iterations', iterations],
      ]),
  ),
  relaxation: analyser(
    async () => (await import('./relaxation')).analyseRelaxation,
    ({ step, dofs, imbalance }) =>
      fromColumns([
        ['step', step],
        ...Object.entries(dofs).flatMap(([dof, { u, static: answer }]) =>
          columnsOf(dof, { u, static: u.map(() => answer) }),
        ),
        ['imbalance', imbalance],
      ]),
  ),
  element: analyser(
    async () => (await import('./element')).analyseElement,
    ({ path }) =>
      fromColumns([
        ...fieldsOf(path, 'progress'),
        ...(['small', 'green', 'integrated', 'cauchy', 'piola', 'jaumann'] as const).flatMap((measure) =>
          COMPONENTS.map(([name, i]): Column => [
            `${measure} ${name}`,
            path.map((point) => point[measure][i]),
          ]),
        ),
      ]),
  ),
};
