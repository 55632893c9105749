import { useMemo } from 'react';
import { ChartCard } from '../../../../ui/charts/ChartCard';
import type { Figure, Mark } from '../../../../ui/charts/figure';
import { rangeAround } from '../../../../ui/charts/series';
import { EXACT_STYLE } from '../../../../ui/method-style';
import type { InspectionResult } from '../../analysis/inspection';
import type { DofProps } from './StepTable';

function accelerationFigure(result: InspectionResult, dof: number, color: string, unit: string): Figure {
  const { implied, ends, stages } = result.accelerations[dof];
  const truth = result.trueAcceleration;
  const reach = Math.max(1, ...stages.map(({ at }) => at));
  const marks: Mark[] = [
    ...ends.map((y, x): Mark => ({
      x,
      y,
      color,
      caption: x ? 'a(n+1)' : 'a(n)',
      side: x ? 'right' : 'left',
    })),
    // A stage of a Runge–Kutta step has its number in its symbol.
    ...stages.map(({ at, value, tex }) => ({
      x: at,
      y: value,
      color,
      isHollow: true,
      label: /\((\d)\)/.exec(tex)?.[1],
    })),
  ];
  return {
    x: { title: 'Time within the step, over Δt', range: [-0.25, reach + 0.35] },
    y: {
      title: `Acceleration of ${result.dofs[dof]} (${unit})`,
      // A constant acceleration is not to be drawn at the scale of its round-off.
      range: rangeAround([implied.a, truth.a[dof], marks.map(({ y = 0 }) => y)], 0.99 * ends[0]),
    },
    curves: [
      { name: 'Assumed by the method', color, x: implied.at, y: implied.a },
      {
        ...EXACT_STYLE,
        name: `True, from the same start${truth.isExact ? '' : ', by small steps'}`,
        x: truth.at,
        y: truth.a[dof],
      },
    ],
    marks,
  };
}

export function AccelerationCard({
  result,
  dof,
  choices,
  color,
  unit,
}: DofProps & { color: string; unit: string }) {
  const figure = useMemo(() => accelerationFigure(result, dof, color, unit), [result, dof, color, unit]);
  return (
    <ChartCard id="acceleration-in-step" title="Within the step" tools={choices} figure={figure} legend />
  );
}
