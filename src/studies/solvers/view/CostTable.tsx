import type { SolverCurve } from '../analysis/solver-scaling';
import { SOLVER_NAMES } from '../../../math/solvers/solver-kinds';
import { CurveName } from '../../../ui/controls/Swatch';
import { MEASURES, THEORY } from './cost-figures';
import { SOLVER_STROKES } from './solver-style';
import { Row, ScrollingTable } from '../../../ui/controls/Table';

export function CostTable({ solvers }: { solvers: SolverCurve[] }) {
  return (
    <ScrollingTable
      className="costs"
      aria-label="Table of costs"
      headings={['Solver', ...MEASURES.flatMap(({ title }) => [`${title} ○`, 'Slope (theory)'])]}
    >
      {solvers.map(({ solver, slopes, own }) => (
        <Row
          key={solver}
          name={<CurveName name={SOLVER_NAMES[solver]} {...SOLVER_STROKES[solver]} />}
          cells={MEASURES.flatMap(({ key, format }) => [
            own ? format(own[key]) : <span className="soft">not timed</span>,
            <>
              {slopes?.[key].toFixed(1) ?? '–'} <span className="soft theory">({THEORY[solver][key]})</span>
            </>,
          ])}
        />
      ))}
    </ScrollingTable>
  );
}
