import type { StructureMotion } from '../analysis/soil-structure';
import { dofCount } from '../../../engine/soil/domain/mesh';
import { formatNumber, plural } from '../../../scenario/numbers';
import { BOUNDARIES, type Boundary } from '../../../scenario/schema/section-limits';
import { Panel } from '../../../ui/charts/ChartCard';
import type { Stroke } from '../../../ui/charts/figure';
import { Swatch } from '../../../ui/controls/Swatch';
import { inG } from '../../../ui/ground/amounts';
import { setViewPart } from '../../../state/store';
import { REFERENCE, SIDES, type Solved } from './solved';

type Motion = Pick<StructureMotion, 'peakAcceleration'> & Partial<StructureMotion>;

function Cells({ motion: { period, dampingRatio, peakAcceleration, peakDrift } }: { motion: Motion }) {
  const values =
    peakDrift === undefined
      ? [peakAcceleration]
      : [period, dampingRatio && 100 * dampingRatio, peakAcceleration];
  return values.map((value, i) => <td key={i}>{formatNumber(value ?? NaN)}</td>);
}

const Name = ({ color, dash, children }: Stroke & { children: string }) => (
  <span className="row">
    <Swatch color={color} dash={dash} />
    {children}
  </span>
);

export function Comparison({ solved, chosen }: { solved: Solved; chosen: Boundary }) {
  const { boundaries, fixedBase, freeField, column, mesh, frequencies, iterations } = solved;
  const headings = fixedBase ? ['Period (s)', 'Damping (%)', 'Peak (g)'] : ['Peak of the surface (g)'];
  const work = [
    plural(dofCount(mesh), 'DOF'),
    `${boundaries[chosen].solvedFrequencies.length} of ${plural(frequencies.length, 'frequency', 'frequencies')} solved`,
    ...(iterations.length > 0 ? [plural(iterations.length, 'iteration')] : []),
  ];
  return (
    <Panel className="section-comparison first" id="side-by-side" title="Side by side">
      <table className="table">
        <thead>
          <tr>
            <th>Model</th>
            {headings.map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {BOUNDARIES.map((boundary) => (
            <tr
              key={boundary}
              aria-current={boundary === chosen}
              onClick={() => setViewPart('section', { boundary })}
            >
              <th scope="row">
                <Name {...SIDES[boundary]}>{`${SIDES[boundary].name} sides`}</Name>
              </th>
              <Cells motion={boundaries[boundary].structure ?? boundaries[boundary].ground} />
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">
              <Name {...REFERENCE}>{fixedBase ? 'Fixed base' : 'The column'}</Name>
            </th>
            <Cells motion={fixedBase ?? column} />
          </tr>
        </tfoot>
      </table>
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
