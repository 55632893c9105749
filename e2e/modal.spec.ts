import { button, expect, field, legend, method, open, region, sentence, test, type } from './page';

test('the Modes lab finds the L-frame’s modes by either solver, in a range, and from a link', async ({
  page,
}) => {
  await page.goto('/#/modes?example=l-frame&count=3');
  const row = (mode) =>
    page.getByRole('row').filter({ has: page.getByRole('rowheader', { name: mode, exact: true }) });
  await expect(row('1')).toContainText('3.3077');
  await expect(page.getByRole('img', { name: /^Shape of mode/ })).toHaveCount(3);
  await page.getByLabel('Eigensolver').selectOption('lanczos');
  await page.getByRole('radio', { name: 'In a range' }).click();
  await type(page, 'To (Hz)', '250');
  await type(page, 'From (Hz)', '100');
  await page.reload();
  await expect(sentence(page)).toContainText(/^2 of 150 modes.*Sturm/);
  await expect(row('5')).toContainText('228.43');
});

test('residual vectors remove most of the truncation error, and the modal contributions show them', async ({
  page,
}) => {
  await open(page, 'example=residual-vectors&show=parts');
  await expect(sentence(page)).toContainText(
    /error is \d\d % of the peak; with residual vectors it would be \d(\.\d+)? %/,
  );
  await method(page, 1).getByLabel('Add residual vectors').check();
  await expect(legend(page)).toContainText('Residual vectors');
  await type(method(page, 1), 'Modes', '8');
  await expect(sentence(page)).toContainText('Every mode');
});

test('a support that is moved later carries the beam less far', async ({ page }) => {
  await open(page, 'example=moving-supports');
  await expect(legend(page)).toContainText('Quasi-static0.0508');
  await button(page, 'Edit').click();
  await page.getByRole('radio', { name: 'Loads' }).click();
  await type(page.getByRole('group', { name: 'Moving support 2' }), 'Delay (s)', '2');
  // Alone, a support rises by 2/3 · 0.2 g · (0.25 s)², and the middle by half of that.
  await expect(legend(page)).toContainText('Quasi-static0.0409');
});

test('dragging the frequency shows the steady state, and an undamped resonance is explained', async ({
  page,
}) => {
  await page.goto('/#/spectra?example=half-sine&damping=0&frequency=0.5');
  // 1 in static, times 1/(1 − 0.5²).
  await expect(sentence(page)).toContainText('At 0.5 Hz, m swings by 1.333 in, in step with the load.');
  const chart = await region(page, 'Magnitude').locator('.chart-drag').boundingBox();
  await page.mouse.click(chart.x + 0.95 * chart.width, chart.y + 50);
  await expect(sentence(page)).toContainText('against the load');
  await type(page, 'Frequency', String(Math.sqrt(10 / 0.2533) / (2 * Math.PI)));
  await expect(sentence(page)).toContainText('is a resonance without damping');
  await expect(page.locator('main')).not.toContainText('NaN');
});

test('pointing at a spectrum shows that oscillator, and SRSS misleads where CQC does not', async ({
  page,
}) => {
  await page.goto('/#/spectra?example=close-modes&spectra=record');
  await expect(page.getByText('10 % damping')).toBeVisible();
  const plot = await page.locator('.nsewdrag').first().boundingBox();
  await page.mouse.move(plot.x + plot.width / 2, plot.y + 5, { steps: 2 });
  await expect(page.getByRole('heading', { name: /T = 0\.4\d+ s with 2 % damping/ })).toBeVisible();

  await page.getByRole('radio', { name: 'Spectrum analysis' }).click();
  const shear = page.getByRole('row', { name: 'Base shear' }).getByRole('cell');
  await expect(shear.nth(1)).toContainText('−30 %');
  await expect(shear.nth(4)).toContainText('−5 %');

  await button(page, 'Design spectrum…').click();
  await field(page, 'Table').fill('T 5%\n0.01 1\n10 1');
  await button(page, 'Done').click();
  // Under 1 g in every mode, the sum of the modal base shears is the weight.
  await expect(shear.first()).toHaveText(String(Math.round(180.1 * 9.80665)));
});
