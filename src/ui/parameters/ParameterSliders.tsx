import { memo } from 'react';
import { formatNumber } from '../../scenario/numbers';
import { rangeOf } from '../../scenario/parameters/edits';
import { expressionAt, valuePath } from '../../scenario/parameters/expressions';
import { real } from '../../scenario/schema/fields';
import type { Parameter } from '../../scenario/schema/parameter-schema';
import { showNotices } from '../../state/notices';
import { setParameterValue } from '../../state/parameters';
import { useStore } from '../../state/store';
import { problemOfEdit } from '../controls/commit-number';
import { ParameterSlider } from '../controls/sliders/ParameterSlider';
import { linearScale, logScale } from '../controls/sliders/slider-scale';
import { useHeld } from '../use-held';
import './parameters.css';
import { symbolOf } from '../../math/expression/greek';
import { usePart } from '../layout/parts';

/** The id by which an embed or a lesson leaves a parameter's slider out. */
export const parameterPart = (id: string) => `p-${id.replaceAll('_', '-')}`;

export function moveParameter(id: string, value: number): void {
  const problem = problemOfEdit(() => setParameterValue(id, value));
  if (problem) showNotices({ tone: 'error', text: `${id} cannot be ${formatNumber(value)}. ${problem}` });
}

const OneParameter = memo(function OneParameter({
  parameter,
  index,
}: {
  parameter: Parameter;
  index: number;
}) {
  const { id, value, unit } = parameter;
  const expression = useStore(({ scenario }) => expressionAt(scenario, valuePath(index)));
  const [low, high] = useHeld(rangeOf(parameter));
  if (expression !== undefined) {
    return (
      <p className="soft derived truncate" title={`${id} = ${expression}`}>
        {symbolOf(id)} = {formatNumber(value, 4)} {unit}
      </p>
    );
  }
  return (
    <ParameterSlider
      id={parameterPart(id)}
      label={`Parameter ${id}`}
      symbol={symbolOf(id)}
      meaning={id}
      value={value}
      rule={real}
      scale={low > 0 && high >= 20 * low ? logScale(low, high, 3) : linearScale(low, high)}
      onChange={(next) => moveParameter(id, next)}
    >
      <span className="soft unit truncate" title={unit}>
        {unit}
      </span>
    </ParameterSlider>
  );
});

/** A slider for each parameter, and the values of those that follow from others. */
export const ParameterSliders = memo(function ParameterSliders() {
  const parameters = useStore(({ scenario }) => scenario.parameters);
  const part = usePart('control', 'parameters', 'All parameters');
  if (!part || !parameters?.length) return null;
  return (
    <div className="parameters" role="group" aria-label="Parameters" {...part}>
      {parameters.map((parameter, index) => (
        <OneParameter key={parameter.id} {...{ parameter, index }} />
      ))}
    </div>
  );
});
