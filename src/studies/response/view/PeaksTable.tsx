import { maxAbs, peakIndex } from '../../../math/linalg/vector';
import { formatNumber } from '../../../scenario/numbers';
import { CurveName } from '../../../ui/controls/Swatch';
import { dofUnits } from '../../../ui/dof-units';
import type { Response } from './response';
import { errorOf, seriesOf, valuesOf } from './series';
import { Row, Table } from '../../../ui/controls/Table';

const DIGITS = 5;

function DofPeaks({ response, dof, total }: { response: Response; dof: string; total: boolean }) {
  const units = dofUnits(response.scenario, dof);
  const acceleration = response.scenario.ground ? `${total ? 'total' : 'relative'} a` : 'a';
  const headings = [
    <>
      Peaks of <strong>{dof}</strong>
    </>,
    `|u| (${units.u})`,
    'at t (s)',
    `|v| (${units.v})`,
    `|${acceleration}| (${units.a})`,
    `|error| (${units.u})`,
  ];
  return (
    <Table aria-label={`Peaks of ${dof}`} headings={headings}>
      {seriesOf(response, dof).map((series, i) => {
        const { style, history, time, isReference, hasDiverged, run } = series;
        const name = <CurveName {...style} />;
        if (hasDiverged || run.failure)
          return (
            <Row key={i} name={name}>
              <td className="problem left" colSpan={headings.length - 1}>
                {hasDiverged
                  ? 'diverged'
                  : `did not converge after t = ${formatNumber(time[time.length - 1], DIGITS)} s`}
              </td>
            </Row>
          );
        const error = isReference ? undefined : errorOf(series, response, dof);
        const peaks = [
          maxAbs(history.u),
          time[peakIndex(history.u)],
          maxAbs(history.v),
          maxAbs(valuesOf(series, 'a', total)),
        ];
        const cells = [
          ...peaks.map((peak) => formatNumber(peak, DIGITS)),
          error ? formatNumber(maxAbs(error)) : '–',
        ];
        return <Row key={i} {...{ name, cells }} />;
      })}
    </Table>
  );
}

/** The most DOFs for which the page lists the peaks. */
const LISTED = 50;

export function PeaksTable({ response, total }: { response: Response; total: boolean }) {
  return (
    <div className="peaks scroll stack" tabIndex={0}>
      {response.watched.slice(0, LISTED).map((dof) => (
        <DofPeaks key={dof} {...{ response, dof, total }} />
      ))}
    </div>
  );
}
