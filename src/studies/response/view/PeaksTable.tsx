import { formatNumber } from '../../../scenario/numbers';
import { CurveName } from '../../../ui/controls/Swatch';
import { dofUnits } from '../../../ui/dof-units';
import type { Response } from './response';
import { errorOf, seriesOf, valuesOf } from './series';
import { Row, Table } from '../../../ui/controls/Table';
import { peakWithin } from '../../../engine/spectra/window';
import { setViewPart, useViewPart } from '../../../state/store';
import { WindowFields } from '../../../ui/quantities/WindowFields';

const DIGITS = 5;

function DofPeaks({ response, dof, total }: { response: Response; dof: string; total: boolean }) {
  const window = useViewPart('peakWindow');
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
                  : `${run.adaptive ? 'stopped' : 'did not converge'} after t = ${formatNumber(time[time.length - 1], DIGITS)} s`}
              </td>
            </Row>
          );
        const error = isReference ? undefined : errorOf(series, response, dof);
        const [u, v, a, worst] = [history.u, history.v, valuesOf(series, 'a', total), error].map(
          (values) => values && peakWithin(time, values, window),
        );
        const cells = [
          ...[u?.size, u?.time, v?.size, a?.size].map((peak) => formatNumber(peak ?? NaN, DIGITS)),
          formatNumber(worst?.size ?? NaN),
        ];
        return <Row key={i} {...{ name, cells }} />;
      })}
    </Table>
  );
}

/** The most DOFs for which the page lists the peaks. */
const LISTED = 50;

export function PeaksTable({ response, total }: { response: Response; total: boolean }) {
  const window = useViewPart('peakWindow');
  return (
    <div className="peaks scroll stack" tabIndex={0}>
      {response.watched.slice(0, LISTED).map((dof) => (
        <DofPeaks key={dof} {...{ response, dof, total }} />
      ))}
      <div className="row peak-window">
        <span className="soft">Take the peaks</span>
        <WindowFields value={window} onChange={(change) => setViewPart('peakWindow', change)} />
      </div>
    </div>
  );
}
