import { button, dropFile, expect, field, legend, open, test, type } from './page';

/** A constant 0.1 g: an undamped oscillator of T = 1 s peaks at 2 · 0.1 g/ω². */
const rows = (row) => Array.from({ length: 101 }, (_, i) => row(i / 50)).join('\n');

test('a dropped CSV is previewed, becomes the ground motion, and can be undone', async ({ page }) => {
  await open(page, 'example=oscillator');
  const dialog = page.getByRole('dialog');
  await dropFile(page, 'steady.csv', `time,acc (g)\n${rows((t) => `${t},0.1`)}`);
  await expect(dialog).toContainText('0.1 g at 0 s');
  await button(dialog, 'Use').click();
  await expect(legend(page)).toContainText('Exactpeak 0.0497 m');
  await expect(field(page, 'Duration')).toHaveValue('2');
  await button(page.getByRole('alert').locator('..'), 'Undo').click();
  await expect(legend(page)).toContainText('Exactpeak 0.1 m');
});

test('a broken file is refused by line, and a bare one is asked about, trimmed and scaled', async ({
  page,
}) => {
  await open(page, 'example=oscillator');
  const dialog = page.getByRole('dialog');
  await dropFile(page, 'broken.csv', '0,1\n0.1,x\n0.2,1\n0.3,1');
  await expect(dialog.getByRole('alert')).toContainText('Line 2: "x" is not a number.');

  await field(dialog, 'Paste a record').fill(rows(() => 0.980665));
  await button(dialog, 'Preview').click();
  await button(dialog, 'm/s²').click();
  await expect(button(dialog, 'Use')).toBeDisabled();
  await type(dialog, 'Step (s)', '0.02');
  await type(dialog, 'End at (s)', '1.5');
  await type(dialog, 'Scale to peak (g)', '0.2');
  await button(dialog, 'Use').click();
  await expect(legend(page)).toContainText('Exactpeak 0.0994 m');
  await expect(page.getByRole('alert')).toContainText('76 points, 1.5 s');
  await type(page, 'Duration', '3');
  await expect(page.getByRole('alert')).toHaveCount(0);
});
