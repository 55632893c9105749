import { useMemo } from 'react';
import { peakWithin, type TimeWindow } from '../../../../engine/spectra/window';
import { formatNumber } from '../../../../scenario/numbers';
import { setViewPart, useViewPart } from '../../../../state/store';
import { ChartCard, Panel } from '../../../../ui/charts/ChartCard';
import { CurveName } from '../../../../ui/controls/Swatch';
import { Row, ScrollingTable } from '../../../../ui/controls/Table';
import { quantityLabels } from '../../../../ui/quantities/labels';
import { WindowFields } from '../../../../ui/quantities/WindowFields';
import type { PanelProps, Response } from '../response';
import { runsOf } from '../response-figures';
import { PROFILES, profileStoreys, type Profile } from './profile-names';
import { profileFigure } from './profiles';
import { Segments } from '../../../../ui/controls/Fields';
import { useViewField } from '../../../../ui/view-fields';
import { chartQuantity } from '../../../../state/quantities';
import { Strip } from '../../../../ui/layout/parts';
import { QUANTITIES } from '../strips';
import { useReading } from '../../../../ui/layout/readings';

const DIGITS = 5;

/** The most quantities for which the page lists the peaks. */
const LISTED = 300;

interface Props {
  response: Response;
  window: TimeWindow;
}

function Peaks({ response, window }: Props) {
  const runs = runsOf(response);
  const labelOf = useMemo(() => quantityLabels(response.scenario), [response]);
  const names = response.scenario.quantities?.slice(0, LISTED) ?? [];
  return (
    <ScrollingTable
      className="quantity-peaks"
      headings={['Quantity', ...runs.map(({ style }) => <CurveName {...style} />)]}
    >
      {names.map((name, i) => (
        <Row
          key={name}
          aria-current={i === 0}
          onClick={() => chartQuantity(name)}
          name={<button>{labelOf(name).title}</button>}
          cells={runs.map(({ run: { time, quantities, status } }) => {
            const peak = quantities && peakWithin(time, quantities[name], window);
            if (status !== 'ok') return status === 'diverged' ? 'diverged' : 'stopped';
            return peak ? (
              <span title={`At t = ${formatNumber(peak.time, DIGITS)} s`}>
                {formatNumber(peak.size, DIGITS)}
              </span>
            ) : (
              '–'
            );
          })}
        />
      ))}
    </ScrollingTable>
  );
}

const PROFILE_OPTIONS = Object.entries(PROFILES) as [Profile, string][];

function ProfileCard({ response, window }: Props) {
  const profile = useViewField('profile');
  const figure = useMemo(
    () => profileFigure(response, profile.value, window),
    [response, profile.value, window],
  );
  const tools = <Segments label="Profile" options={PROFILE_OPTIONS} {...profile} />;
  return <ChartCard id="storeys" title="Storeys" {...{ figure, tools }} />;
}

/** The peaks of the quantities, and a building's profiles. They take the place of the accuracy charts. */
export default function QuantityStrip({ response, isStale }: PanelProps) {
  const window = useViewPart('peakWindow');
  const isBuilding = !!response && profileStoreys(response.scenario.model).length > 0;
  const showsPeaks = useReading('peaks');
  if (!showsPeaks && !isBuilding) return null;
  const tools = <WindowFields value={window} onChange={(change) => setViewPart('peakWindow', change)} />;
  return (
    <Strip
      {...QUANTITIES}
      className={`${isBuilding && showsPeaks ? 'with-profiles' : ''} ${isStale ? 'stale' : ''}`}
    >
      {showsPeaks && (
        <Panel id="quantity-peaks" title="Peaks" className="fitted" tools={tools}>
          {response && <Peaks {...{ response, window }} />}
        </Panel>
      )}
      {isBuilding && <ProfileCard {...{ response, window }} />}
    </Strip>
  );
}
