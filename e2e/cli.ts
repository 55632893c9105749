import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { test } from './page';

export const run = (...args) =>
  spawnSync(process.execPath, ['dist/cli/main.js', ...args], { encoding: 'utf8', maxBuffer: 1e8 });

export function save(name, content) {
  const path = test.info().outputPath(name);
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
  return path;
}
