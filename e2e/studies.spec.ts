import { EXAMPLES } from '../src/catalogue/examples';
import { STUDIES } from '../src/catalogue/studies';
import { run, save } from './cli';
import {
  button,
  choose,
  downloaded,
  dropFile,
  expect,
  field,
  numberIn,
  region,
  sentence,
  test,
  type,
} from './page';

const choice = (page, name) => page.getByRole('radio', { name, exact: true });
const lab = (page, name) => button(page.getByRole('navigation'), name);
const saved = async (page) =>
  (await downloaded(page, choose(page, button(page, 'File'), 'Save as a file'))).toString();
const solve = (text) => JSON.parse(run('solve', save('saved.json', text)).stdout);

test('a file opens in its own study, and what is saved solves to what is on screen', async ({ page }) => {
  const { model, loads } = EXAMPLES.find(({ id }) => id === 'snapping-truss').scenario;
  const analysis = {
    kind: 'static-path',
    control: 'displacement',
    steps: 14,
    until: { at: 'B.y', displacement: -0.7 },
  };
  await page.goto('/');
  await dropFile(page, 'truss.json', JSON.stringify({ version: 1, model, loads, analysis }));
  await expect(choice(page, 'Displacement')).toBeChecked();
  await expect(field(page, 'Steps')).toHaveValue('14');
  await type(page, 'Target (m)', '-0.9');
  await expect(sentence(page)).toContainText('−0.9');
  await expect(sentence(page)).toContainText(solve(await saved(page)).message);

  await lab(page, 'Modes').click();
  await expect(region(page, 'Modes').getByRole('cell').first()).toBeVisible();
  await type(page, 'Modes', '1');
  await expect(sentence(page)).toContainText('1 of 2 modes');
  const file = await saved(page);
  const shown = numberIn(await region(page, 'Modes').getByRole('cell').nth(1).innerText());
  expect(solve(file).modes.map(({ frequency }) => Number(frequency.toPrecision(5)))).toEqual([shown]);

  await page.goto('/#/ground?example=soft-site');
  await dropFile(page, 'saved.json', file);
  await expect(sentence(page)).toContainText('1 of 2 modes');
  await lab(page, 'Statics').click();
  await expect(field(page, 'Target (m)')).toHaveValue('−0.9');
});

test('a note shows in its own study, until the editor says otherwise', async ({ page }) => {
  const note = page.getByText('Two bars are pressed flat');
  await page.goto('/#/statics?example=snapping-truss');
  await expect(note).toBeVisible();
  await lab(page, 'Modes').click();
  await expect(region(page, 'Modes')).toBeVisible();
  await expect(note).toBeHidden();
  await button(page, 'Edit').click();
  await page.getByText('Title and units').click();
  await page.getByRole('combobox', { name: 'The note shows in' }).selectOption('Modes');
  await lab(page, 'Modes').click();
  await expect(note).toBeVisible();
});

test('an embedded study keeps only the chosen controls', async ({ page }) => {
  await page.goto('/#/statics?example=snapping-truss');
  await expect(field(page, 'Whole path to (m)')).toBeVisible();
  await button(page, 'Share').click();
  await button(page, 'Embed in a page').click();
  const controls = page.getByRole('dialog').getByRole('group', { name: 'Controls' });
  for (const name of ['Control', 'Steps', 'Target']) await controls.getByRole('checkbox', { name }).uncheck();
  await page.goto(await page.getByRole('link', { name: 'Preview in a new tab' }).getAttribute('href'));
  await expect(region(page, 'Controls').getByRole('textbox')).toHaveAccessibleName('Final load factor');
  await expect(region(page, 'Controls').getByRole('radio')).toHaveCount(0);
  await type(page, 'Final load factor', '0.5');
  await expect(sentence(page)).toContainText('λ = 0.5');
});

test('every study shows a result, names its parts apart, and saves a file that solves @long', async ({
  page,
}) => {
  test.slow();
  for (const { id, lab } of STUDIES) {
    const example = id === 'buckling' ? 'euler-column' : lab === 'statics' ? 'snapping-truss' : 'close-modes';
    await page.goto(`/#/${lab}?example=${example}&study=${id}`);
    await expect(page.locator('main .chart-card').first()).toBeVisible({
      timeout: 30_000,
    });
    const ids = (kind) =>
      page.locator(`main [data-part=${kind}]`).evaluateAll((parts) => parts.map(({ dataset }) => dataset.id));
    const [panels, controls] = [await ids('panel'), await ids('control')];
    expect(
      panels.filter((panel) => controls.includes(panel)),
      id,
    ).toEqual([]);
    expect(run('solve', save('saved.json', await saved(page)), '--csv').stdout, id).toMatch(/^.+\n.*\w/);
  }
});

test('a new model keeps the settings of the studies, and an embed has its study’s title', async ({
  page,
}) => {
  await page.goto('/#/integrate?example=close-modes&count=2');
  await button(page, 'New model').click();
  await page.getByRole('radio', { name: 'Chain' }).click();
  await button(page, 'Create').click();
  await lab(page, 'Modes').click();
  await expect(sentence(page)).toContainText('2 of 4 modes');
  await page.goto('/#/ground?embed=1');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('A soil column on rock');
});
