import { useCallback, useMemo, type ReactNode } from 'react';
import { maxAbs } from '../../../math/linalg/vector';
import { ChartCard } from '../../../ui/charts/ChartCard';
import { inG } from '../../../ui/ground/amounts';
import { useMotionTime } from '../../../ui/ground/use-motion-time';
import { historyFigure, type History } from './motion-figures';
import { durationOf, type Solved } from './solved';

interface Props {
  id: string;
  title: string;
  solved: Solved;
  /** These two must keep their identity while they are unchanged. */
  histories: History[];
  range?: readonly [number, number];
  tools?: ReactNode;
}

/** Accelerations against time, with the playback's cursor. */
export function HistoryCard({ id, title, solved, histories, range, tools }: Props) {
  const { timeAt, goTo } = useMotionTime(durationOf(solved));
  const figure = useMemo(() => historyFigure(solved, histories, range), [solved, histories, range]);
  const cursor = useCallback((clock: number) => [{ x: timeAt(clock), color: 'ink' }], [timeAt]);
  return (
    <div className="panels">
      <ChartCard
        isMain
        {...{ id, title, figure, cursor, tools }}
        onPick={goTo}
        legend={histories.map((history) => ({
          ...history,
          detail: `peak ${inG(maxAbs(history.acceleration))}`,
          reading: 'peaks',
        }))}
      />
    </div>
  );
}
