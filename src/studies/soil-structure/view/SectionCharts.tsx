import { useCallback, useMemo } from 'react';
import { toDigits } from '../../../math/scalars';
import { ChartCard } from '../../../ui/charts/ChartCard';
import { Segments } from '../../../ui/controls/Fields';
import { setViewPart } from '../../../state/store';
import { useMotionTime } from '../../../ui/ground/use-motion-time';
import { useViewPartFields } from '../../../ui/view-fields';
import { dampingFigure, historyFigure, transferFigure } from './figures';
import { useSectionView } from './section-state';
import { SIDES, type Solved } from './solved';

const CHARTS = [
  ['transfer', 'Transfer'],
  ['damping', 'Radiation'],
] as const;

export function FrequencyCard({ solved }: { solved: Solved }) {
  const { boundary, chart, picture } = useSectionView();
  const field = useViewPartFields('section');
  const isDamping = chart === 'damping' && !!solved.structure;
  const figure = useMemo(
    () => (isDamping ? dampingFigure : transferFigure)(solved, boundary),
    [solved, boundary, isDamping],
  );
  function pick(x: number): void {
    if (x > 0)
      setViewPart('section', {
        frequency: toDigits(x, 3),
        picture: picture === 'steady' ? picture : 'waves',
      });
  }
  return (
    <ChartCard
      id="frequency"
      title={isDamping ? 'Damping of the soil' : 'Transfer function'}
      figure={figure}
      onPick={pick}
      tools={solved.structure && <Segments label="Chart" options={CHARTS} {...field('chart', chart)} />}
      legend={figure.curves.map((curve) => ({
        ...curve,
        detail: curve.name === SIDES[boundary].name && 'solved at the dots',
      }))}
    />
  );
}

export function HistoryCard({ solved }: { solved: Solved }) {
  const { boundary, picture } = useSectionView();
  const figure = useMemo(() => historyFigure(solved, boundary), [solved, boundary]);
  const { timeAt, goTo } = useMotionTime(solved.time[solved.time.length - 1]);
  const cursor = useCallback((clock: number) => [{ x: timeAt(clock), color: 'ink' }], [timeAt]);
  function pick(time: number): void {
    setViewPart('section', { picture: 'earthquake' });
    goTo(time);
  }
  return (
    <ChartCard
      id="history"
      title={solved.structure ? 'Acceleration of the mass' : 'Acceleration of the surface'}
      figure={figure}
      cursor={picture === 'earthquake' ? cursor : undefined}
      onPick={pick}
      legend
    />
  );
}
