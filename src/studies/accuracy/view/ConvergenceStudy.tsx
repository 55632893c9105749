import { useMemo } from 'react';
import { formatNumber } from '../../../scenario/numbers';
import { useAnalysis } from '../../../state/workers/channel';
import { ChartCard, Panel } from '../../../ui/charts/ChartCard';
import type { Figure } from '../../../ui/charts/figure';
import { decadesAround } from '../../../ui/charts/series';
import { Check } from '../../../ui/controls/Fields';
import { methodStyles } from '../../../ui/method-style';
import { ChannelStatus } from '../../../ui/layout/ChannelStatus';
import { MethodTable } from './MethodTable';
import { useRequest, useSettings } from '../../../state/study';
import { CONVERGENCE } from '../study';

const orderText = (order: number | null) => (order === null ? '–' : order.toFixed(2).replace('-', '−'));

export function ConvergenceStudy() {
  const [{ zeroAcceleration = false }, set] = useSettings(CONVERGENCE);
  const { result, scenario: solved, fault, channel } = useAnalysis(useRequest(CONVERGENCE));

  const { styles, byStep, byWork } = useMemo(() => {
    const { steps = [], runs = [] } = result ?? {};
    const styles = methodStyles(solved?.methods ?? []);
    const [low, high] = decadesAround(
      runs.flatMap(({ error }) => error).filter((error) => error !== null && error > 1e-15),
    );
    const y = {
      title: 'Largest error in u, over its peak',
      range: [Math.min(low, 1), Math.min(high, 100)] as const,
      log: true,
    };
    const finest = Math.min(steps.at(-1) ?? 0.01, ...runs.flatMap((run) => run.steps ?? []));
    const byStep: Figure = {
      x: {
        title: 'Time step Δt (s)',
        range: [finest / 1.5, (steps.at(0) ?? 1) * 1.5],
        log: true,
      },
      y,
      curves: runs.map(({ error, steps: own = steps }, i) => ({
        ...styles[i],
        dots: true,
        x: own.toReversed(),
        y: error.toReversed(),
      })),
    };
    const byWork: Figure = {
      x: { title: 'Work (multiply–adds)', range: decadesAround(runs.flatMap(({ work }) => work)), log: true },
      y,
      curves: runs.map(({ error, work }, i) => ({ ...styles[i], dots: true, x: work, y: error })),
    };
    return { styles, byStep, byWork };
  }, [result, solved]);

  const runs = result?.runs ?? [];
  const stale = fault ? 'stale' : '';
  const cell = (error?: number | null) => (typeof error === 'number' ? formatNumber(error, 2) : 'no result');
  return (
    <>
      <ChartCard
        className={stale}
        id="error-against-the-step"
        title="Error against the step"
        figure={byStep}
        hint="The slope is the order."
        legend={runs.map(({ order }, i) => ({
          ...styles[i],
          detail: `order ${orderText(order)}`,
          reading: 'legend-values',
        }))}
      />
      <ChartCard
        className={stale}
        id="error-against-work"
        title="Error against work"
        figure={byWork}
        hint="Lower left is better."
      />
      <Panel
        className="fitted"
        id="fitted-order"
        title="Fitted order"
        tools={
          <Check value={zeroAcceleration} onChange={(isOn) => set({ zeroAcceleration: isOn })}>
            Start from zero acceleration
          </Check>
        }
      >
        <ChannelStatus channel={channel}>
          <p className="soft">
            {result?.warnings.length
              ? result.warnings.join(' ')
              : zeroAcceleration
                ? 'A wrong first acceleration leaves an error of order Δt in the velocity, for good.'
                : 'The step is halved again and again. The order is fitted to the three finest steps above round-off.'}
          </p>
        </ChannelStatus>
        <MethodTable
          headings={['Order', 'Error at Δt', 'At the finest']}
          styles={styles}
          rows={runs.map(({ order, error }) => [orderText(order), cell(error.at(0)), cell(error.at(-1))])}
        />
      </Panel>
    </>
  );
}
