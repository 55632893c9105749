import { button, expect, sentence, test, type } from './page';

test('the square element shows which measures a rotation spoils, and a link keeps it', async ({ page }) => {
  await page.goto('/#/statics?statics=element');
  await button(page, 'Rotation').click();
  const cells = (name) => page.getByRole('row', { name }).getByRole('cell');
  await expect(cells('Small strain')).toHaveText(['−1', '−1', '0']);
  await expect(cells('Jaumann')).toHaveText(['0', '0', '0']);
  await button(page, 'Large shear').click();
  await type(page, 'Increments', '100');
  await page.reload();
  await expect(sentence(page)).toContainText('G sin γ');
  await expect(cells('Jaumann').last()).toHaveText('−0.959');
});
