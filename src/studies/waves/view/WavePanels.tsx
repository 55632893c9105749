import { useMemo } from 'react';
import { clamp, toDigits } from '../../../math/scalars';
import { formatNumber } from '../../../scenario/numbers';
import { setSettings } from '../../../state/study';
import { Chart } from '../../../ui/charts/Chart';
import { Panel } from '../../../ui/charts/ChartCard';
import { Legend } from '../../../ui/charts/Legend';
import { Segments } from '../../../ui/controls/Fields';
import { CurveName } from '../../../ui/controls/Swatch';
import { Row, ScrollingTable } from '../../../ui/controls/Table';
import { useViewField } from '../../../ui/view-fields';
import { COURANT_RANGE } from '../bar';
import { WAVES } from '../study';
import { amplitudeFigure, MESH_STYLE, phaseSpeedFigure, ringingFigure, type Shown } from './wave-figures';
import { wholePercent } from './wave-verdict';

const LEGEND = [MESH_STYLE];

const dragCourant = (courant: number) =>
  setSettings(WAVES, { courant: clamp(toDigits(courant, 2), ...COURANT_RANGE) });

function MeasureTable({ shown: { result, styles } }: { shown: Shown }) {
  const share = (ratio: number | null) => (ratio === null ? '–' : wholePercent(ratio));
  return (
    <ScrollingTable headings={['Method', 'Ringing', 'Overshoot', 'Front width', 'Courant limit']}>
      {result.runs.map(({ ringing, overshoot, frontWidth, criticalCourant }, i) => (
        <Row
          key={i}
          name={<CurveName {...styles[i]} />}
          cells={[
            share(ringing),
            share(overshoot),
            frontWidth ? `${frontWidth.toFixed(1)} h` : '–',
            criticalCourant === null ? 'none' : formatNumber(criticalCourant),
          ]}
        />
      ))}
    </ScrollingTable>
  );
}

export function RingingPanel({ shown }: { shown: Shown }) {
  const { value = 'chart', onChange } = useViewField('ringing');
  const figure = useMemo(() => ringingFigure(shown), [shown]);
  const tools = (
    <Segments
      label="Ringing as"
      {...{ value, onChange }}
      options={[
        ['chart', 'Chart'],
        ['table', 'Table'],
      ]}
    />
  );
  return (
    <Panel id="ringing" title="Ringing" tools={tools}>
      <p className="soft wave-hint">The heights of all the ripples, added up</p>
      {value === 'table' ? (
        <MeasureTable shown={shown} />
      ) : (
        <Chart label="Ringing against the Courant number" figure={figure} onDrag={dragCourant} />
      )}
    </Panel>
  );
}

export function DispersionPanel({ shown }: { shown: Shown }) {
  const { value = 'speed', onChange } = useViewField('dispersion');
  const isSpeed = value === 'speed';
  const figure = useMemo(() => (isSpeed ? phaseSpeedFigure : amplitudeFigure)(shown), [isSpeed, shown]);
  const tools = (
    <Segments
      label="Dispersion of"
      {...{ value, onChange }}
      options={[
        ['speed', 'Speed'],
        ['amplitude', 'Amplitude'],
      ]}
    />
  );
  return (
    <Panel id="dispersion" title={isSpeed ? 'Dispersion' : 'Dissipation'} tools={tools}>
      {isSpeed ? (
        <Legend entries={LEGEND} />
      ) : (
        <p className="soft wave-hint">What a wave keeps over its own length</p>
      )}
      <Chart label={`${figure.y.title} against the wavelength`} figure={figure} />
    </Panel>
  );
}
