import { useMemo, useState } from 'react';
import { useFrozen } from '../../state/display';
import type { Axis, Figure } from './figure';

const covering = (axis: Axis, { range }: Axis): Axis => ({
  ...axis,
  range: [Math.min(axis.range[0], range[0]), Math.max(axis.range[1], range[1])],
});

const subjectOf = ({ x, y }: Figure) => JSON.stringify([x.title, x.log, y.title, y.log]);

/** The figure, over the curves that it had when they were frozen, for as long as its axes mean the same. */
export function useFrozenCurves(figure: Figure): Figure {
  const isFrozen = useFrozen();
  // A chart that appears during a freeze has nothing from before it.
  const [seen, setSeen] = useState<{ isFrozen: boolean; kept?: Figure }>({ isFrozen });
  if (seen.isFrozen !== isFrozen) setSeen({ isFrozen, kept: isFrozen ? figure : undefined });
  const { kept } = seen;
  return useMemo(() => {
    if (!kept || subjectOf(kept) !== subjectOf(figure)) return figure;
    const ghosts = kept.curves.map((curve) => ({
      ...curve,
      name: `${curve.name}, frozen`,
      color: 'line-strong',
      width: 1.4,
      dots: false,
    }));
    return { ...figure, y: covering(figure.y, kept.y), curves: [...ghosts, ...figure.curves] };
  }, [figure, kept]);
}
