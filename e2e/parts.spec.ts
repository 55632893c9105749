import { button, expect, field, legend, method, region, sentence, test, type } from './page';

const EMBED = '/#/integrate?example=oscillator&method=central-difference&embed=1&controls=dt,methods';

test('readings that are left out show nowhere, and a fault still does @long', async ({ page }) => {
  const givenAway = [
    page.getByText(/critical Δt/).first(),
    page.locator('.slider-mark'),
    page.getByText(/^peak /).first(),
    page.getByRole('radio', { name: 'Peaks' }),
    legend(page).getByText('Exact'),
    button(region(page, 'Response'), 'Save this chart'),
    sentence(page),
    field(page, 'Duration'),
    button(page, 'Add a method'),
  ];
  await page.goto(EMBED);
  for (const each of givenAway) await expect(each).toBeVisible();

  await page.goto('about:blank');
  await page.goto(`${EMBED}&hide=critical-step,peaks,exact,chart-values,verdict,duration,methods,structure`);
  await expect(legend(page)).toContainText('Central difference');
  for (const each of givenAway) await expect(each).toHaveCount(0);
  expect((await region(page, 'Response').boundingBox()).width).toBeGreaterThan(1000);
  await type(page, 'Time step Δt', '0.5');
  await expect(legend(page)).not.toContainText('diverged');
  await expect(method(page, 1).getByRole('img')).toHaveCount(0);
  await type(page, 'Time step Δt', '1e-12');
  await expect(sentence(page)).toContainText('steps');
});
