import type { ModesResult } from '../../analysis/modes';
import type { Freedom } from '../../../../engine/structure/assembly';
import { bar, level, type Figure } from '../../../../ui/charts/figure';

export function massFigure(
  { modes, freeMass }: Pick<ModesResult, 'modes' | 'freeMass'>,
  direction: Freedom,
): Figure {
  const percent = (mass: number) => (100 * mass) / (freeMass[direction] || 1);
  const x = modes.map(({ mode }) => mode);
  return {
    x: {
      title: 'Mode',
      range: [(x.at(0) ?? 1) - 0.6, (x.at(-1) ?? 1) + 0.6],
      ticks: x.length <= 12 ? x.map((mode) => [mode, String(mode)]) : undefined,
    },
    y: { title: 'Share of the free mass (%)', range: [0, 104] },
    areas: modes.map(({ mode, effectiveMass }) => bar(mode, percent(effectiveMass[direction]), 'accent')),
    curves: [
      {
        name: 'Running total',
        color: 'method-2',
        dots: true,
        x,
        y: modes.map(({ cumulativeMass }) => percent(cumulativeMass[direction])),
      },
    ],
    marks: [level(90, '90 %')],
  };
}
