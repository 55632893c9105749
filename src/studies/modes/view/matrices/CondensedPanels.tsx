import type { Runnable } from '../../../../scenario/examples/shorthand';
import { formatNumber } from '../../../../scenario/numbers';
import { Panel } from '../../../../ui/charts/ChartCard';
import { Row, ScrollingTable } from '../../../../ui/controls/Table';
import type { Condensed } from '../../analysis/condensed';
import { MatrixPanel } from './MatrixPanel';

interface Props {
  scenario: Runnable;
  condensed: Condensed;
}

const period = (value: number | null) => (value === null ? '–' : formatNumber(value, 5));

export function StiffnessAndFlexibility({ scenario, condensed: { dofs, stiffness, flexibility } }: Props) {
  return (
    <div className="panels">
      <MatrixPanel
        id="condensed-stiffness"
        isMain
        title="Condensed stiffness"
        quantity="K"
        {...{ scenario, dofs }}
        entry={(i, j) => stiffness[i][j]}
      />
      {flexibility && (
        <MatrixPanel
          id="flexibility"
          title="Flexibility"
          quantity="flexibility"
          {...{ scenario, dofs }}
          entry={(i, j) => flexibility[i][j]}
        />
      )}
    </div>
  );
}

export function MassAndPeriods({ scenario, condensed: { dofs, mass, modes, isExact } }: Props) {
  return (
    <>
      <MatrixPanel
        id="condensed-mass"
        title="Condensed mass"
        quantity="M"
        {...{ scenario, dofs }}
        entry={(i, j) => mass[i][j]}
      />
      <Panel className="fitted" id="periods" title="Periods">
        {modes.length === 0 ? (
          <p className="soft">No mass moves with the kept DOFs.</p>
        ) : (
          <ScrollingTable
            className="matrix-table"
            headings={['Mode', 'ω (rad/s)', 'T (s)', ...(isExact ? [] : ['Whole model’s T (s)'])]}
          >
            {modes.map((mode) => (
              <Row
                key={mode.mode}
                name={mode.mode}
                cells={[
                  formatNumber(mode.omega, 5),
                  period(mode.period),
                  ...(isExact ? [] : [period(mode.wholePeriod)]),
                ]}
              />
            ))}
          </ScrollingTable>
        )}
      </Panel>
    </>
  );
}
