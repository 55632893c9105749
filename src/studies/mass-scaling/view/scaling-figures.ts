import { bar, wholeTicks, type Axis, type Figure } from '../../../ui/charts/figure';
import { rangeAround } from '../../../ui/charts/series';
import { EXACT_STYLE, type MethodStyle } from '../../../ui/method-style';
import type { MassScalingResult } from '../analysis/mass-scaling';

/** With more links and members than this, the axis numbers them. */
const NAMED_PARTS = 6;

const REFERENCES = { exact: 'exact', 'fine-step': 'fine steps', implicit: 'implicit' };

export const lossOf = ({ omega, scaledOmega }: MassScalingResult['modes'][number]) =>
  omega > 0 ? 1 - scaledOmega / omega : 0;

export function responseFigure(
  { response, reference }: MassScalingResult,
  dof: string,
  unit: string,
  { name, color }: MethodStyle,
): Figure {
  const [scaled, exact] = [response.dofs[dof], reference.dofs[dof]];
  return {
    x: { title: 'Time (s)', range: [0, reference.time.at(-1) || 1] },
    y: {
      title: `u of ${dof} (${unit})`,
      range: rangeAround(response.status === 'ok' ? [scaled, exact] : [exact]),
    },
    curves: [
      { name: `Scaled model, ${name}`, color, x: response.time, y: scaled },
      { ...EXACT_STYLE, name: `True model, ${REFERENCES[reference.kind]}`, x: reference.time, y: exact },
    ],
  };
}

/** Shares in per cent, numbered from 1. */
function barFigure(x: Omit<Axis, 'range'>, title: string, shares: number[], color: string): Figure {
  const heights = shares.map((share) => 100 * share);
  const [low, high] = rangeAround([heights, [0.1]]);
  return {
    x: { ...x, range: [0.4, shares.length + 0.6] },
    y: { title, range: [heights.some((height) => height < -1e-6) ? low : 0, high] },
    areas: heights.map((height, i) => bar(i + 1, height, color)),
    curves: [],
  };
}

export function addedMassFigure({ parts }: MassScalingResult, color: string): Figure {
  const ticks = parts.length <= NAMED_PARTS ? parts.map(({ part }, i) => [i + 1, part] as const) : undefined;
  const shares = parts.map(({ addedShare }) => addedShare);
  return barFigure({ title: 'Link or member', ticks }, 'Of all mass (%)', shares, color);
}

export function frequencyFigure({ modes }: MassScalingResult, color: string): Figure {
  const ticks = modes.length <= NAMED_PARTS ? wholeTicks(modes.length)?.slice(1) : undefined;
  return barFigure({ title: 'Mode', ticks }, 'Lower by (%)', modes.map(lossOf), color);
}
