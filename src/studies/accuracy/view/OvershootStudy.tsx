import { useMemo } from 'react';
import type { Run } from '../../../model/runs/run';
import { maxAbs } from '../../../math/linalg/vector';
import type { ScenarioMethod } from '../../../scenario/schema/method-schema';
import { formatNumber } from '../../../scenario/numbers';
import { viewSchema } from '../../../catalogue/view';
import { setView, useStore } from '../../../state/store';
import { ChartCard } from '../../../ui/charts/ChartCard';
import type { Figure, Mark } from '../../../ui/charts/figure';
import { Legend } from '../../../ui/charts/Legend';
import { rangeAround } from '../../../ui/charts/series';
import { Segments } from '../../../ui/controls/Fields';
import { ParameterSlider } from '../../../ui/controls/sliders/ParameterSlider';
import { logScale } from '../../../ui/controls/sliders/slider-scale';
import { useOscillator } from './use-oscillator';

const OMEGA = 2 * Math.PI;
const STEPS = 15;

/** The classical pair joins the user's methods, where those lack it. */
const PAIR: ScenarioMethod[] = [
  { scheme: 'wilson', theta: 1.4 },
  { scheme: 'hht', alpha: -0.1 },
];

export function OvershootControls() {
  const { overshootStep, overshootFrom } = useStore(({ view }) => view);
  return (
    <>
      <ParameterSlider
        label="Δt/T of the oscillator"
        symbol="Δt/T"
        meaning="The step, in periods of the oscillator"
        value={overshootStep}
        scale={logScale(0.1, 100)}
        rule={viewSchema.shape.overshootStep.unwrap()}
        onChange={(value) => setView({ overshootStep: value })}
      />
      <Segments
        label="Released with"
        value={overshootFrom}
        options={[
          ['displacement', 'Pulled aside'],
          ['velocity', 'Struck'],
        ]}
        onChange={(from) => setView({ overshootFrom: from })}
      />
    </>
  );
}

export function OvershootStudy() {
  const own = useStore(({ scenario }) => scenario.methods);
  const { overshootStep: step, overshootFrom: from } = useStore(({ view }) => view);
  const methods = useMemo(
    () => [...own, ...PAIR.filter(({ scheme }) => own.every((method) => method.scheme !== scheme))],
    [own],
  );
  const { curves, isStable } = useOscillator(methods, { omega: OMEGA, step, duration: STEPS * step, from });

  const [displacement, velocity, energy] = useMemo(() => {
    const figure = (title: string, read: (run: Run) => Float64Array, log = false): Figure => {
      const drawn = curves((run) => ({ x: run.time.map((_, k) => k), y: read(run) }));
      const stable = drawn.filter((_, i) => isStable(i)).map(({ y }) => y);
      const range = rangeAround([[-1, 1], ...stable]);
      const bound = (y: number): Mark => ({
        x: 0,
        y,
        across: true,
        color: 'exact',
        caption: y === 1 ? 'exact bound' : undefined,
      });
      return {
        x: { title: 'Step', range: [0, STEPS] },
        y: { title, log, range: log ? [1e-3, 10 ** Math.ceil(Math.log10(3 * range[1]))] : range },
        curves: drawn,
        marks: (log ? [1] : [1, -1]).map(bound),
      };
    };
    return [
      figure('u over the exact amplitude', ({ dofs }) => dofs.m.u),
      figure('v over the exact amplitude', ({ dofs }) => dofs.m.v.map((v) => v / OMEGA)),
      figure(
        'Energy over the initial',
        ({ dofs: { m } }) => m.u.map((u, k) => u ** 2 + (m.v[k] / OMEGA) ** 2),
        true,
      ),
    ];
  }, [curves, isStable]);

  const peak = (y: ArrayLike<number | null>) => `peak ${formatNumber(maxAbs(Array.from(y, Number)))}`;
  return (
    <>
      <ChartCard
        title="Overshoot of displacement"
        figure={displacement}
        tools={<span className="soft">Stable in the end does not mean small at first.</span>}
      >
        <Legend
          entries={displacement.curves.map((curve, i) => ({
            ...curve,
            detail: isStable(i) ? peak(curve.y) : 'unstable',
          }))}
        />
      </ChartCard>
      <ChartCard title="Overshoot of velocity" figure={velocity} />
      <ChartCard title="Energy" figure={energy} />
    </>
  );
}
