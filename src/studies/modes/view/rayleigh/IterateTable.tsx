import { formatNumber } from '../../../../scenario/numbers';
import { Row, ScrollingTable } from '../../../../ui/controls/Table';
import type { RayleighResult } from '../../analysis/rayleigh';
import { CONVERGED } from './convergence-figure';

const number = (value: number | null) => (value === null ? '–' : formatNumber(value, 5));

export function IterateTable({ result: { iterates, exact } }: { result: RayleighResult }) {
  const dofs = Object.keys(exact.shape);
  const headings = [
    'Step',
    <span title="√(ψᵀKψ / ψᵀMψ)">ω (rad/s)</span>,
    'Error (%)',
    <>
      ψ<sup>T</sup>Kψ
    </>,
    <>
      ψ<sup>T</sup>Mψ
    </>,
    <span title="The last shape over the new deflection, at the DOF that is scaled to 1">ω² by ratio</span>,
    ...dofs,
  ];
  const entries = (shape: Record<string, number>) => dofs.map((dof) => formatNumber(shape[dof], 4));
  return (
    <ScrollingTable className="matrix-table" headings={headings}>
      {iterates.map(({ step, omega, error, generalizedStiffness, generalizedMass, ratio, shape }) => (
        <Row
          key={step}
          name={step === 0 ? 'Assumed' : step}
          cells={[
            formatNumber(omega, 6),
            error > CONVERGED ? formatNumber(100 * error, 3) : 0,
            ...[generalizedStiffness, generalizedMass, ratio].map(number),
            ...entries(shape),
          ]}
        />
      ))}
      <Row
        className="marked"
        name="Mode 1"
        cells={[formatNumber(exact.omega, 6), '', '', '', number(exact.omega ** 2), ...entries(exact.shape)]}
      />
    </ScrollingTable>
  );
}
