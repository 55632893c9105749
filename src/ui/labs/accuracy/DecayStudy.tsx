import { useMemo } from 'react';
import { formatNumber } from '../../../scenario/numbers';
import { useStore } from '../../../state/store';
import { ChartCard } from '../../charts/ChartCard';
import type { Figure } from '../../charts/figure';
import { Legend } from '../../charts/Legend';
import { EXACT_STYLE } from '../../method-style';
import { useOscillator } from './use-oscillator';

const OMEGA = 2 * Math.PI * 5;
const DURATION = 2;

function Decay({ step, className }: { step: number; className?: string }) {
  const methods = useStore(({ scenario }) => scenario.methods);
  const { curves, exact } = useOscillator(methods, {
    omega: OMEGA,
    step,
    duration: DURATION,
    from: 'displacement',
  });
  const figure = useMemo(
    (): Figure => ({
      x: { title: 'Time t (s)', range: [0, DURATION] },
      y: { title: 'Displacement (m)', range: [-1.3, 1.3] },
      curves: [
        ...curves(({ time, dofs }) => ({ x: time, y: dofs.m.u })),
        ...(exact ? [{ ...EXACT_STYLE, x: exact.time, y: exact.dofs.m.u }] : []),
      ],
    }),
    [curves, exact],
  );
  const amplitudes = curves(({ time, dofs: { m } }) => ({
    x: time,
    y: [Math.hypot(m.u[time.length - 1], m.v[time.length - 1] / OMEGA)],
  }));
  return (
    <ChartCard
      className={className}
      title={`Free decay at 5 Hz, Δt = ${formatNumber(step)} s`}
      figure={figure}
      tools={<span className="soft">{Math.round(0.2 / step)} steps a period</span>}
    >
      <Legend
        entries={[
          ...amplitudes.map((curve) => ({
            ...curve,
            detail: `amplitude at 2 s: ${formatNumber(curve.y[0] ?? 0)} m`,
          })),
          EXACT_STYLE,
        ]}
      />
    </ChartCard>
  );
}

export function DecayStudy() {
  return (
    <>
      <Decay step={2e-4} />
      <Decay step={2e-2} className="full" />
    </>
  );
}
