import { button, expect, field, region, sentence, test, type } from './page';

test('a structure on a section is compared with each kind of side, edited and removed', async ({ page }) => {
  await page.goto('/#/ground?example=narrow-section');
  await expect(sentence(page)).toContainText(/it swings in 0.36\d?\ss, not 0.25\ss/);
  const peakOf = async (name) =>
    Number(
      await region(page, 'Side by side').getByRole('row', { name }).getByRole('cell').last().innerText(),
    );
  expect(await peakOf('Fixed sides')).toBeGreaterThan(1.3 * (await peakOf('Transmitting sides')));

  await page.getByRole('radio', { name: 'Fixed' }).click();
  await page.getByRole('radio', { name: 'Earthquake' }).click();
  await expect(page.getByRole('img', { name: 'The section, with fixed sides' })).toBeVisible();
  await expect(page.getByRole('slider', { name: 'Time' })).toBeVisible();

  await type(page, 'Footing (m)', '40');
  await expect(sentence(page)).toContainText('needs a section at least 50 wide');
  await type(page, 'Mass (t)', '20');
  await button(page, 'From mode 1').click();
  await expect(field(page, 'Mass (t)')).toHaveValue('1500');

  await page.getByRole('checkbox', { name: 'Structure', exact: true }).uncheck();
  await expect(sentence(page)).toContainText('moves as the column does');
});
