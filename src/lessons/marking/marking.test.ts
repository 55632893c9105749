import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { toCsv } from '../../scenario/files/csv';
import { pack } from '../../scenario/links/link';
import { answersByHand, codeOf, HOMEWORK, sample, solve } from '../fixtures/homework';
import { keyOf } from '../work';
import { collect } from './collect';
import { handInFile } from './hand-in';
import { markHandIn, marksTable, problemsOf, sharesRight } from './marks';

const file = (name, text) => ({ name, bytes: typeof text === 'string' ? strToU8(text) : text });

async function mark(texts, lesson = HOMEWORK) {
  const files = Object.entries(texts).map(([name, text]) => file(name, text));
  const { handIns, rejected } = collect(lesson, files);
  const students = await Promise.all(handIns.map((handIn) => markHandIn(lesson, handIn, solve)));
  return { students, rejected, points: students.map(({ student, score }) => [student.id, score.points]) };
}

const withQuestion = (change) => {
  const [first, ...others] = HOMEWORK.steps;
  const questions = first.questions.with(0, { ...first.questions[0], ...change });
  return { ...HOMEWORK, steps: [{ ...first, questions }, ...others] };
};

it('a hand-in of version 1 is still marked', async () => {
  expect((await mark({ old: sample('v1-hand-in.txt') })).points).toEqual([['S-101', 6]]);
});

it('marks come from the answers alone, so a copy of another student’s earns less', async () => {
  const { students, points } = await mark({
    own: codeOf('s10'),
    copied: codeOf('s9', answersByHand('s10').slice(0, 2)),
  });
  expect(points).toEqual([
    ['s9', 0],
    ['s10', 6],
  ]);
  expect(sharesRight(HOMEWORK, students)).toEqual(Array(5).fill(0.5));
});

it('a corrected answer marks the same hand-ins anew, and a faulty one is no student’s loss in the share', async () => {
  const texts = { one: codeOf('a') };
  expect((await mark(texts, withQuestion({ answer: '1/Tn' }))).points).toEqual([['a', 5]]);
  const broken = withQuestion({ answer: 'T' });
  const { students } = await mark(texts, broken);
  expect(problemsOf(students[0])).toEqual([
    expect.stringMatching(/Question 1 could not be marked. The name "T"/),
  ]);
  expect(sharesRight(broken, students)).toEqual([undefined, 1, 1, 1, 1]);
});

it('a damaged, repeated or foreign hand-in is listed with its cause, and the rest are marked', async () => {
  const code = codeOf('a');
  const forged = (content) => `handin[${pack(JSON.stringify(content))}]`;
  const { points, rejected } = await mark({
    late: codeOf('B', [], { at: 2000 }),
    early: codeOf('b ', undefined, { at: 1000 }),
    good: code,
    cut: code.slice(0, 60),
    changed: code.replace(/(?<=.{40})./, (letter) => (letter === 'A' ? 'B' : 'A')),
    foreign: codeOf('c', [], { lesson: { ...HOMEWORK, title: 'Homework 2' } }),
    reworded: codeOf('d', [], { lesson: withQuestion({ text: 'What is the frequency?' }) }),
    nameless: codeOf(' ', []),
    newer: forged({ handIn: 2 }),
    empty: forged({ handIn: 1, lesson: keyOf(HOMEWORK) }),
    essay: 'My answers',
    'broken.zip': 'PK and no more',
  });
  expect(points).toEqual([
    ['a', 6],
    ['B', 0],
  ]);
  expect(Object.fromEntries(rejected.map(({ source, cause }) => [source, cause]))).toEqual({
    early: '"b " has handed in again. The latest hand-in is marked: late.',
    cut: 'Its code is cut off.',
    changed: 'Its code is damaged.',
    foreign: 'It answers another lesson, "Homework 2".',
    reworded: expect.stringMatching(/another version of this lesson/),
    nameless: 'It has no student ID.',
    newer: 'It was made by a newer Timestep Lab.',
    empty: expect.stringMatching(/fault in title/),
    essay: 'It holds no hand-in code.',
    'broken.zip': 'This ZIP file is damaged.',
  });
});

it('codes are found in a table, in quoted mail, in UTF-16 and in a ZIP file', async () => {
  const texts = {
    table: `id,code\na,"${codeOf('a', [])}"\nb,${codeOf('b', [])}`,
    mail: codeOf('c', []).replace(/.{50}/g, '$&\r\n> '),
    notepad: Buffer.from(`\uFEFF${codeOf('d', [])}`, 'utf16le'),
    'all.zip': zipSync({
      'e/hand-in.txt': strToU8(handInFile(HOMEWORK, { id: 'e', name: 'handin[' }, codeOf('e', []))),
      '__MACOSX/e/._hand-in.txt': strToU8('x'),
    }),
  };
  const { points, rejected } = await mark(texts);
  expect([points.map(([id]) => id).join(''), rejected]).toEqual(['abcde', []]);
});

it('no forged answer stops the marking, or reaches beyond its own scenario', async () => {
  const key = fc.constantFrom('time', 'step', 'methods', 0, 3, 'lines', 'constructor', 'prototype', 'length');
  const move = fc.array(
    fc.record({ at: fc.array(key, { minLength: 1, maxLength: 3 }), value: fc.jsonValue() }),
    {
      maxLength: 2,
    },
  );
  await fc.assert(
    fc.asyncProperty(move, async (value) => {
      const { students } = await mark({ forged: codeOf('a', [value, undefined, 7, value, value]) });
      expect(students.flatMap(problemsOf)).toEqual([]);
      expect(students[0].marks.map(({ isRight }) => isRight).toSpliced(3, 1)).toEqual(Array(4).fill(false));
    }),
    { seed: 1, numRuns: 40 },
  );
  expect(Object.keys(Object.prototype)).toEqual([]);
});

it('the table keeps names as text, and ends with the share right', async () => {
  const { students } = await mark({ one: codeOf('@a', [1e9], { name: '=HYPERLINK("x"), Ünal' }) });
  const [header, row, shares] = toCsv(marksTable(HOMEWORK, students)).split('\n');
  expect(header).toMatch(
    /^Student ID,Name,Handed in,Points,Out of,Per cent,Q1,Q2,Q3,Q4,Q5,Q1 given,Q1 expected,/,
  );
  expect(row).toMatch(
    /^"'@a","'=HYPERLINK\(""x""\), Ünal",1970-01-01T00:00:00.000Z,0,6,0,0,0,0,0,0,1000000000,/,
  );
  expect(shares).toMatch(/^,Share right,,,,,0,0,0,0,0,/);
});
