import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { copyOf } from '../engine/integrators/typed/copies';
import { newmark, hht } from '../scenario/examples/shorthand';
import { answersByHand, HOMEWORK, settingStep, solve } from './fixtures/homework';
import { judge } from './judge';
import { questionsOf, stepOn } from './lesson';
import { afterMove, moveBetween } from './moves';
import { poseStep, scopeOf } from './posed-step';
import { fromExample } from './screens';
import { faultsOf, findingsOf, samplesOf, tryVariant } from './trial';
import { valueIn, variantFor } from './variants';
import { EXAMPLES } from '../catalogue/examples';
import { asShown } from '../catalogue/screen';

const QUESTIONS = questionsOf(HOMEWORK);
const VARIANT = { m: 2, k: 200 };

const verdictOn = (index, value, change = {}, variant = VARIANT) => {
  const { question, step } = QUESTIONS[index];
  return judge({ ...question, ...change }, value, poseStep(HOMEWORK.steps[step], variant), solve);
};

describe('variants', () => {
  it('are drawn as they always were, whatever the capitals and spaces of the ID', () => {
    expect(variantFor(HOMEWORK.variants, 's-101')).toEqual({ m: 3.6, k: 130 });
    expect(variantFor(HOMEWORK.variants.toReversed(), ' Ｓ-101\t')).toEqual({ m: 3.6, k: 130 });
  });

  it('lie on the grid of their range', () => {
    const size = fc.integer({ min: 1, max: 500 });
    fc.assert(
      fc.property(
        size,
        size,
        size,
        fc.integer({ min: -9, max: 9 }),
        fc.string(),
        (from, width, step, power, id) => {
          const [min, max, grid] = [from - 200, from - 200 + width, step].map((x) => Number(`${x}e${power}`));
          const { k } = variantFor([{ id: 'k', min, max, step: grid }], id);
          expect(k >= min - 1e-9 * grid && k <= max).toBe(true);
          expect((k - min) / grid).toBeCloseTo(Math.round((k - min) / grid), 6);
        },
      ),
      { seed: 1 },
    );
    expect([0, 1].map((share) => valueIn({ id: 'k', min: 0.1, max: 0.7, step: 0.2 }, share))).toEqual([
      0.1, 0.7,
    ]);
  });

  it('spread evenly and independently over consecutive IDs', () => {
    const ranges = ['a', 'b'].map((id) => ({ id, min: 0, max: 4, step: 1 }));
    const counts = Array(25).fill(0);
    for (let i = 0; i < 5000; i++) {
      const { a, b } = variantFor(ranges, `s${2026000 + i}`);
      counts[5 * a + b]++;
    }
    // With 24 degrees of freedom, χ² exceeds 51.2 once in a thousand times.
    expect(counts.reduce((sum, count) => sum + (count - 200) ** 2 / 200, 0)).toBeLessThan(51.2);
  });
});

describe('a number or a choice', () => {
  it('has the answer of the closed form, for any student', async () => {
    for (const id of ['a', 'b', 'c', 'd', 'e', 'f'])
      for (const [i, value] of answersByHand(id).slice(0, 3).entries()) {
        const { expected } = await verdictOn(i, 0, {}, variantFor(HOMEWORK.variants, id));
        expect(expected / value).toBeCloseTo(1, 4);
      }
  });

  it.each([
    [{ answer: '0.3', tolerance: 0.1 }, [0.27, 0.33], [0.2699, 0.3301, -0.3]],
    [{ answer: '-k', tolerance: 0.01 }, [-198, -202], [200, -197.9]],
    [{ answer: '0', tolerance: 0.5, absolute: true }, [-0.5, 0], [0.51]],
    [{ answer: '0.1 + 0.2', tolerance: 0 }, [0.3], [0.3001, NaN, []]],
  ])('is right up to the edge of its tolerance, case %#', async (change, right, wrong) => {
    for (const value of [...right, ...wrong])
      expect((await verdictOn(0, value, change)).isRight, String(value)).toBe(right.includes(value));
  });

  it.each([
    [0, { answer: 'Tm' }, /"Tm", at position 1, is not known. The names are Tn, peak, limit, dt/],
    [0, { answer: '1/0' }, /not a finite number/],
    [0, { answer: '' }, /missing/],
    [3, { conditions: [{ label: '', value: 'eror', atMost: '1' }] }, /"eror", at position 1, is not known/],
    [2, { answer: '1.5' }, /1.5, is not the number of an option/],
  ])('names its own fault, case %#', async (index, change, message) => {
    await expect(verdictOn(index, [], change)).rejects.toThrow(message);
  });
});

describe('a goal', () => {
  it('needs all its conditions', async () => {
    const metAt = async (dt) => (await verdictOn(3, settingStep(dt))).checks.map(({ isMet }) => isMet);
    // Central difference shortens the period by (ωΔt)²/24, which is 0.1 % at ωΔt = 0.155.
    expect([await metAt(0.0156), await metAt(0.0154), await metAt(0.003)]).toEqual([
      [false, true],
      [true, true],
      [true, false],
    ]);
  });

  it.each([
    [[{ at: ['methods', 0, 'beta'], value: 1 / 12 }], {}, /changed the methods, but only Δt/],
    [[{ at: ['parameters', 1, 'value'], value: 1 }], { controls: ['dt', 'p.k'] }, /changed k, but only Δt/],
    [
      [{ at: ['methods', 0, 'step'], value: 0.01 }],
      { controls: ['dt', 'methods'] },
      /changed a method’s own/,
    ],
    [
      [{ at: ['methods'], value: [{ ...newmark(0), step: 0.01 }] }],
      { controls: ['methods'] },
      /changed a method’s own/,
    ],
    [[{ at: ['time'], value: { step: 0.01, duration: 1 } }], {}, /changed the duration/],
    [settingStep(-1), {}, /time.step: Must be above 0/],
  ])('is not met by a change that it does not allow, case %#', async (move, change, problem) => {
    expect(await verdictOn(3, move, change)).toMatchObject({
      isRight: false,
      problem: expect.stringMatching(problem),
    });
  });

  it('takes its bounds from the step as it starts', async () => {
    const conditions = [{ label: 'Error', value: 'abs(error)', atMost: 'abs(error)/4' }];
    expect((await verdictOn(3, settingStep(0.025), { conditions })).isRight).toBe(true);
    expect((await verdictOn(3, settingStep(0.026), { conditions })).isRight).toBe(false);
  });
});

it.each([
  [newmark(1 / 4), { order: 2, unconditional: true, rhoInfinity: '1', solves: 1 }, []],
  [newmark(0.3025, 0.6), { order: 2, unconditional: true }, ['Order, with damping and load']],
  [
    newmark(1 / 6),
    { limit: 'sqrt(12)', explicit: true, unconditional: true },
    ['Explicit', 'Stable at any step'],
  ],
  [newmark(0), { explicit: true, limit: '2.01' }, ['Limit on ωΔt']],
  [hht(-0.1), { rhoInfinity: '0.9/1.1' }, []],
  [hht(-0.1), { rhoInfinity: '0.8' }, ['ρ∞']],
  [{ scheme: 'bathe' }, { solves: 1, rhoInfinity: '0' }, ['Solves in a step']],
])('a typed method is held to its properties, case %#', async (method, properties, missed) => {
  const { checks } = await verdictOn(4, [{ at: ['methods', 0], value: copyOf(method) }], { properties });
  expect(checks.filter(({ isMet }) => !isMet).map(({ label }) => label)).toEqual(missed);
});

it('a built-in method is no typed one, and faulty lines are only wrong', async () => {
  const lines = [{ at: ['methods', 0, 'lines'], value: 'u1 = (' }];
  for (const move of [[{ at: ['methods', 0], value: newmark(1 / 4) }], lines])
    expect(await verdictOn(4, move)).toMatchObject({ isRight: false, problem: expect.any(String) });
});

it('a result of a run that has diverged has no value', async () => {
  const results = [{ id: 'top', kind: 'history', quantity: 'm', method: 1, take: 'peak' }];
  const step = poseStep({ ...HOMEWORK.steps[0], results }, { m: 0.01, k: 400 });
  await expect(scopeOf(step, solve)('top')).rejects.toThrow('top has no value. The run has diverged.');
});

it('a history gives the value at a time, and the period of its curve', async () => {
  const history = (id, more) => ({ id, kind: 'history', quantity: 'm', method: 'exact', ...more });
  const results = [history('u', { take: 'last', until: '1/3' }), history('T', { take: 'period', method: 1 })];
  const scope = scopeOf(poseStep({ ...stepOn(fromExample('oscillator', {})), results }, {}), solve);
  expect(await scope('u')).toBeCloseTo(0.1 * Math.cos((2 * Math.PI) / 3), 10);
  expect(await scope('T')).toBeCloseTo((0.1 * Math.PI) / Math.atan(0.1 * Math.PI), 3);
});

it('a move leads from any scenario to any other', () => {
  const example = fc.constantFrom(...EXAMPLES.map(({ id }) => asShown(fromExample(id, {}))));
  fc.assert(
    fc.property(example, example, (start, end) => {
      const move = JSON.parse(JSON.stringify(moveBetween(start, end)));
      fc.pre(move.length <= 200 && !start.expressions && !end.expressions);
      expect(moveBetween(afterMove(start, move), end)).toEqual([]);
    }),
    { seed: 1, numRuns: 40 },
  );
});

describe('the trial', () => {
  async function findings(lesson, count = 6) {
    const samples = samplesOf(lesson).slice(-count);
    const trials = await Promise.all(
      samples.map(async ({ variant }) => ({ variant, ...(await tryVariant(lesson, variant, solve)) })),
    );
    return [...faultsOf(lesson), ...findingsOf(trials)];
  }
  const asking = (index, change) => {
    const { question, step } = QUESTIONS[index];
    return { ...HOMEWORK, steps: [{ ...HOMEWORK.steps[step], questions: [{ ...question, ...change }] }] };
  };

  it('passes a sound lesson', async () => {
    expect(await findings(HOMEWORK)).toEqual([]);
  });

  it.each([
    [
      asking(3, { solution: settingStep(0.02) }),
      /misses “Period error”\. This is so in \d of 6 variants, as with m = /,
    ],
    [asking(3, { solution: undefined }), /no solution yet/],
    [asking(3, { conditions: [{ label: '', value: 'dt', atMost: '1' }] }), /met before any change/],
    [asking(0, { answer: 'm - 4' }), /answer is 0.* 2 of 6 variants, as with m = 4,/],
    [asking(0, { text: '{{mass}}' }), /Step 1: The name "mass"/],
    [
      { ...asking(0, {}), variants: [{ id: 'm', min: -1, max: 400 }] },
      /Step 1: .* of 6 variants, as with m = −1\./,
    ],
    [{ ...asking(0, {}), variants: [{ id: 'c', min: 1, max: 2 }] }, /No step has a parameter c/],
    [{ ...asking(0, {}), variants: [{ id: 'm', min: 2, max: 2 }] }, /must end above its start/],
  ])('reports what cannot be answered, case %#', async (lesson, finding) => {
    expect(await findings(lesson)).toEqual([expect.stringMatching(finding)]);
  });
});
