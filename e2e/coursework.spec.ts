import { gridOf, sheet, startFrom, tool } from './drawing';
import {
  button,
  closeFlyout,
  drag,
  dropFile,
  expect,
  field,
  legend,
  numberIn,
  open,
  peak,
  region,
  sentence,
  test,
  type,
} from './page';

const selection = (page) => page.getByRole('group', { name: 'Selection' });
const tab = (page, name) => page.getByRole('radio', { name, exact: true }).click();
const periods = (page) => region(page, 'Editor').getByText(/^Periods?:/);
const firstPeriod = async (page) => numberIn((await periods(page).innerText()).match(/[\d.]+/)[0]);

async function fromTemplate(page, name, values = {}) {
  await open(page);
  await button(page, 'New model').click();
  await tab(page, name);
  for (const [label, text] of Object.entries(values)) await type(page.getByRole('dialog'), label, text);
  await button(page, 'Create').click();
}

test('a force that is typed as a formula gives the response of Duhamel’s integral @long', async ({
  page,
}) => {
  await fromTemplate(page, 'Oscillator', { 'Damping ratio (%)': '0' });
  await tab(page, 'Loads');
  await button(page, 'Add load').click();
  await expect(page.getByText('Starter pulse')).toHaveCount(0);
  await page.getByLabel('Over time').selectOption('formula');
  await type(page, 'Formula in t', '40*t*(1 - t)*(2 - t)');
  await type(page, 'Until (s)', '1');
  // For ω = 10: k u = p − p″/ω² − 2.4 cos ωt − 7.76 sin ωt while the force lasts, which holds the peak.
  const u = (t) =>
    (40 * t * (1 - t) * (2 - t) + 2.4 * (1 - t) - 2.4 * Math.cos(10 * t) - 7.76 * Math.sin(10 * t)) / 100;
  const expected = Math.max(...Array.from({ length: 1001 }, (_, i) => u(i / 1000)));
  await expect.poll(() => peak(page, 'Exact')).toBeCloseTo(expected, 3);
});

test('a portal with a rigid beam and columns that do not stretch has k = 24EI/h³ @long', async ({ page }) => {
  await startFrom(page, 'Frame');
  const at = await gridOf(page);
  for (const point of [at(0, 0), at(0, 3.5), at(6, 3.5), at(6, 0)]) await page.mouse.click(...point);
  await expect(field(page, 'y (m) of node 2')).toHaveValue('3.5');
  await page.getByRole('checkbox', { name: 'Massless' }).check();
  await tool(page, 'Select');
  await sheet(page).press('Control+a');
  await selection(page).getByLabel('Rigid').selectOption('Axially');
  await page.mouse.click(...at(3, 3.5));
  await selection(page).getByLabel('Rigid').selectOption('Fully');
  await type(selection(page), 'Added mass (t/m)', '2');
  const k = (24 * ((30e6 * 0.3 ** 4) / 12)) / 3.5 ** 3;
  await expect.poll(() => firstPeriod(page)).toBeCloseTo(2 * Math.PI * Math.sqrt(12 / k), 4);
});

test('a watched DOF that a rigid member holds is replaced at one press @long', async ({ page }) => {
  await fromTemplate(page, 'Portal');
  await page.getByRole('button', { name: /^Watch/ }).click();
  await page.getByRole('checkbox', { name: 'A1.y' }).check();
  await closeFlyout(page);
  await sheet(page).press('Control+a');
  await selection(page).getByLabel('Rigid').selectOption('Axially');
  await expect(sentence(page)).toContainText('Rigid members hold A1.y');
  await button(page, 'Watch a DOF that moves').click();
  await expect(periods(page)).toBeVisible();
});

test('a parameter is made in a field, dragged and undone, and a wrong expression is named @long', async ({
  page,
}) => {
  await open(page, 'example=two-masses');
  await button(page, 'Edit').click();
  const spring = field(page, 'k (N/m) of link 1');
  await type(page, 'k (N/m) of link 1', 'stiff = 40');
  await expect(spring).toHaveValue('stiff');
  await type(page, 'k (N/m) of link 2', '2*stif');
  await expect(page.getByRole('alert')).toContainText('There is no parameter "stif", at position 3');
  await page.keyboard.press('Escape');

  await button(page, 'Done').click();
  const value = field(page, 'Parameter stiff');
  await drag(page, page.getByRole('slider', { name: 'Parameter stiff' }), 0.5, 0.9);
  await expect(value).not.toHaveValue('40');
  await page.keyboard.press('Control+z');
  await expect(value).toHaveValue('40');

  await expect(page).toHaveURL(/s=/);
  await page.goto(`${page.url()}&p.stiff=25`);
  await expect(value).toHaveValue('25');
});

test('converted units leave the period as it is, and are undone in one step @long', async ({ page }) => {
  await fromTemplate(page, 'Portal');
  const before = 'Periods: 0.2046, 0.0335, 0.01567 s';
  await expect(periods(page)).toHaveText(before);
  await tab(page, 'Title and units');
  await page.getByLabel('Units').selectOption('N-mm');
  await button(page, 'Convert the numbers').click();
  await tab(page, 'Model');
  await expect(field(page, 'x (mm) of node 2')).toHaveValue('5000');
  await expect(periods(page)).toHaveText(before);
  await tool(page, 'Undo');
  await expect(field(page, 'x (m) of node 2')).toHaveValue('5');
});

test('a beam’s weight is drawn as a line load, counts as mass, and outlasts a record @long', async ({
  page,
}) => {
  await startFrom(page, 'Frame');
  const at = await gridOf(page);
  for (const point of [at(0, 0), at(0, 3.5), at(6, 3.5), at(6, 0)]) await page.mouse.click(...point);
  await tool(page, 'Load');
  await page.mouse.click(...at(3, 3.5));
  await type(selection(page), 'Size (kN/m)', 'w = -19.6133');
  await page.getByRole('checkbox', { name: /^Add its mass/ }).check();
  await sheet(page).press('Control+a');
  await tool(page, 'Duplicate');
  await tab(page, 'Parameters');
  await type(page, 'Value of parameter 2', '-3*9.80665');
  await tab(page, 'Loads');
  await expect(page.getByText('Starter pulse')).toBeVisible();
  await dropFile(page, 'pulse.csv', 'time (s),acceleration (g)\n0,0\n0.1,0.2\n0.2,0\n0.3,0\n0.4,0\n');
  await button(page.getByRole('dialog'), 'Use').click();
  await expect(page.getByText('Starter pulse')).toHaveCount(0);
  const upper = page.getByRole('group', { name: 'Load 2' });
  await expect(upper).toContainText('Line load on E-F: −29.42 kN/m');
  await expect(upper).toContainText('3 t/m');
  await expect(upper.getByRole('checkbox', { name: /^Dead load/ })).toBeChecked();
});

test('a bridge’s dynamic factor is swept against the speed, and a click sets the speed @long', async ({
  page,
}) => {
  await fromTemplate(page, 'Bridge', { 'Damping ratio (%)': '0' });
  await button(page.getByRole('navigation'), 'Spectra').click();
  await tab(page, 'Sweep');
  await page.getByLabel('Parameter', { exact: true }).selectOption('v');
  await type(page, 'Values', '25');
  await page.getByRole('checkbox', { name: 'Divide by the static peak' }).check();
  // By the modal series, a simple beam's factor at midspan peaks at 1.73.
  await expect(sentence(page)).toContainText(/Dynamic factor of mid\.y: largest 1\.7[23]/);
  await region(page, 'Sweep').getByRole('img').first().click();
  await expect(field(page, 'Parameter v')).not.toHaveValue('30');
});

test('a building’s storey shears are tabled, charted and taken in a window @long', async ({ page }) => {
  await fromTemplate(page, 'Shear building', { 'Storey height (m)': '4' });
  await button(page, 'Done').click();
  await page.getByRole('radio', { name: /^Forces/ }).click();
  const peakOf = async (name) =>
    numberIn(await region(page, 'Peaks').getByRole('row', { name }).getByRole('cell').last().innerText());
  const shear = await peakOf('Base shear');
  expect(await peakOf('Shear of storey 1')).toBe(shear);
  // The moment is the sum of shear times height, and the storeys peak at nearly the same time.
  const bound = 4 * (shear + (await peakOf('Shear of storey 2')) + (await peakOf('Shear of storey 3')));
  expect((await peakOf('Overturning moment')) / bound).toBeCloseTo(0.96, 1);
  expect(shear / (await peakOf(/Drift of storey 1/)) / 50_000).toBeCloseTo(1, 3);
  await expect(region(page, 'Storeys').getByRole('img').first()).toBeVisible();

  await page.getByRole('button', { name: /^Overturning moment/ }).click();
  await expect(legend(page)).toContainText('kN·m');
  await type(page, 'Peaks from (s)', '2');
  await expect.poll(() => peakOf('Base shear')).toBeLessThan(0.9 * shear);
});

test('a support that rises slowly lifts the midspan by half as much @long', async ({ page }) => {
  await fromTemplate(page, 'Bridge');
  await tab(page, 'Loads');
  await button(page, 'Remove load 1').click();
  await button(page, 'Move a support').click();
  const support = page.getByRole('group', { name: 'Moving support 1' });
  await support.getByLabel('Support', { exact: true }).selectOption('B.y');
  await support.getByLabel('Given as').selectOption('displacement');
  await support.getByLabel('Over time').selectOption('table');
  await support.locator('textarea').fill('0 0\n15 0.04');
  await support.locator('textarea').blur();
  await expect(support.locator('textarea')).toHaveValue(/1000\s+0\.04\s*$/);
  await button(page, 'Done').click();
  await type(page, 'Duration', '20');
  await expect.poll(() => peak(page, 'Exact')).toBeCloseTo(0.02, 3);
  await expect(sentence(page)).not.toContainText('jumps');
});

test('a weight in kips is divided by g, and the sliders follow the units @long', async ({ page }) => {
  await open(page);
  await button(page, 'New model').click();
  await page.getByLabel('In the units').selectOption('kip-in');
  await type(page.getByRole('dialog'), 'Stiffness (kip/in)', '10');
  await button(page, 'Create').click();
  await type(page, 'Mass (kip·s²/in) of mass 1', '100/g');
  await expect.poll(() => firstPeriod(page)).toBeCloseTo(2 * Math.PI * Math.sqrt(10 / 386.09), 3);
  await tab(page, 'Title and units');
  await page.getByLabel('Units').selectOption('lb-in');
  await button(page, 'Keep the numbers').click();
  await button(page, 'Done').click();
  await expect(page.getByRole('group', { name: 'Parameters' })).toContainText('lb/in');
});
