/** The axes of a method's stability map. */
import type { Integrator, Parameter } from '../../engine/integrators/scheme';
import { toDigits } from '../../math/scalars';
import type { StabilityMapAnalysis } from './study';

export interface MapAxis {
  key: string;
  symbol: string;
  range: readonly [number, number];
  log?: boolean;
}

export type MapAxes = Record<'horizontal' | 'vertical', MapAxis>;

export const STEP_AXIS: MapAxis = { key: 'omegaDt', symbol: 'ωΔt', range: [0.1, 1000], log: true };

export const USUAL_OMEGA_DT = 10;

/** The share of its length by which an axis goes past the slider, so that a method at the slider's end is clear of the frame. */
const MARGIN = 0.05;

/** A number of modes has no bearing on stability. */
export const mappedParameters = ({ scheme }: Integrator) =>
  scheme.parameters.filter(({ countsModes }) => !countsModes);

/** It covers the slider and the method's own value, and ends at round numbers that the parameter accepts. */
function usualRange({ slider, range }: Parameter, value: number): MapAxis['range'] {
  const margin = MARGIN * (slider[1] - slider[0]);
  const unit = 10 ** Math.floor(Math.log10(2 * margin));
  const down = (x: number) => toDigits(Math.floor(x / unit + 1e-9) * unit, 12);
  // The range stays while the point is dragged, and grows only for a value that was typed beyond it.
  const lowEnd = (end: number, own: number) => down(own < down(end - margin) ? own - margin : end - margin);
  return [Math.max(range[0], lowEnd(slider[0], value)), Math.min(range[1], 0 - lowEnd(-slider[1], -value))];
}

/**
 * The axes that were asked for, where the method has them. Otherwise its first parameter stands against the next
 * that does not follow from others, or against ωΔt. Nothing, for a method without parameters.
 */
export function mapAxes(
  integrator: Integrator,
  asked: Pick<StabilityMapAnalysis, 'horizontal' | 'vertical' | 'ranges'>,
): MapAxes | undefined {
  const parameters = mappedParameters(integrator);
  const vertical =
    parameters.find(({ key }) => key === asked.vertical) ??
    parameters.find(({ key }) => key !== asked.horizontal) ??
    parameters.at(0);
  if (!vertical) return undefined;
  const others = asked.horizontal === STEP_AXIS.key ? [] : parameters.filter((other) => other !== vertical);
  const horizontal =
    others.find(({ key }) => key === asked.horizontal) ?? others.find(({ derive }) => !derive);

  const ranges = new Map(Object.entries(asked.ranges ?? {}));
  function axisOf(parameter: Parameter): MapAxis {
    const { key, symbol } = parameter;
    return { key, symbol, range: ranges.get(key) ?? usualRange(parameter, integrator.values[key]) };
  }
  return { horizontal: horizontal ? axisOf(horizontal) : STEP_AXIS, vertical: axisOf(vertical) };
}

/** The value at a share of the axis's length. */
export function valueAlong({ range: [low, high], log }: MapAxis, share: number): number {
  if (share === 1) return high;
  return log ? low * (high / low) ** share : low + share * (high - low);
}

export function shareOf({ range: [low, high], log }: MapAxis, value: number): number {
  return log ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
}
