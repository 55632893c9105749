import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gridOf, startFrom, tool } from './drawing';
import { button, choose, dropFile, expect, legend, test } from './page';

/** Real records belong to their agencies, and are kept outside the project. */
const CHI_CHI = resolve('../shared/records/ChiChi.txt');

test.skip(!existsSync(CHI_CHI), 'The real records are not here.');

test('a real record dropped on a drawn portal frame gives the base moment of the command line', async ({
  page,
}) => {
  await startFrom(page, 'Frame');
  const at = await gridOf(page);
  for (const point of [at(0, 0), at(0, 3), at(6, 3), at(6, 0)]) await page.mouse.click(...point);
  await tool(page, 'Mass');
  for (const point of [at(0, 3), at(6, 3)]) await page.mouse.click(...point);

  // The frame is saved before the drop, so the command line reads the record by itself.

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    choose(page, button(page, 'File'), 'Save as a file'),
  ]);

  const frame = JSON.parse(readFileSync(await download.path(), 'utf8'));
  const file = test.info().outputPath('portal.json');
  const scenario = {
    ...frame,
    loads: undefined,
    initial: undefined,
    ground: { history: { kind: 'file', path: CHI_CHI, unit: 'g' } },
    time: { step: 0.005, duration: 59 },
    analysis: { kind: 'response', reactions: true },
  };
  writeFileSync(file, JSON.stringify(scenario));
  const solved = spawnSync(process.execPath, ['dist/cli/main.js', 'solve', file], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  expect(solved.stderr).toBe('');
  const { reactions } = JSON.parse(solved.stdout).runs[0];
  const base = Object.keys(reactions).find((name) => name.endsWith('.Mz'));
  const moment = Math.max(...reactions[base].map(Math.abs));
  expect(moment).toBeGreaterThan(0);

  await dropFile(page, 'ChiChi.txt', readFileSync(CHI_CHI));
  const dialog = page.getByRole('dialog');
  await button(dialog, 'g').click();
  await expect(dialog).toContainText('11,800');
  await button(dialog, 'Use').click();
  await page.getByRole('radio', { name: /^Forces/ }).click();
  await button(page, 'Quantities').click();
  await page.getByLabel('Of', { exact: true }).selectOption('A support’s reaction');
  await page.getByRole('combobox', { name: 'Quantity' }).selectOption(base);
  await button(page, 'Add').click();
  await expect(legend(page)).toContainText(`Average accelerationpeak ${Number(moment.toPrecision(3))} kN·m`);
});
