import { useMemo } from 'react';
import type { Run } from '../../../model/runs/run';
import { maxAbs } from '../../../math/linalg/vector';
import { formatNumber } from '../../../scenario/numbers';
import { useStore } from '../../../state/store';
import { ChartCard } from '../../../ui/charts/ChartCard';
import { level, type Figure } from '../../../ui/charts/figure';
import { rangeAround } from '../../../ui/charts/series';
import { Segments } from '../../../ui/controls/Fields';
import { ParameterSlider } from '../../../ui/controls/sliders/ParameterSlider';
import { logScale } from '../../../ui/controls/sliders/slider-scale';
import { useAnalysis } from '../../../state/workers/channel';
import { useSettings } from '../../../state/study';
import { methodStyles } from '../../../ui/method-style';
import { OVERSHOOT, overshoot } from '../study';
import { OVERSHOOT_TEST } from '../test-problems';
import { bindTo } from '../../../ui/bind';

const { omega: OMEGA, steps: STEPS } = OVERSHOOT_TEST;

export function OvershootControls() {
  const field = bindTo(...useSettings(OVERSHOOT));
  return (
    <>
      <ParameterSlider
        id="step"
        label="Δt/T of the oscillator"
        symbol="Δt/T"
        meaning="The step, in periods of the oscillator"
        {...field('step')}
        scale={logScale(0.1, 100)}
        rule={overshoot.shape.step}
      />
      <Segments
        id="release"
        label="Released with"
        {...field('from')}
        options={[
          ['displacement', 'Pulled aside'],
          ['velocity', 'Struck'],
        ]}
      />
    </>
  );
}

export function OvershootStudy() {
  const methods = useStore(({ scenario }) => scenario.methods);
  const [analysis] = useSettings(OVERSHOOT);
  const { result } = useAnalysis({ version: 1, methods, analysis });
  const isStable = useMemo(
    () => result?.detail?.methods.map(({ verdict }) => verdict.tone === 'stable') ?? [],
    [result],
  );

  const [displacement, velocity, energy] = useMemo(() => {
    const styles = methodStyles(result?.methods ?? []);
    const figure = (title: string, read: (run: Run) => Float64Array, log = false): Figure => {
      const drawn =
        result?.runs.map((run, i) => ({
          ...styles[i],
          dots: true,
          x: run.time.map((_, k) => k),
          y: read(run),
        })) ?? [];
      const stable = drawn.filter((_, i) => isStable[i]).map(({ y }) => y);
      const range = rangeAround([[-1, 1], ...stable]);
      const bound = (y: number) => ({ ...level(y, y === 1 ? 'exact bound' : undefined), color: 'exact' });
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
  }, [result, isStable]);

  const peak = (y: ArrayLike<number | null>) => `peak ${formatNumber(maxAbs(Array.from(y, Number)))}`;
  return (
    <>
      <ChartCard
        id="overshoot-of-displacement"
        title="Overshoot of displacement"
        figure={displacement}
        hint="Stable in the end does not mean small at first."
        legend={displacement.curves.map((curve, i) => ({
          ...curve,
          detail: isStable[i] ? peak(curve.y) : 'unstable',
          reading: 'peaks',
        }))}
      />
      <ChartCard id="overshoot-of-velocity" title="Overshoot of velocity" figure={velocity} />
      <ChartCard id="energy" title="Energy" figure={energy} />
    </>
  );
}
