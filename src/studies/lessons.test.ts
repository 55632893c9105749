import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { analyse } from '../catalogue/analyse';
import { hht } from '../scenario/examples/shorthand';
import { formatNumber } from '../scenario/numbers';
import { restoreScenario } from '../catalogue/restore';
import { formatReading, peak, type Gauge } from '../lessons/gauges';
import { afterMove, passes, type Move, type Screen } from '../lessons/lesson';
import { lessonFrom, LESSONS } from './lessons';

function readingOf(gauge: Gauge, screen: Screen): number {
  restoreScenario(screen.scenario);
  return gauge.read(analyse({ ...screen.scenario, analysis: gauge.ask(screen) })) ?? NaN;
}

const figuresIn = (text: string) => text.match(/−?\d+(\.\d+)?/g);

describe.each(LESSONS)('$title', ({ steps }) => {
  it.each(steps.map((step, i) => [i + 1, step] as const))(
    'step %i fails before its move, passes after it, and states both readings',
    (_, { screen, exercise: { gauge, goal, move, question, explanation, equations, options, answer } }) => {
      const [before, after] = [screen, afterMove(screen, move)].map((each) => readingOf(gauge, each));
      expect.soft([passes(goal, before), passes(goal, after)]).toEqual([false, true]);
      expect.soft(figuresIn(question), formatReading(gauge, before)).toContain(formatNumber(before));
      expect.soft(figuresIn(explanation), formatReading(gauge, after)).toContain(formatNumber(after));
      expect(options[answer]).toBeDefined();
      for (const equation of equations) katex.renderToString(equation);
    },
  );
});

describe('the other figures that the lessons state', () => {
  const screenAt = (id: string, step: number, move: Move = {}) =>
    afterMove(lessonFrom(id).steps[step - 1].screen, move);
  const peakAt = (dof: string, screen: Screen) => readingOf(peak('', '', dof, 'u'), screen);
  const rounded = (...values: number[]) => values.map((value) => Number(value.toPrecision(3)));

  it('the periods of the two masses', () => {
    const { detail } = analyse(
      { ...screenAt('stability', 1).scenario, analysis: { kind: 'response' } },
      { withDetail: true },
    );
    expect(rounded(...(detail?.modes ?? []).map(({ omega }) => (2 * Math.PI) / omega))).toEqual([4.44, 2.81]);
  });

  it('the peaks with HHT, and with every mode', () => {
    const frame = screenAt('ringing', 2);
    expect(
      rounded(
        peakAt('D.rz', { ...frame, scenario: { ...frame.scenario, methods: [hht(-0.1)] } }),
        peakAt('D.rz', screenAt('truncation', 1, { method: { modes: 150 } })),
        peakAt('floor1', screenAt('truncation', 3, { method: { modes: 8 } })),
      ),
    ).toEqual([0.00406, 0.00352, 0.0099]);
  });

  it('the close modes and their true peaks', () => {
    const { modes, correlation, peaks, timeHistory } = analyse({
      ...screenAt('srss-cqc', 1).scenario,
      analysis: { kind: 'spectrum-analysis', modes: 2, timeHistory: true },
    });
    expect(correlation[0][1]).toBeCloseTo(0.91, 2);
    expect(
      rounded(
        modes[1].peaks.dofs.mast,
        timeHistory?.dofs.mast ?? 0,
        peaks.srss.baseShear,
        timeHistory?.baseShear ?? 0,
      ),
    ).toEqual([-1.61, 0.504, 778, 1090]);
  });

  it('the roof’s peak under operator splitting', () => {
    const [newton, split] = (['newton', 'operator-splitting'] as const).map((kind) =>
      peakAt('floor4', screenAt('operator-splitting', 1, { method: { iteration: { kind } } })),
    );
    expect(Math.abs(split / newton - 1)).toBeLessThan(0.01);
  });

  it('the limit load of the truss', () => {
    const { limitPoints } = analyse({
      ...screenAt('snap-through', 1).scenario,
      analysis: { kind: 'static-path', control: 'load' },
    });
    expect(limitPoints[0].loadFactor).toBeCloseTo(0.635, 3);
  });
});

it('an unknown lesson is refused with the names of the known ones', () => {
  expect(() => lessonFrom('stabilty')).toThrow(/no lesson "stabilty".*stability, /);
});
