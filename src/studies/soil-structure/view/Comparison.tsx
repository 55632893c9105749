import type { StructureMotion } from '../analysis/soil-structure';
import { dofCount } from '../../../engine/soil/domain/mesh';
import { formatNumber, plural } from '../../../scenario/numbers';
import { BOUNDARIES, type Boundary } from '../../../scenario/schema/section-limits';
import { Panel } from '../../../ui/charts/ChartCard';
import { CurveName } from '../../../ui/controls/Swatch';
import { inG } from '../../../ui/ground/amounts';
import { setViewPart } from '../../../state/store';
import { REFERENCE, SIDES, type Solved } from './solved';
import { Row, Table } from '../../../ui/controls/Table';

type Motion = Pick<StructureMotion, 'peakAcceleration'> & Partial<StructureMotion>;

function cellsOf({ period, dampingRatio, peakAcceleration, peakDrift }: Motion): string[] {
  const values =
    peakDrift === undefined
      ? [peakAcceleration]
      : [period, dampingRatio && 100 * dampingRatio, peakAcceleration];
  return values.map((value) => formatNumber(value ?? NaN));
}

export function Comparison({ solved, chosen }: { solved: Solved; chosen: Boundary }) {
  const { boundaries, fixedBase, freeField, column, mesh, frequencies, iterations } = solved;
  const headings = fixedBase ? ['Period (s)', 'Damping (%)', 'Peak (g)'] : ['Peak of the surface (g)'];
  const work = [
    plural(dofCount(mesh), 'DOF'),
    `${boundaries[chosen].solvedFrequencies.length} of ${plural(frequencies.length, 'frequency', 'frequencies')} solved`,
    ...(iterations.length > 0 ? [plural(iterations.length, 'iteration')] : []),
  ];
  return (
    <Panel className="section-comparison fitted" id="side-by-side" title="Side by side">
      <Table headings={['Model', ...headings]}>
        {BOUNDARIES.map((boundary) => (
          <Row
            key={boundary}
            aria-current={boundary === chosen}
            onClick={() => setViewPart('section', { boundary })}
            name={<CurveName {...SIDES[boundary]} name={`${SIDES[boundary].name} sides`} />}
            cells={cellsOf(boundaries[boundary].structure ?? boundaries[boundary].ground)}
          />
        ))}
        <Row
          name={<CurveName {...REFERENCE} name={fixedBase ? 'Fixed base' : 'The column'} />}
          cells={cellsOf(fixedBase ?? column)}
        />
      </Table>
      <p>{SIDES[chosen].meaning}</p>
      {fixedBase && (
        <p className="soft">
          The rock’s motion reaches the free surface at {inG(freeField.peakAcceleration)}, and the footing at{' '}
          {inG(boundaries[chosen].ground.peakAcceleration)}.
        </p>
      )}
      <p className="soft section-work">{work.join(' · ')}</p>
    </Panel>
  );
}
