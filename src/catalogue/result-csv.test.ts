import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { EXAMPLES } from './examples';
import { AVERAGE, solve } from '../studies/tests/fixtures/helpers';
import { resultCsv } from './result-csv';

const example = (id) => EXAMPLES.find((candidate) => candidate.id === id).scenario;
const cellsOf = (text, delimiter = ',') => Papa.parse(text.trim(), { delimiter }).data;

it('has every step, to the last digit', async () => {
  const scenario = { ...example('oscillator'), time: { step: 1e-3, duration: 20 } };
  const [, ...rows] = cellsOf((await resultCsv(scenario)).text);
  expect(rows.map((row) => Number(row[1]))).toEqual([...solve(scenario).runs[0].dofs.m.u]);
});

it('has the reactions when they are asked for', async () => {
  const analysis = { kind: 'response', reactions: true };
  const [header, first] = cellsOf((await resultCsv({ ...example('oscillator'), analysis })).text);
  const reaction = first[header.findIndex((name) => name.includes('reaction'))];
  expect(Math.abs(reaction)).toBeCloseTo(0.1 * 4 * Math.PI ** 2, 12);
});

it.each([',', ';'])('starts no cell as a formula, where "%s" separates them', async (delimiter) => {
  const methods = ['=1+1', 'a;=2+2', '@x'].map((label) => ({ ...AVERAGE, label }));
  const [header] = cellsOf((await resultCsv({ ...example('oscillator'), methods })).text, delimiter);
  expect(header.join()).toContain('=2+2');
  expect(header.filter((cell) => /^[=@]/.test(cell))).toEqual([]);
});

it('like the page, picks a DOF and leaves out a method that cannot run', async () => {
  const frame = example('l-frame');
  const { text, warnings } = await resultCsv({
    ...frame,
    model: { ...frame.model, massMatrix: 'lumped' },
    methods: [{ scheme: 'central-difference' }, AVERAGE],
    watch: undefined,
  });
  expect(cellsOf(text)[0]).toHaveLength(4);
  expect(warnings[0]).toMatch(/Central difference.* is left out.*massless/);
});
