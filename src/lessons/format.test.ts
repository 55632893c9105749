import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../math/errors';
import { pack, splitFragment } from '../scenario/links/link';
import { checkLessonSize, packLesson, restoreLesson, toContent } from './format';
import { unpackLesson } from './fixtures/homework';

const sample = (extension: string) =>
  readFileSync(new URL(`fixtures/v1-lesson.${extension}`, import.meta.url), 'utf8');
const lesson = restoreLesson(JSON.parse(sample('json')));
const content = toContent(lesson);

it('a file and a link of version 1 still open, as the same lesson', () => {
  expect(lesson).toMatchObject({
    title: 'Week 3: β & <b>γ</b>',
    steps: [
      { note: 'Drag Δt.\\\nWhat changes?', screen: { lab: 'integrate', view: { quantity: 'energy' } } },
      { screen: { lab: 'statics', scenario: { title: 'Snapping truss' } } },
    ],
  });
  expect(unpackLesson(splitFragment(sample('link')).parameters.get('lesson') ?? '')).toEqual(lesson);
});

it('any title and note come back from a link unchanged', () => {
  const text = fc.string({ unit: 'binary', maxLength: 100 });
  fc.assert(
    fc.property(text, text, (title, note) => {
      const written = { ...lesson, title, steps: [{ ...lesson.steps[0], note }] };
      expect(unpackLesson(packLesson(written))).toEqual(written);
    }),
    { seed: 1, numRuns: 30 },
  );
});

it('any other JSON is refused by name', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (scenario) => {
      for (const value of [scenario, { ...content, steps: [{ lab: 'modes', scenario }] }])
        expect(() => unpackLesson(pack(JSON.stringify(value)))).toThrow(InputError);
    }),
    { seed: 1 },
  );
});

it.each([
  [{ lesson: 3 }, /newer Timestep Lab/],
  [{ lesson: '1' }, /field "lesson".*without quotes/],
  [
    { steps: [{ ...content.steps[0], questions: [{ kind: 'essay' }] }] },
    /questions\[0\].kind: Must be one of/,
  ],
  [
    {
      steps: [
        { ...content.steps[0], results: [{ id: 'x', kind: 'field', path: [], analysis: { kind: 'mode' } }] },
      ],
    },
    /Step 1 has a fault in analysis.kind/,
  ],
  [{ steps: [] }, /steps: .*at least 1/],
  [{ steps: Array(51).fill(content.steps[0]) }, /steps: .*at most 50/],
  [
    { steps: [content.steps[0], { ...content.steps[0], view: { speed: -1 } }] },
    /Step 2 has a fault in view.speed/,
  ],
  [{ steps: [{ lab: 'modes', scenario: { version: 1, analysis: { kind: 'modes' } } }] }, /needs a model/],
])('a faulty lesson is refused with its cause, case %#', (change, message) => {
  expect(() => restoreLesson({ ...content, ...change })).toThrow(message);
});

it('a cut link and an oversized lesson are refused', () => {
  expect(() => unpackLesson(packLesson(lesson).slice(0, -9))).toThrow(/cut off/);
  expect(() => checkLessonSize(' '.repeat(30e6 + 1))).toThrow(/larger than 30 MB/);
});
