import { formatNumber } from '../../../../scenario/numbers';
import type { Units } from '../../../../scenario/units';
import { Panel } from '../../../../ui/charts/ChartCard';
import { Row, ScrollingTable } from '../../../../ui/controls/Table';
import type { BucklingResult } from '../../analysis/buckling';

const LISTED = 50;

export function MemberTable({ members, units }: { members: BucklingResult['members']; units: Units }) {
  const headings = [
    'Member',
    `N under the loads (${units.force})`,
    `N at λ₁ (${units.force})`,
    <span title="π √(EI / |N|) at λ₁">Effective length ({units.length})</span>,
    <span title="The effective length over the member’s own">Factor K</span>,
  ];
  const hint = members.length > LISTED && `The ${LISTED} most compressed of ${members.length}`;
  return (
    <Panel className="fitted" id="compressed-members" title="Members in compression" hint={hint}>
      <ScrollingTable headings={headings}>
        {members
          .slice(0, LISTED)
          .map(({ name, axialForce, criticalForce, effectiveLength, effectiveLengthFactor }) => (
            <Row
              key={name}
              name={name}
              cells={[axialForce, criticalForce, effectiveLength, effectiveLengthFactor].map((value, i) =>
                value === null ? '–' : formatNumber(value, i < 2 ? 5 : 4),
              )}
            />
          ))}
      </ScrollingTable>
    </Panel>
  );
}
