import { useMemo } from 'react';
import { formatNumber, formatPercent } from '../../../scenario/numbers';
import { useStore } from '../../../state/store';
import { ChartCard, Panel } from '../../../ui/charts/ChartCard';
import { bar, level, type Figure } from '../../../ui/charts/figure';
import { methodStyles } from '../../../ui/method-style';
import { MethodTable } from './MethodTable';
import type { StudyProps } from './study';
import { hasOwnSteps, stepOf } from '../../../scenario/method-steps';

const NAMED_PARTS = 12;
const PART = { name: 'Highest ω of an element on its own', color: 'accent' };
const WHOLE = { name: 'Highest ω of the whole model', color: 'exact', dash: [3, 3], width: 1 };

export function CriticalStepStudy({ model }: StudyProps) {
  const methods = useStore(({ scenario }) => scenario.methods);
  const time = useStore(({ scenario }) => scenario.time);
  const figure = useMemo((): Figure => {
    const { parts = [], omegaMax = 0, omegaBound } = model ?? {};
    const top = 1.2 * parts.reduce((most, { omega }) => Math.max(most, omega ?? 0), omegaMax) || 1;
    const ticks =
      parts.length <= NAMED_PARTS ? parts.map(({ name }, i) => [i + 1, name] as const) : undefined;
    return {
      x: { title: 'Link or member', range: [0.4, Math.max(parts.length, 1) + 0.6], ticks },
      y: { title: 'Frequency ω (rad/s)', range: [0, top] },
      areas: parts
        .slice(0, 2000)
        .map(({ omega }, i) => bar(i + 1, omega ?? top, omega === omegaBound ? 'accent' : 'line-strong')),
      curves: [],
      marks: [{ ...level(omegaMax, `${formatNumber(omegaMax, 4)} rad/s`), color: 'exact' }],
    };
  }, [model]);

  const styles = methodStyles(methods);
  const runs = model?.runs.length === methods.length ? model.runs : [];
  const step = (value: number | null) =>
    value === null ? 'any step' : value === 0 ? 'no step' : `${formatNumber(value, 4)} s`;
  const rows = runs.map(({ criticalOmegaDt, criticalStep, boundStep }, i) => [
    criticalOmegaDt === null ? 'none' : formatNumber(criticalOmegaDt, 4),
    step(criticalStep),
    boundStep === 0 && criticalOmegaDt !== 0 ? 'no bound' : step(boundStep),
    criticalStep === null || stepOf(methods[i], time) <= criticalStep
      ? 'stable'
      : methods[i].adaptive && criticalStep > 0
        ? 'stable, by shorter steps'
        : 'unstable',
  ]);
  return (
    <>
      <ChartCard
        id="the-element-wise-bound"
        title="The element-wise bound"
        figure={figure}
        legend={[{ ...PART, width: 8 }, WHOLE]}
      />
      <Panel className="full fitted" id="critical-step-of-this-model" title="Critical step of this model">
        {model && (
          <p>
            The highest frequency is {formatNumber(model.omegaMax, 4)} rad/s.{' '}
            {!!model.omegaBound &&
              `Irons and Treharne showed that it cannot exceed the highest of any one element, here ${formatNumber(model.omegaBound, 4)} rad/s. That gives a safe step without an eigenproblem: ${formatPercent(model.omegaMax / model.omegaBound)} of the true one, if damping is left aside. `}
            {model.warnings.join(' ')}
            {runs.every(({ criticalOmegaDt }) => criticalOmegaDt === null) &&
              ' None of these methods has a limit; add central difference to see one.'}
          </p>
        )}
        <MethodTable
          headings={[
            'Undamped limit on ωΔt',
            'Critical step',
            'Undamped step by the bound',
            methods.some(hasOwnSteps) ? 'At its own Δt' : `At Δt = ${formatNumber(time.step)} s`,
          ]}
          styles={styles}
          rows={rows}
        />
      </Panel>
    </>
  );
}
