import { OSCILLATOR } from '../src/scenario/examples/free-oscillator';
import {
  button,
  choose,
  downloaded,
  dropFile,
  expect,
  field,
  legend,
  open,
  openExample,
  openScenario,
  region,
  test,
  type,
} from './page';

const fromFileMenu = (page, item) => choose(page, button(page, 'File'), item);
const step = (page) => field(page, 'Time step Δt');

test('work outlives a reload, an example and the tab, and can be renamed, copied and deleted', async ({
  page,
}) => {
  await open(page, 'example=oscillator');
  await type(page, 'Time step Δt', '0.07');
  await page.reload();
  await type(page, 'Time step Δt', '0.03');
  await openExample(page, 'Half-sine pulse');
  await page.goto('/');
  await button(page, 'Continue').click();
  await expect(step(page)).toHaveValue('0.03');

  await fromFileMenu(page, 'My scenarios');
  const rows = page.getByRole('dialog').getByRole('listitem');
  await expect(rows).toHaveCount(1);
  await type(rows, 'Name', 'Homework');
  await button(page.getByRole('listitem', { name: 'Homework' }), 'Duplicate').click();
  await expect(rows).toHaveCount(2);
  await button(rows.last(), 'Delete').click();
  await expect(rows).toHaveCount(1);
  await button(page.getByRole('dialog'), 'Undo').click();
  await expect(rows).toHaveCount(2);
  await button(rows.first(), 'Open').click();
  await expect(page.getByRole('heading', { name: 'Homework (copy)' })).toBeVisible();
});

test('without storage, a long record survives a reload, and leaves as a link or a file', async ({
  page,
  context,
}) => {
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException('', 'SecurityError');
    };
  });
  page.on('dialog', (dialog) => dialog.accept());
  const values = Array.from({ length: 24_000 }, (_, i) => Number(Math.sin(i * i).toFixed(4)));
  const scenario = {
    ...OSCILLATOR,
    title: 'Long',
    ground: { history: { kind: 'samples', step: 0.01, values } },
  };
  await open(page);
  await dropFile(page, 'long.txt', Buffer.from(`\uFEFF${JSON.stringify(scenario)}`, 'utf16le'));
  await expect(page).toHaveURL(/held=/);
  await page.reload();
  await type(page, 'Time step Δt', '0.05');
  await expect(page.getByRole('alert')).toContainText('“Long” are not saved');

  await button(page, 'Share').click();
  const share = page.getByRole('dialog', { name: 'Share' });
  await expect(share).toContainText('too long for mail');
  const link = await field(share, 'Link').inputValue();
  const file = await downloaded(page, button(share, 'Save as a file').click());
  expect(JSON.parse(file.toString())).toEqual({ ...scenario, time: { ...scenario.time, step: 0.05 } });

  const other = await context.newPage();
  await other.goto(link);
  await expect(step(other)).toHaveValue('0.05');

  // This tab has storage, and reloads from it.
  const address = other.url();
  await type(other, 'Time step Δt', '0.04');
  await expect(other).not.toHaveURL(address);
  await other.reload();
  await expect(step(other)).toHaveValue('0.04');
});

test('results leave as CSV, pictures and a script, with names as text', async ({ page }) => {
  const label = '=<b>x</b>&amp;';
  await openScenario(page, { ...OSCILLATOR, methods: [{ scheme: 'hht', alpha: -0.1, label }] });
  await expect(legend(page)).toContainText(label);
  const table = (await downloaded(page, fromFileMenu(page, 'Response as CSV'))).toString();
  expect(table).toContain(`\uFEFFtime,"'${label}: m u"`);
  expect(table.trim().split('\n')).toHaveLength(62);
  expect((await downloaded(page, fromFileMenu(page, 'NumPy'))).toString()).toContain('alpha = -0.1\n');

  const chart = (item) =>
    downloaded(page, choose(page, button(region(page, 'Response'), 'Save this chart'), item));
  const svg = await page.evaluate(
    (text) => {
      const all = (name) => [
        ...new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll(name),
      ];
      return {
        texts: all('text').map((element) => element.textContent),
        pieces: all('path[stroke="#0072b2"]').map((path) => path.getAttribute('d').split('L').length),
      };
    },
    (await chart('SVG')).toString(),
  );
  expect(svg.texts).toEqual(
    expect.arrayContaining(['Displacement of m', 'Time t (s)', `${label}, peak 0.1 m`]),
  );
  expect(Math.max(...svg.pieces)).toBeGreaterThan(60);
  expect((await chart('PNG')).readUInt32BE(16)).toBeGreaterThanOrEqual(1440);
  expect((await chart('CSV')).toString()).toContain('Time t (s),');
});
