import { useMemo } from 'react';
import { peakWithin, type TimeWindow } from '../../../../engine/spectra/window';
import { formatNumber } from '../../../../scenario/numbers';
import { setViewPart, useViewPart } from '../../../../state/store';
import { ChartCard, Panel } from '../../../../ui/charts/ChartCard';
import { CurveName } from '../../../../ui/controls/Swatch';
import { Row, ScrollingTable } from '../../../../ui/controls/Table';
import { CsvButton } from '../../../../ui/export/CsvButton';
import { quantityLabels } from '../../../../ui/quantities/labels';
import { WindowFields } from '../../../../ui/quantities/WindowFields';
import type { PanelProps, Response } from '../response';
import { runsOf } from '../response-figures';
import { PROFILES, profileStoreys, type Profile } from './profile-names';
import { profileFigure } from './profiles';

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
      headings={['Largest size of', ...runs.map(({ style }) => <CurveName {...style} />)]}
    >
      {names.map((name) => (
        <Row
          key={name}
          name={labelOf(name).title}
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

function ProfileCard({ response, window, profile }: Props & { profile: Profile }) {
  const figure = useMemo(() => profileFigure(response, profile, window), [response, profile, window]);
  return <ChartCard id={`storey-${profile}`} title={PROFILES[profile]} figure={figure} />;
}

/** The peaks of the quantities, and a building's profiles. They take the place of the accuracy charts. */
export default function QuantityStrip({ response, isStale }: PanelProps) {
  const window = useViewPart('peakWindow');
  const isBuilding = !!response && profileStoreys(response.scenario.model).length > 0;
  const tools = (
    <>
      <WindowFields value={window} onChange={(change) => setViewPart('peakWindow', change)} />
      <CsvButton />
    </>
  );
  return (
    <div className={`panels ${isBuilding ? 'with-profiles' : ''} ${isStale ? 'stale' : ''}`}>
      <Panel id="quantity-peaks" title="Peaks" className="fitted" tools={tools}>
        {response && <Peaks {...{ response, window }} />}
      </Panel>
      {isBuilding &&
        (['drift', 'shear'] as const).map((profile) => (
          <ProfileCard key={profile} {...{ response, window, profile }} />
        ))}
    </div>
  );
}
