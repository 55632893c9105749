import { button, expect, field, region, sentence, test, type } from './page';

const study = (page, name) => page.getByRole('radio', { name, exact: true });
const row = (page, name) => page.getByRole('row', { name }).getByRole('cell').first();

test('a new user finds the force that a machine transmits, and then its damping from the decay', async ({
  page,
}) => {
  await page.goto('/');
  await button(page, 'New model').click();
  await type(page.getByRole('dialog'), 'Mass (kg)', '70');
  await type(page.getByRole('dialog'), 'Stiffness (N/m)', '30000');
  await type(page.getByRole('dialog'), 'Damping ratio (%)', '20');
  await button(page, 'Create').click();
  await button(page.getByRole('navigation'), 'Spectra').click();
  await study(page, 'Harmonic').click();
  await button(page, 'Add a harmonic force').click();
  await type(page, 'Force (N)', '450');
  await type(page, 'ω (rad/s)', '13');
  await expect(row(page, 'Transmitted force')).toHaveText('707.6 N');
  await expect(row(page, /^Amplitude/)).toHaveText('0.02288 m');
  await expect(row(page, 'Phase lag')).toHaveText('22.52°');
  await expect(row(page, 'Magnification')).toHaveText('1.525');

  await region(page, 'Phase').getByRole('img').first().click();
  await expect(field(page, 'Frequency ratio')).toHaveValue(/^1\.[234]/);

  await study(page, 'Decay').click();
  await expect(sentence(page)).toContainText('leaves out its loads');
  await type(page, 'To peak', '2');
  await expect(page.getByRole('columnheader').first()).toHaveText('Peaks 1 and 2');
  await expect(row(page, 'Damping ratio')).toHaveText('20 %');
});

test('a typed ductility gives the strength at a typed period', async ({ page }) => {
  await page.goto('/#/spectra?example=close-modes&study=record');
  await type(page, 'Damping ratios (%)', '5');
  await type(page, 'Ductility', '4');
  await type(page, 'Period', '0.5');
  await expect(row(page, 'Yield strength')).toHaveText(/^0\.36/);
});
