import { useCallback, useMemo } from 'react';
import { ChartCard } from '../../../charts/ChartCard';
import { Legend } from '../../../charts/Legend';
import { Segments } from '../../../controls/Fields';
import { dampingFigure, historyFigure, transferFigure } from './figures';
import { setSectionView, useSectionView } from './section-state';
import { SIDES, type Solved } from './solved';
import { useMotionTime } from './use-motion-time';

const CHARTS = [
  ['transfer', 'Transfer'],
  ['damping', 'Radiation'],
] as const;

export function FrequencyCard({ solved }: { solved: Solved }) {
  const { boundary, chart, picture } = useSectionView();
  const isDamping = chart === 'damping' && !!solved.structure;
  const figure = useMemo(
    () => (isDamping ? dampingFigure : transferFigure)(solved, boundary),
    [solved, boundary, isDamping],
  );
  function pick(x: number): void {
    if (x > 0)
      setSectionView({
        frequency: Number(x.toPrecision(3)),
        picture: picture === 'steady' ? picture : 'waves',
      });
  }
  return (
    <ChartCard
      name="Frequency"
      title={isDamping ? 'Damping of the soil' : 'Transfer function'}
      figure={figure}
      onPick={pick}
      tools={
        solved.structure && (
          <Segments
            label="Chart"
            value={chart}
            options={CHARTS}
            onChange={(next) => setSectionView({ chart: next })}
          />
        )
      }
    >
      <Legend
        entries={figure.curves.map((curve) => ({
          ...curve,
          detail: curve.name === SIDES[boundary].name && 'solved at the dots',
        }))}
      />
    </ChartCard>
  );
}

export function HistoryCard({ solved }: { solved: Solved }) {
  const { boundary, picture } = useSectionView();
  const figure = useMemo(() => historyFigure(solved, boundary), [solved, boundary]);
  const { timeAt, goTo } = useMotionTime(solved.time[solved.time.length - 1]);
  const cursor = useCallback((clock: number) => [{ x: timeAt(clock), color: 'ink' }], [timeAt]);
  function pick(time: number): void {
    setSectionView({ picture: 'earthquake' });
    goTo(time);
  }
  return (
    <ChartCard
      name="History"
      title={solved.structure ? 'Acceleration of the mass' : 'Acceleration of the surface'}
      figure={figure}
      cursor={picture === 'earthquake' ? cursor : undefined}
      onPick={pick}
    >
      <Legend entries={figure.curves} />
    </ChartCard>
  );
}
