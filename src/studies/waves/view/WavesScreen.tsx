import { useMemo } from 'react';
import { useClock } from '../../../state/playback';
import { useFocus, useStore } from '../../../state/store';
import { setSettings, useSettings } from '../../../state/study';
import { useAnalysis } from '../../../state/workers/channel';
import { Chart } from '../../../ui/charts/Chart';
import { Panel } from '../../../ui/charts/ChartCard';
import { Legend } from '../../../ui/charts/Legend';
import { Button } from '../../../ui/controls/Button';
import { SpeedSelect } from '../../../ui/controls/SpeedSelect';
import { MotionTransport } from '../../../ui/ground/MotionTransport';
import { useMotionTime } from '../../../ui/ground/use-motion-time';
import { VerdictBanner } from '../../../ui/layout/Banner';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import { StudyFrame } from '../../../ui/layout/StudyFrame';
import { EXACT_STYLE, methodStyles } from '../../../ui/method-style';
import { barSettings } from '../bar';
import { WAVES, waves } from '../study';
import { WaveControls } from './WaveControls';
import { DispersionPanel, RingingPanel } from './WavePanels';
import { frontFigure, solid, type Shown } from './wave-figures';
import { waveVerdict, wholePercent } from './wave-verdict';
import './waves.css';

function FrontChart({ shown }: { shown: Shown }) {
  const { timeAt } = useMotionTime(shown.settings.transits);
  const { frameInterval, frameCount } = shown.result;
  const frame = useClock((clock) => Math.min(Math.round(timeAt(clock) / frameInterval), frameCount - 1));
  const focus = useFocus();
  const figure = useMemo(() => frontFigure(shown, frame, focus), [shown, frame, focus]);
  return <Chart label="The stress along the bar" figure={figure} />;
}

function FrontPanel({ shown }: { shown: Shown }) {
  const { result, settings, styles } = shown;
  const entries = styles.map((style, i) => {
    const { ringing } = result.runs[i];
    return {
      ...solid(style),
      detail: ringing === null ? 'unstable' : `Σ ripples ${wholePercent(ringing)}`,
      reading: 'legend-values' as const,
    };
  });
  const transport = (
    <MotionTransport duration={settings.transits} step={result.frameInterval} unit="L/c">
      <SpeedSelect />
    </MotionTransport>
  );
  return (
    <Panel className="front" id="front" title="The front" tools={transport}>
      <Legend entries={[...entries, EXACT_STYLE]} />
      <FrontChart shown={shown} />
    </Panel>
  );
}

function Verdict({ shown }: { shown: Shown }) {
  const { tone, sentence, stableCourant } = waveVerdict(shown);
  const remedy = stableCourant !== undefined && waves.shape.courant.safeParse(stableCourant).success && (
    <Button onClick={() => setSettings(WAVES, { courant: stableCourant })}>Use {stableCourant}</Button>
  );
  return (
    <VerdictBanner tone={tone} actions={remedy}>
      {sentence}
    </VerdictBanner>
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
        <div className="panels lead">
          <FrontPanel shown={shown} />
        </div>
      )}
      <ChannelStatus channel={channel}>
        {shown ? <Verdict shown={shown} /> : <VerdictBanner tone="info">Computing…</VerdictBanner>}
      </ChannelStatus>
      {shown && (
        <div className="panels wave-curves">
          <RingingPanel shown={shown} />
          <DispersionPanel shown={shown} />
        </div>
      )}
    </StudyFrame>
  );
}
