import { test } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { codeOf } from '../src/lessons/fixtures/homework';
import { report } from './measure';

test('marking a large class', () => {
  const files = Array.from({ length: 500 }, (_, i) => {
    const path = test.info().outputPath(`${i}.txt`);
    writeFileSync(path, codeOf(`s${i}`));
    return path;
  });
  const start = performance.now();
  const command = ['dist/cli/main.js', 'mark', 'src/lessons/fixtures/v2-lesson.json', ...files];
  const { stdout } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  const seconds = (performance.now() - start) / 1000;
  test.expect(stdout.split('\n').filter((row) => row.includes('Z,6,6,100,'))).toHaveLength(500);
  report('500 hand-ins of two numbers, a choice, a goal and a method, by the command line', seconds, 's');
});
