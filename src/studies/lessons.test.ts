import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { analyse } from '../catalogue/analyse';
import { packLesson, toContent } from '../lessons/format';
import { afterChange } from '../lessons/guided';
import { judge } from '../lessons/judge';
import { poseStep } from '../lessons/posed-step';
import { maxAbs } from '../math/linalg/vector';
import { hht } from '../scenario/examples/shorthand';
import { GUIDED, lessonFrom, LESSONS } from './lessons';
import { unpackLesson } from '../lessons/fixtures/homework';

const solve = async (scenario) => analyse(scenario);
const figuresIn = (text: string) => text.match(/−?\d+(\.\d+)?/g);

it('the syllabus has every lesson once', () => {
  expect(LESSONS.map(({ id }) => id).sort()).toEqual(GUIDED.map(({ id }) => id).sort());
});

describe.each(LESSONS)('$title', ({ title, variants, steps }) => {
  // What is tried has been through a link, as a lecturer's copy would be.
  const copy = unpackLesson(packLesson({ title, variants, steps }));

  it('is a lesson in the format that lecturers write', () => {
    expect(toContent(copy)).toEqual(toContent({ title, variants, steps }));
  });

  it.each(copy.steps.map((step, i) => [i + 1, step] as const))(
    'step %i fails before its move, passes after it, and states both readings',
    async (_, step) => {
      const [prediction, goal] = step.questions;
      const posed = poseStep(step, {});
      const [before, after] = [
        await judge(goal, [], posed, solve),
        await judge(goal, goal.solution, posed, solve),
      ];
      expect
        .soft([before.isRight, after.isRight, before.problem, after.problem])
        .toEqual([false, true, undefined, undefined]);
      const [first, second] = [before, after].map(({ checks }) => figuresIn(checks[0].reading)[0]);
      expect.soft(figuresIn(prediction.text)).toContain(first);
      expect.soft(figuresIn(step.explanation.split('$$')[0])).toContain(second);
      expect(prediction.options[prediction.answer - 1]).toBeDefined();
      for (const [, equation] of step.explanation.matchAll(/\$\$(.*?)\$\$/gs)) katex.renderToString(equation);
    },
  );
});

describe('the other figures that the lessons state', () => {
  const screenAt = (id, step, change = {}) => afterChange(lessonFrom(id).steps[step - 1].screen, change);
  const peakAt = (dof, { scenario }) =>
    maxAbs(analyse({ ...scenario, analysis: { kind: 'response' } }).runs[0].dofs[dof].u);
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
