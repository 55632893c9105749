import { button, expect, open, peak, sentence, test, type } from './page';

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
