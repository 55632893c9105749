import { expect, it } from 'vitest';
import { fileName, toJsonFile } from './file';
import frame from '../fixtures/v1-frame.json';
import { parseJson } from './json';
import { restoreScenario } from '../../catalogue/restore';

it('writes a list of numbers on one line, and leaves text alone', () => {
  const content = { title: '[\n 1,  2 ]', values: [1e-7, -2.5, 1e21] };
  expect(toJsonFile(content)).toContain('[1e-7, -2.5, 1e+21]');
  expect(JSON.parse(toJsonFile(content))).toEqual(content);
});

it.each([
  ['../Brücke: Δt = 1 s', 'json', 'brucke_δt_1_s.json'],
  ['3 Brücken, Δt', 'm', 'scenario_3_brucken_t.m'],
  ['???', 'csv', 'scenario.csv'],
])('names a file for “%s”', (title, extension, name) => {
  expect(fileName(title, extension)).toBe(name);
});

it('says that only the command line follows a path to a record', () => {
  const ground = { history: { kind: 'file', path: 'a.csv' } };
  expect(() => restoreScenario({ ...frame, ground })).toThrow(/ground\.history.*command line/);
});

it.each([
  [' \n', /empty/],
  ['{"note": "http://a, ]",\n"x": NaN}', /finite number, on line 2/],
  ['{\n\n// mine\n}', /comment, on line 3/],
  ['{"K": [1,\n2,\n]}', /comma.*on line 2/],
])('names the slip in %j', (text, message) => {
  expect(() => parseJson(text)).toThrow(message);
});
