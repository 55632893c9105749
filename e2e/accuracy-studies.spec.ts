import { button, expect, field, method, picture, region, sentence, test, type } from './page';

const choice = (page, name) => page.getByRole('radio', { name, exact: true });

test('a click on the stability map moves the method, and its link opens the same', async ({ page }) => {
  await page.goto('/#/accuracy?method=newmark,rk4&study=stability-map');
  await expect(sentence(page)).toContainText('is stable at any step');
  const map = await region(page, 'Stability map').locator('.chart-drag').boundingBox();
  // The axes run from γ = 0.26 to 1.04, and from β = −0.03 to 0.63.
  await page.mouse.click(
    map.x + (map.width * (0.5 - 0.26)) / 0.78,
    map.y + (map.height * (0.63 - 1 / 6)) / 0.66,
  );
  await expect(field(method(page, 1), 'β')).toHaveValue('1/6');
  await expect(sentence(page)).toContainText('stable up to ωΔt = 3.464');

  await page.getByRole('combobox', { name: 'Horizontal axis' }).selectOption('ωΔt');
  await type(page, 'ωΔt', '4');
  await expect(sentence(page)).toContainText('so a vibration grows');
  await expect(async () => {
    await page.reload();
    await expect(field(page, 'ωΔt')).toHaveValue('4', { timeout: 5000 });
  }).toPass();

  await method(page, 2).getByText('RK4').click();
  await expect(region(page, 'Stability map')).toContainText('RK4 has no parameter to vary');
});

test('central difference carries a front exactly at a Courant number of 1, but not with consistent mass', async ({
  page,
}) => {
  await page.goto('/#/accuracy?example=waves&courant=1');
  await expect(sentence(page)).toContainText('Central difference is exact here');
  const start = await picture(region(page, 'The front'));
  await button(page, 'Play').click();
  await expect.poll(() => picture(region(page, 'The front'))).not.toBe(start);
  await button(page, 'Pause').click();

  await choice(page, 'Consistent').click();
  await expect(sentence(page)).toContainText('unstable above a Courant number of 0.577');
  await button(page, 'Use 0.57').click();
  await expect(sentence(page)).toContainText('Damped Newmark rings least');
  await choice(page, 'Table').click();
  await expect(page.getByRole('row', { name: 'Central difference' })).toContainText('0.577');
});

test('mass scaling offers an example where it does not pay, and shows what each kind costs', async ({
  page,
}) => {
  await page.goto('/#/accuracy?study=mass-scaling');
  await button(page, 'Open “A bar with one short element”').click();
  await expect(sentence(page)).toContainText(
    '81 % more mass, all in B-C. The lowest frequency falls by 27 %',
  );
  await button(page, 'Use selective scaling').click();
  await expect(sentence(page)).toContainText('falls by less than 0.01 %');
  await type(page, 'Target step (s)', '0.1');
  await expect(sentence(page)).toContainText('No mass is added');
});
