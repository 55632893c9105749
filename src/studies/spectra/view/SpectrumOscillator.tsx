/** The oscillator behind one point of a response spectrum. */
import { useMemo } from 'react';
import { peakIndex } from '../../../math/linalg/vector';
import { clamp } from '../../../math/scalars';
import { oscillator } from '../../../scenario/examples/models';
import { formatNumber, formatPercent } from '../../../scenario/numbers';
import { gravityOf, unitsOf } from '../../../scenario/units';
import { useScenario } from '../../../state/store';
import { useAnalysis } from '../../../state/workers/channel';
import { ChartCard, Panel } from '../../../ui/charts/ChartCard';
import { level, type Figure, type Mark } from '../../../ui/charts/figure';
import { rangeAround } from '../../../ui/charts/series';
import { Row, ScrollingTable } from '../../../ui/controls/Table';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import type { YieldingOscillator } from '../analysis/record-spectrum';
import './spectrum-oscillator.css';
import { useSpectra } from './use-spectra';

/** The elastic history is drawn with 40 points a period, and between these many in all. */
const [FEWEST_POINTS, MOST_POINTS] = [2000, 30_000];

interface Trace {
  x: Float64Array;
  y: Float64Array;
}

function historyFigure(
  trace: Trace | undefined,
  title: string,
  unit: string,
  duration: number,
  levels: Mark[] = [],
): Figure {
  const x = { title: 'Time t (s)', range: [0, duration] as const };
  if (!trace) return { x, y: { title: `${title} (${unit})`, range: [-1, 1] }, curves: [] };
  const at = peakIndex(trace.y);
  const [time, peak] = [trace.x[at], trace.y[at]];
  const caption = `peak ${formatNumber(Math.abs(peak))} ${unit}`;
  return {
    x,
    y: { title: `${title} (${unit})`, range: rangeAround([[-1.1 * peak, 1.1 * peak]]) },
    curves: [{ name: 'Oscillator', color: 'accent', width: 1.4, ...trace }],
    marks: [
      ...levels,
      {
        x: time,
        y: peak,
        color: 'bad',
        side: time > duration / 2 ? 'left' : 'right',
        caption,
        captionReading: 'peaks',
      },
    ],
  };
}

interface ElasticProps {
  period: number;
  ratio: number;
  isAcceleration: boolean;
}

export function ElasticOscillator({ period, ratio, isAcceleration }: ElasticProps) {
  const scenario = useScenario();
  const {
    version,
    ground,
    gravity,
    units,
    time: { duration },
  } = scenario;
  const request = useMemo(() => {
    const points = clamp(Math.ceil((40 * duration) / period), FEWEST_POINTS, MOST_POINTS);
    return {
      ground: ground && { ...ground, direction: undefined },
      model: oscillator(1, ((2 * Math.PI) / period) ** 2),
      damping: { kind: 'modal' as const, ratio },
      time: { duration, step: duration / points },
      methods: [{ scheme: 'exact' as const }],
      analysis: { kind: 'response' as const },
    };
  }, [ground, duration, period, ratio]);
  const run = useAnalysis({ version, gravity, units, ...request }).result?.runs[0];
  const [g, { length }] = [gravityOf(scenario), unitsOf(scenario)];
  const figure = useMemo(() => {
    const y = isAcceleration ? run?.dofs.m.totalAcceleration?.map((a) => a / g) : run?.dofs.m.u;
    const [title, unit] = isAcceleration ? ['Total acceleration', 'g'] : ['Displacement', length];
    return historyFigure(run && y && { x: run.time, y }, title, unit, duration);
  }, [run, isAcceleration, g, length, duration]);
  return (
    <div className="panels">
      <ChartCard
        id="the-oscillator"
        title={`The oscillator of T = ${formatNumber(period)} s with ${formatPercent(ratio)} damping`}
        figure={figure}
        hint="From its peak displacement D: pseudo-velocity ωD, pseudo-acceleration ω²D"
      />
    </div>
  );
}

interface YieldingProps {
  period: number;
  ratios: number[];
  /** Of the damping ratio whose history is shown. */
  index: number;
  ductility: number;
}

export function YieldingOscillators({ period, ratios, index, ductility }: YieldingProps) {
  const scenario = useScenario();
  const { length } = unitsOf(scenario);
  const { result, solved, channel } = useSpectra(scenario, ratios, { ductility, periods: [period] });
  const oscillators = result?.detail?.oscillators ?? [];
  const shown = oscillators.at(index);
  const { duration } = scenario.time;
  const figure = useMemo(() => {
    if (!shown) return historyFigure(undefined, 'Displacement', length, duration);
    const { time, u, yieldDisplacement } = shown;
    // The caption goes on the side from which the oscillator has drifted away.
    const free = u[u.length - 1] > 0 ? -yieldDisplacement : yieldDisplacement;
    const levels = [level(free, 'first yield'), level(-free)];
    return historyFigure(
      { x: time, y: u },
      'Displacement',
      length,
      time[time.length - 1] || duration,
      levels,
    );
  }, [shown, length, duration]);

  const solvedPeriod = solved?.periods?.[0] ?? period;
  const rows: [name: string, read: (each: YieldingOscillator) => number, digits?: number][] = [
    ['Yield strength / weight', (each) => each.strength, 4],
    ['Elastic force / weight', (each) => each.elasticStrength, 4],
    ['Reduction factor R', (each) => each.elasticStrength / each.strength],
    [`Yield displacement (${length})`, (each) => each.yieldDisplacement],
    [`Peak displacement (${length})`, (each) => each.yieldDisplacement * (solved?.ductility ?? ductility)],
  ];
  return (
    <div className="panels yielding">
      <Panel className="fitted" id="strength" title={`Strength at T = ${formatNumber(solvedPeriod)} s`}>
        <ChannelStatus channel={channel} />
        <ScrollingTable
          headings={['Damping', ...oscillators.map((each) => formatPercent(each.dampingRatio))]}
        >
          {rows.map(([name, read, digits]) => (
            <Row key={name} name={name} cells={oscillators.map((each) => formatNumber(read(each), digits))} />
          ))}
        </ScrollingTable>
      </Panel>
      <ChartCard
        id="the-oscillator"
        title={`History, ζ = ${formatPercent(shown?.dampingRatio ?? ratios[0])}`}
        figure={figure}
      />
    </div>
  );
}
