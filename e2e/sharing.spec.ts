import { OSCILLATOR } from '../src/scenario/examples/free-oscillator';
import { button, expect, field, legend, method, open, openScenario, region, test, type } from './page';

test('Share shows a QR code, or says that the link is too long for one', async ({ page }) => {
  await open(page);
  await button(page, 'Share').click();
  await button(page, 'QR code').click();
  await expect(page.getByRole('img', { name: 'QR code of the link' })).toBeVisible();
  await button(page, 'Close').click();

  const note = Array.from({ length: 1900 }, (_, i) => String.fromCodePoint(0x4e00 + ((i * i) % 9973))).join(
    '',
  );
  await openScenario(page, { ...OSCILLATOR, title: 'Long', note });
  await expect(page.getByRole('heading', { name: 'Long', exact: true })).toBeVisible();
  await button(page, 'Share').click();
  await button(page, 'QR code').click();
  await expect(page.getByRole('dialog', { name: 'QR code' })).toContainText('too long for a QR code');
});

test('the HTML from Share embeds the chosen parts, and saves nothing', async ({ page, context, baseURL }) => {
  await open(page);
  await button(page, 'Share').click();
  await button(page, 'Embed in a page').click();
  await page.getByRole('checkbox', { name: 'Structure' }).uncheck();
  await page.getByRole('checkbox', { name: 'γ' }).uncheck();
  const body = await field(page, 'HTML for your course page').inputValue();
  await page.route('**/course', (route) =>
    route.fulfill({ contentType: 'text/html', body: `<link rel="icon" href="icon.svg">${body}` }),
  );
  await page.goto(`${baseURL}course`);

  const frame = page.frameLocator('iframe');
  await expect(legend(frame)).toBeVisible();
  await expect(region(frame, 'Structure').or(field(frame, 'γ')).or(button(frame, 'Share'))).toHaveCount(0);
  const entries = await page.evaluate(() => history.length);
  await type(method(frame, 1), 'β', '0.31');
  await expect(legend(frame)).toContainText('Newmark');
  expect(page.frames()[1].url()).toMatch(/&embed=1&panels=response,verdict&controls=dt,beta,alpha$/);
  expect(await page.evaluate(() => history.length)).toBe(entries);

  const opened = context.waitForEvent('page');
  await frame.getByRole('link', { name: 'Open in Timestep Lab' }).click();
  const whole = await opened;
  await expect(field(method(whole, 1), 'β')).toHaveValue('0.31');
  await expect(button(whole, 'Share')).toBeVisible();
  await whole.goto(baseURL);
  await expect(legend(whole)).toBeVisible();
  await expect(whole.getByText('You last worked on')).toHaveCount(0);
});

test('another lab embeds the chosen cards, which share the room', async ({ page }) => {
  await page.goto('/#/accuracy?example=two-masses&study=overshoot');
  await expect(region(page, 'Energy')).toBeVisible();
  await button(page, 'Share').click();
  await button(page, 'Embed in a page').click();
  for (const name of [
    'Choice of study',
    'Overshoot of velocity',
    'Energy',
    'The β–γ plane',
    'Show the controls',
  ])
    await page.getByRole('dialog').getByRole('checkbox', { name }).uncheck();
  await page.goto(await page.getByRole('link', { name: 'Preview in a new tab' }).getAttribute('href'));

  await expect(page.getByRole('region')).toHaveCount(1);
  await expect(page.getByRole('region')).toHaveAccessibleName('Overshoot of displacement');
  await expect(page.getByRole('radio')).toHaveCount(0);
  const { width, height } = await page.getByRole('region').boundingBox();
  expect(Math.min(width / 1366, height / 768)).toBeGreaterThan(0.9);
});
