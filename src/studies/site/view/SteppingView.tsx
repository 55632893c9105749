import { useMemo } from 'react';
import { peakIndex } from '../../../math/linalg/vector';
import { formatNumber } from '../../../scenario/numbers';
import { HistoryCard } from './HistoryCard';
import { OTHER, SURFACE, type History } from './motion-figures';
import { durationOf, type Solved } from './solved';

/** Of the site, on each side of the peak. */
const CLOSE_PERIODS = 3;

/** The surface's motion from the waves, and from time stepping on springs. */
export function SteppingView({ solved }: { solved: Solved }) {
  const { histories, range } = useMemo(() => {
    const { surface, timeStepping, step, period } = solved;
    const histories: History[] = [
      { name: 'Frequency domain', color: SURFACE, width: 2, acceleration: surface.acceleration },
    ];
    if (timeStepping) {
      const name = `Springs, Δt = ${formatNumber(timeStepping.step)} s`;
      histories.push({ name, color: OTHER, width: 1.1, acceleration: timeStepping.acceleration });
    }
    const [peak, reach] = [
      step * peakIndex(surface.acceleration),
      CLOSE_PERIODS * Math.max(period.compatible, step),
    ];
    return {
      histories,
      range: [Math.max(0, peak - reach), Math.min(durationOf(solved), peak + reach)] as const,
    };
  }, [solved]);
  return (
    <>
      <HistoryCard
        id="the-surface-by-two-methods"
        title="The surface, by two methods"
        {...{ solved, histories }}
      />
      <HistoryCard id="around-the-peak" title="Around the peak" {...{ solved, histories, range }} />
    </>
  );
}
