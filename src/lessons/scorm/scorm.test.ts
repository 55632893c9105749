import { strFromU8, strToU8, unzipSync } from 'fflate';
import { Scorm12API } from 'scorm-again/scorm12';
import { expect, it } from 'vitest';
import { randomNumbers } from '../../math/random';
import { answersByHand, HOMEWORK, unpackLesson, workOf } from '../fixtures/homework';
import { LESSON_LIMITS } from '../schema';
import { NO_WORK } from '../work';
import { scormPackage } from './package';
import { connect, fromSuspendData, toSuspendData } from './runtime';

function system(cmi = {}) {
  const api = new Scorm12API({ logLevel: 5 });
  api.loadFromJSON({ cmi: { core: { student_id: 's1' }, ...cmi } }, '');
  return api;
}

it('a session reports the score and the status, and the next resumes from them', () => {
  const api = system();
  const session = connect(api, HOMEWORK);
  const work = workOf(answersByHand('s1'));
  expect(session).toMatchObject({ student: { id: 's1' }, work: NO_WORK, step: 0 });
  expect(session.report(workOf([1]), 0)).toBe(true);
  expect([api.cmi.core.score.raw, api.cmi.core.lesson_status]).toEqual(['16.67', 'incomplete']);
  expect(session.report(work, 2)).toBe(true);
  expect([api.cmi.core.score.raw, api.cmi.core.lesson_status]).toEqual(['100', 'completed']);
  session.finish();
  expect(api.lastErrorCode).toBe('0');
  api.LMSCommit = () => 'false';
  expect(session.report(work, 2)).toBe(false);
  expect(connect(api, HOMEWORK)).toBeUndefined();

  const { suspend_data } = api.cmi;
  expect(connect(system({ suspend_data }), HOMEWORK).work).toEqual(work);
  expect(connect(system({ suspend_data }), { ...HOMEWORK, title: 'Another' }).work).toEqual(NO_WORK);
  expect(connect(system({ suspend_data: 'damaged' }), HOMEWORK).work).toEqual(NO_WORK);
});

it('a question without points does not hold the completion back', () => {
  const [first] = HOMEWORK.steps;
  const questions = [first.questions[0], { ...first.questions[1], points: 0 }];
  const api = system();
  connect(api, { ...HOMEWORK, steps: [{ ...first, questions }] }).report(workOf([1]), 0);
  expect(api.cmi.core.lesson_status).toBe('completed');
});

it('the largest lesson resumes within 4,096 characters, with every verdict and every number', () => {
  const random = randomNumbers(1);
  const lines = () => [{ at: ['methods', 0, 'lines'], value: Array.from({ length: 60 }, random).join('\n') }];
  const work = workOf(
    Array.from({ length: LESSON_LIMITS.questions }, (_, i) => (i % 5 ? random() : lines())),
  );
  const data = toSuspendData(HOMEWORK, work);
  expect(data.length).toBeLessThanOrEqual(4096);
  const answers = Object.values(fromSuspendData(HOMEWORK, data).answers);
  expect(answers.filter(({ isRight, tries }) => isRight && tries === 1)).toHaveLength(100);
  expect(answers.filter(({ value }) => typeof value === 'number')).toHaveLength(80);
});

it('the package lists each of its files, and a title stays text', async () => {
  const lesson = { ...HOMEWORK, title: 'β <b> & "γ"\u0007 $&' };
  const app = {
    'app-files.json': '["index.html","assets/a.js"]',
    'index.html': '<head></head>',
    'assets/a.js': '1',
  };
  const files = unzipSync(await scormPackage(lesson, async (name) => strToU8(app[name])));
  const manifest = strFromU8(files['imsmanifest.xml']);
  const listed = Array.from(manifest.matchAll(/<file href="(.*?)"/g), ([, name]) => name);
  expect(Object.keys(files)).toEqual(['imsmanifest.xml', ...listed]);
  expect(manifest).toContain('<title>β &#60;b&#62; &#38; &#34;γ&#34;  $&#38;</title>');
  expect(unpackLesson(/content="(.*?)"/.exec(strFromU8(files['index.html']))[1]).title).toBe(lesson.title);
});
