/** What other browsers do differently, imitated in Chromium. `tour` visits the real ones. */
import { OSCILLATOR } from '../src/scenario/examples/free-oscillator';
import { button, choose, expect, field, method, open, picture, region, test, type } from './page';

const openLibrary = (page) => choose(page, button(page, 'File'), 'My scenarios');

/** `isGranted` is the browser's answer to a request for persistent storage. */
const imitate = (page, { isGranted, ...names }) =>
  page.addInitScript(
    ([names, isGranted]) => {
      for (const [name, value] of Object.entries(names)) Object.defineProperty(navigator, name, { value });
      window.requests = 0;
      navigator.storage.persist = async () => ++window.requests > 0 && isGranted;
      navigator.storage.persisted = async () => window.requests > 0 && isGranted;
    },
    [names, isGranted],
  );

const requests = (page) => page.evaluate(() => window.requests);

test('a chart is cleared and painted again without canvas.reset() @long', async ({ page }) => {
  await page.addInitScript(() => delete CanvasRenderingContext2D.prototype.reset);
  await open(page, 'example=oscillator');
  const canvas = region(page, 'Response').locator('.chart-curves');
  await expect(region(page, 'Response').locator('.scatterlayer .trace').first()).toBeAttached();
  const before = await picture(region(page, 'Response'));
  // No curve reaches the corner, so only a clearing takes this stain away.
  await canvas.evaluate((element) => element.getContext('2d').fillRect(0, 0, 4, 4));
  await type(method(page, 1), 'β', '0.1');
  await expect
    .poll(() => canvas.evaluate((element) => element.getContext('2d').getImageData(1, 1, 1, 1).data[3]))
    .toBe(0);
  await expect.poll(() => picture(region(page, 'Response'))).not.toBe(before);
});

test('where all storage is refused, lessons and the display still work @long', async ({ page }) => {
  await page.addInitScript(() => {
    function refuse() {
      throw new DOMException('The operation is insecure.', 'SecurityError');
    }
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB', 'caches'])
      Object.defineProperty(window, name, { get: refuse });
    window.BroadcastChannel = refuse;
  });
  await open(page, 'lesson=stability');
  await expect(page.getByRole('complementary', { name: 'Lesson' })).toContainText('Step 1 of');
  await button(page, 'Lessons').click();
  await button(page, 'Write your own').click();
  await button(page, 'Add this screen').click();
  await expect(page.getByText('The browser does not store this draft')).toBeVisible();
  await button(page, 'Display').click();
  await page.getByRole('checkbox', { name: 'Projector mode' }).check();
  await expect(page.locator('html')).toHaveAttribute('data-projecting');
});

test('the file picker’s input is in the page for as long as it is open @long', async ({ page }) => {
  await open(page);
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    choose(page, button(page, 'File'), 'Open a file'),
  ]);
  await expect(page.locator('input[type=file]')).toHaveCount(1);
  const buffer = Buffer.from(JSON.stringify({ ...OSCILLATOR, title: 'Picked' }));
  await chooser.setFiles({ name: 'picked.json', mimeType: 'application/json', buffer });
  await expect(page.getByRole('heading', { name: 'Picked' })).toBeVisible();
  await expect(page.locator('input[type=file]')).toHaveCount(0);
});

test('an edit that waits for its turn in the history is in the address in the end @long', async ({
  page,
}) => {
  await open(page);
  await button(page, 'One step forward').evaluate((step) => {
    for (let i = 0; i < 40; i++) step.click();
  });
  const before = page.url();
  await type(method(page, 1), 'β', '0.31');
  await expect(page).not.toHaveURL(before);
  await expect(async () => {
    const other = await page.context().newPage();
    await other.goto(page.url());
    await expect(field(method(other, 1), 'β')).toHaveValue('0.31', { timeout: 5000 });
  }).toPass();
  await page.goBack();
  await expect(field(method(page, 1), 'β')).toHaveValue('0.25');
});

for (const isGranted of [false, true]) {
  test(`Safari is asked to keep the work, and ${isGranted ? 'agrees' : 'its refusal is told'} @long`, async ({
    page,
  }) => {
    await imitate(page, { vendor: 'Apple Computer, Inc.', isGranted });
    await open(page);
    expect(await requests(page)).toBe(0);
    await type(method(page, 1), 'β', '0.31');
    await type(method(page, 1), 'β', '0.32');
    await openLibrary(page);
    await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(1);
    await expect(page.getByRole('dialog').getByText('seven days')).toHaveCount(isGranted ? 0 : 1);
    expect(await requests(page)).toBe(1);
  });
}

test('Firefox, which shows a prompt, is asked only by a button @long', async ({ page }) => {
  await imitate(page, { userAgent: 'Firefox/121.0', isGranted: true });
  await open(page);
  await type(method(page, 1), 'β', '0.31');
  await openLibrary(page);
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(1);
  expect(await requests(page)).toBe(0);
  await button(page, 'Ask it to keep the list').click();
  await expect(button(page, 'Ask it to keep the list')).toHaveCount(0);
  expect(await requests(page)).toBe(1);
});
