import { expect, it } from 'vitest';
import { lessonFrom } from '../studies/lessons';
import { HOMEWORK, workOf } from './fixtures/homework';
import { hiddenParts } from './hidden-parts';
import { NO_WORK } from './work';

const READINGS = ['verdict', 'peaks', 'periods', 'critical-step'];

it('readings wait for every answer of their step, in the later steps too', () => {
  const [partly, wholly] = [workOf([1, 1]), workOf([1, 1, 1])];
  expect(hiddenParts(HOMEWORK, 0, partly)).toEqual(['labs', 'edit', ...READINGS]);
  expect(hiddenParts(HOMEWORK, 1, partly)).toEqual(READINGS);
  expect(hiddenParts(HOMEWORK, 0, wholly)).toEqual(['labs', 'edit']);
  expect(hiddenParts(HOMEWORK, 1, wholly)).toEqual([]);
});

it('a prediction that is made or passed over brings back the readings that its task needs', () => {
  const lesson = lessonFrom('stability');
  expect(hiddenParts(lesson, 0, NO_WORK)).toContain('critical-step');
  expect([hiddenParts(lesson, 0, workOf([1])), hiddenParts(lesson, 0, NO_WORK, true)]).toEqual([[], []]);
});

it('a step that asks for a method offers no copy of a built-in one', () => {
  expect(hiddenParts(HOMEWORK, 2, workOf([1, 1, 1]))).toEqual(['method-copy']);
});
