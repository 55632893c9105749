import { button, dropFile, expect, field, legend, open, peak, sentence, test, type } from './page';

test('editing a mass and a spring changes the period as √(m/k)', async ({ page }) => {
  await open(page, 'example=oscillator');
  await button(page, 'Edit').click();
  await type(page, 'Mass (kg) of mass 1', '4');
  await expect(sentence(page)).toContainText('20 steps a period');
  await type(page, 'k (N/m) of link 1', '9.8696044');
  await expect(sentence(page)).toContainText('40 steps a period');
});

test('a suddenly applied load doubles the static displacement', async ({ page }) => {
  await open(page, 'example=oscillator');
  await button(page, 'Edit').click();
  await page.getByRole('radio', { name: 'Loads' }).click();
  await button(page, 'Remove initial condition 1').click();
  await expect(sentence(page)).toContainText('Nothing moves');
  await button(page, 'Add load').click();
  await type(page, 'Size (N)', '10');
  await expect.poll(() => peak(page, 'Exact')).toBeCloseTo(20 / (4 * Math.PI ** 2), 4);
});

test('a faulty model is explained and stays editable', async ({ page }) => {
  await open(page, 'example=l-frame');
  await button(page, 'Edit').click();
  await type(page, 'x (m) of node 3', '0');
  await expect(sentence(page)).toContainText('The member from "B" to "D" has zero length');
  await type(page, 'x (m) of node 3', '1');
  await type(page, 'E (N/m²)', '8e11');
  await expect(sentence(page)).toContainText('ωΔt = 148');
});

/** A constant 0.1 g: an undamped oscillator of T = 1 s peaks at 2 · 0.1 g/ω². */
const rows = (value) => Array.from({ length: 101 }, (_, i) => `${i / 50},${value}`).join('\n');

test('a dropped CSV becomes the ground motion, and can be undone', async ({ page }) => {
  await open(page, 'example=oscillator');
  await dropFile(page, 'steady.csv', `time,acc (g)\n${rows(0.1)}`);
  await expect(legend(page)).toContainText('Exactpeak 0.0497 m');
  await expect(field(page, 'Duration')).toHaveValue('2');
  await button(page.getByRole('alert').locator('..'), 'Undo').click();
  await expect(legend(page)).toContainText('Exactpeak 0.1 m');
});

test('a CSV without a unit is asked about, and a broken one is refused by line', async ({ page }) => {
  await open(page, 'example=oscillator');
  await dropFile(page, 'broken.csv', '0,1\n0.1,x\n0.2,1\n0.3,1');
  await expect(page.getByRole('alert')).toContainText('Line 2: "x" is not a number.');
  await dropFile(page, 'bare.csv', rows(0.980665));
  await button(page.getByRole('dialog'), 'm/s²').click();
  await expect(legend(page)).toContainText('Exactpeak 0.0497 m');
});
