import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { describeRecord } from './record-file';
import { readScenarioFile } from './scenario-file';

const folder = mkdtempSync(join(tmpdir(), 'records-'));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const bare = save('bare.txt', '5 0\n1 -980.665\n3 0');

it('describes a record in m/s², and names the flags that it lacks', () => {
  const flags = { unit: 'gal', step: '1/50', channel: '2' };
  expect(describeRecord(bare, flags)).toEqual({
    step: 0.02,
    count: 3,
    peak: 9.80665,
    peakTime: 0.02,
    warnings: [],
  });
  expect(() => describeRecord(bare, {})).toThrow(/--step.*--unit/);
  expect(() => describeRecord(bare, { ...flags, step: '0' })).toThrow(/^--step: Must be above 0/);
});

it('a file history is plain numbers for a load, and needs a unit for the ground', () => {
  const history = { kind: 'file', path: 'bare.txt', step: 0.1 };
  const open = (part) =>
    readScenarioFile(save('s.json', JSON.stringify({ version: 1, analysis: { kind: 'response' }, ...part })));
  expect(open({ loads: [{ at: 'm', scale: 1, history }] }).scenario.loads[0].history.values).toEqual([
    5, 1, 3,
  ]);
  expect(() => open({ ground: { history } })).toThrow(/^ground.history: .*Give "unit"/);
});

it.each([
  ['utf8', []],
  ['utf16le', []],
  ['latin1', [expect.stringMatching(/not valid UTF-8.*Windows-1252/)]],
])('a scenario saved as %s keeps its title, and warns only of a guess', (encoding, warnings) => {
  const text = JSON.stringify({ version: 1, title: 'Brücke', analysis: { kind: 'response' } });
  const read = readScenarioFile(save('s.json', Buffer.from(text, encoding)));
  expect(read).toMatchObject({ scenario: { title: 'Brücke' }, warnings });
});
