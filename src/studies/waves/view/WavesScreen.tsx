import { useMemo } from 'react';
import { clamp, toDigits } from '../../../math/scalars';
import { formatNumber } from '../../../scenario/numbers';
import { useClock } from '../../../state/playback';
import { useFocus, useStore } from '../../../state/store';
import { setSettings, useSettings } from '../../../state/study';
import { useAnalysis } from '../../../state/workers/channel';
import { Chart } from '../../../ui/charts/Chart';
import { ChartCard, Panel } from '../../../ui/charts/ChartCard';
import { Legend } from '../../../ui/charts/Legend';
import { Button } from '../../../ui/controls/Button';
import { SpeedSelect } from '../../../ui/controls/SpeedSelect';
import { CurveName } from '../../../ui/controls/Swatch';
import { Row, ScrollingTable } from '../../../ui/controls/Table';
import { MotionTransport } from '../../../ui/ground/MotionTransport';
import { useMotionTime } from '../../../ui/ground/use-motion-time';
import { Banner } from '../../../ui/layout/Banner';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import { StudyFrame } from '../../../ui/layout/StudyFrame';
import { EXACT_STYLE, methodStyles } from '../../../ui/method-style';
import { barSettings } from '../bar';
import { WAVES, waves } from '../study';
import { WaveControls } from './WaveControls';
import {
  amplitudeFigure,
  frontFigure,
  MESH_STYLE,
  phaseSpeedFigure,
  ringingFigure,
  solid,
  type Shown,
} from './wave-figures';
import { waveVerdict, wholePercent } from './wave-verdict';
import './waves.css';

const setCourant = (courant: number) => setSettings(WAVES, { courant });

function FrontChart({ shown }: { shown: Shown }) {
  const { timeAt } = useMotionTime(shown.settings.transits);
  const { frameInterval, step } = shown.result;
  const last = Math.floor((Math.round(shown.settings.transits / step) * step) / frameInterval + 1e-9);
  const frame = useClock((clock) => Math.min(Math.round(timeAt(clock) / frameInterval), last));
  const focus = useFocus();
  const figure = useMemo(() => frontFigure(shown, frame, focus), [shown, frame, focus]);
  return <Chart label="The stress along the bar" figure={figure} />;
}

function FrontPanel({ shown }: { shown: Shown }) {
  const { result, settings, styles } = shown;
  const entries = styles.map((style, i) => {
    const { ringing } = result.runs[i];
    return { ...solid(style), detail: ringing === null ? 'unstable' : `rings ${wholePercent(ringing)}` };
  });
  return (
    <Panel className="first front" id="front" title="The front">
      <Legend entries={[...entries, EXACT_STYLE]} />
      <FrontChart shown={shown} />
      <MotionTransport duration={settings.transits} step={result.frameInterval} unit="L/c">
        <SpeedSelect />
      </MotionTransport>
    </Panel>
  );
}

function MeasureTable({ shown: { result, styles } }: { shown: Shown }) {
  const share = (ratio: number | null) => (ratio === null ? '–' : wholePercent(ratio));
  return (
    <Panel className="fitted measures" id="measures" title={`At t = ${formatNumber(result.time, 2)} L/c`}>
      <ScrollingTable headings={['Method', 'Ringing', 'Overshoot', 'Width in elements', 'Courant limit']}>
        {result.runs.map(({ ringing, overshoot, frontWidth, criticalCourant }, i) => (
          <Row
            key={i}
            name={<CurveName {...styles[i]} />}
            cells={[
              share(ringing),
              share(overshoot),
              frontWidth?.toFixed(1) ?? '–',
              criticalCourant === null ? 'none' : formatNumber(criticalCourant),
            ]}
          />
        ))}
      </ScrollingTable>
      <p className="soft">
        Ringing adds up the heights of all the ripples, as a share of the front’s height. The front’s width is
        from 10 % to 90 %.
      </p>
    </Panel>
  );
}

function Curves({ shown }: { shown: Shown }) {
  const [ringing, phaseSpeed, amplitude] = useMemo(
    () => [ringingFigure, phaseSpeedFigure, amplitudeFigure].map((figureOf) => figureOf(shown)),
    [shown],
  );
  return (
    <div className="panels">
      <ChartCard
        id="ringing"
        title="Ringing"
        figure={ringing}
        onDrag={(courant) => setCourant(clamp(toDigits(courant, 2), 0.1, 3))}
      />
      <ChartCard id="dispersion" title="Dispersion" figure={phaseSpeed} legend={[MESH_STYLE]} />
      <ChartCard id="dissipation" title="Dissipation" hint="over one wavelength" figure={amplitude} />
    </div>
  );
}

function Verdict({ shown }: { shown: Shown }) {
  const { tone, sentence, stableCourant } = waveVerdict(shown);
  const remedy = stableCourant !== undefined && waves.shape.courant.safeParse(stableCourant).success && (
    <Button onClick={() => setCourant(stableCourant)}>Use {stableCourant}</Button>
  );
  return (
    <Banner tone={tone} actions={remedy}>
      {sentence}
    </Banner>
  );
}

export default function WavesScreen() {
  const methods = useStore(({ scenario }) => scenario.methods);
  const [analysis] = useSettings(WAVES);
  const { result, scenario, channel, fault } = useAnalysis({ version: 1, methods, analysis });
  const shown = useMemo(
    () =>
      result &&
      scenario && {
        result,
        settings: barSettings(scenario.analysis),
        styles: methodStyles(scenario.methods),
      },
    [result, scenario],
  );
  return (
    <StudyFrame controls={<WaveControls shown={shown} />} isStale={!!fault}>
      {shown && (
        <div className="panels lead wave-lead">
          <FrontPanel shown={shown} />
          <MeasureTable shown={shown} />
        </div>
      )}
      <ChannelStatus channel={channel}>
        {shown ? <Verdict shown={shown} /> : <Banner tone="info">Computing…</Banner>}
      </ChannelStatus>
      {shown && <Curves shown={shown} />}
    </StudyFrame>
  );
}
