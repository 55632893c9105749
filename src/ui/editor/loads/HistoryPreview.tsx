import { useMemo } from 'react';
import { firstAbove } from '../../../math/linalg/vector';
import { delayed, evaluatePiece, valueAt } from '../../../engine/loads/history';
import { historyOrNothing } from '../../../scenario/history';
import type { HistorySpec } from '../../../scenario/schema/schema';
import { ChartFigure } from '../../charts/ChartFigure';
import type { Figure } from '../../charts/figure';
import { rangeAround } from '../../charts/series';

const EVEN_POINTS = 600;

interface Props {
  history: HistorySpec;
  scale?: number;
  delay?: number;
  unit: string;
  duration: number;
}

/** The history over the whole run, with both sides of every jump. */
export function HistoryPreview({ history: spec, scale = 1, delay = 0, unit, duration }: Props) {
  const figure = useMemo((): Figure => {
    const history = delayed(historyOrNothing(spec, duration), delay);
    const even = Array.from({ length: EVEN_POINTS + 1 }, (_, i) => (i * duration) / EVEN_POINTS).map((t) => [
      t,
      valueAt(history, t),
    ]);
    const corners = [...history.knots].flatMap((t, i) =>
      t > duration ? [] : [i - 1, i].map((piece) => [t, evaluatePiece(history, piece, t, 0)]),
    );
    const points = [
      ...even.filter(([t]) => history.knots[firstAbove(history.knots, t) - 1] !== t),
      ...corners,
    ].sort((a, b) => a[0] - b[0]);
    const y = points.map(([, value]) => scale * value);
    return {
      x: { title: 'Time t (s)', range: [0, duration] },
      y: { title: unit, range: rangeAround([y]) },
      curves: [{ name: unit, color: 'bad', width: 1.6, x: points.map(([t]) => t), y }],
    };
  }, [spec, scale, delay, unit, duration]);
  return (
    <div className="stack history-preview">
      <ChartFigure id="load-history" label={`Preview, in ${unit}`} figure={figure} />
    </div>
  );
}
