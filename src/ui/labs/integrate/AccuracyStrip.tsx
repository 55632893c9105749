import { useMemo } from 'react';
import type { ScenarioFor } from '../../../analyses/analyse';
import type { Oscillator } from '../../../engine/accuracy/stability';
import { logSpace } from '../../../engine/linalg/vector';
import type { ScenarioMethod } from '../../../scenario/method-schema';
import { createChannel, useAnalysis } from '../../../state/channel';
import { useFocus, useStore } from '../../../state/store';
import { Chart } from '../../charts/Chart';
import type { Figure } from '../../charts/figure';
import { MEASURES, measureCurves, modeMarks } from '../../methods/accuracy-figures';
import { methodStyles } from '../../method-style';

const channel = createChannel<'accuracy', ScenarioFor<'accuracy'> & { methods: ScenarioMethod[] }>();

/** Δt/T, densest where the curves bend and the stability limits lie. */
const RATIOS = [...logSpace(1e-4, 0.09, 40), ...logSpace(0.095, 1.2, 130), ...logSpace(1.3, 100, 30)];
const ANALYSIS = { kind: 'accuracy' as const, omegaDt: RATIOS.map((ratio) => 2 * Math.PI * ratio) };

export function AccuracyStrip({ modes }: { modes?: Oscillator[] }) {
  const methods = useStore(({ scenario }) => scenario.methods);
  const step = useStore(({ scenario }) => scenario.time.step);
  const focus = useFocus();
  const request = useMemo(() => ({ version: 1 as const, methods, analysis: ANALYSIS }), [methods]);
  const { answer } = useAnalysis(channel, request);

  const figures = useMemo(() => {
    const styles = methodStyles(answer?.scenario.methods ?? []);
    const places = (modes ?? [])
      .map(({ mode, omega }) => ({ mode, x: (omega * step) / (2 * Math.PI) }))
      .filter(({ x }) => x > 0);
    const [lowest = 1, highest = 1] = [places.at(0)?.x, places.at(-1)?.x];
    const range = [lowest < 1e-3 ? 1e-4 : lowest < 0.012 ? 1e-3 : 0.01, highest > 9 ? 100 : 10] as const;
    return MEASURES.map((measure): Figure => {
      const curves = measureCurves(measure, RATIOS, answer?.result.runs ?? [], styles);
      const x = { title: 'Step over period, Δt/T', range, log: true };
      return { x, y: measure.axis, curves, marks: modeMarks(places, curves.at(focus), x, measure.axis) };
    });
  }, [answer, modes, step, focus]);

  return (
    <div className="panels">
      {MEASURES.map(({ name, meaning }, i) => (
        <section key={name} className="card chart-card" aria-label={name}>
          <header className="row">
            <h3 className="grow truncate" title={meaning}>
              {name}
            </h3>
            <span className="soft" title="Each mode of the model, at its own Δt/T">
              <span className="badge">n</span> mode n
            </span>
          </header>
          <Chart label={`${name} against Δt/T`} figure={figures[i]} />
        </section>
      ))}
    </div>
  );
}
