import AxeBuilder from '@axe-core/playwright';
import { mergeTests } from '@playwright/test';
import { test as hosted } from './host';
import { button, expect, field, method, open, region, test, type } from './page';

const onHost = mergeTests(test, hosted);

const help = (page) => page.getByRole('dialog', { name: 'Help' });
const link = (scope, name) => scope.getByRole('link', { name, exact: true });
const heading = (page, name) => help(page).getByRole('heading', { name, exact: true });
const section = (page, name) => help(page).getByRole('group', { name, exact: true });
const figure = (page) => help(page).getByRole('figure').first();
const violations = async (page) =>
  (
    await new AxeBuilder({ page })
      .setLegacyMode()
      .include('.help')
      .exclude('iframe')
      .options({ resultTypes: ['violations'] })
      .analyze()
  ).violations;

test('a "?" opens its paragraph beside the chart, and leads to the theory and back @long', async ({
  page,
}) => {
  const fetched = [];
  page.on('request', (request) => fetched.push(request.url()));
  await open(page, 'example=two-masses');
  const chart = region(page.locator('main'), 'Algorithmic damping');
  await expect(chart).toBeVisible();
  expect(fetched.filter((url) => /Help-/.test(url))).toEqual([]);

  await button(chart, 'Explain this panel').click();
  const paragraph = section(page, 'Algorithmic damping');
  await expect(paragraph).toBeFocused();
  await expect(paragraph).toBeInViewport({ ratio: 0.9 });
  const [card, beside] = [await chart.boundingBox(), await help(page).boundingBox()];
  expect(card.x + card.width).toBeLessThanOrEqual(beside.x);

  await link(paragraph, 'much of it is welcome').click();
  await expect(heading(page, 'Why we want it')).toBeInViewport();
  await button(help(page), 'Back').click();
  await expect(paragraph).toBeFocused();
  await expect(paragraph).toBeInViewport({ ratio: 0.9 });
  await page.keyboard.press('Escape');
  await expect(button(chart, 'Explain this panel')).toBeFocused();
});

test('Help is searched by keyboard, turns its pages and starts a lesson @long', async ({ page }) => {
  await open(page, 'example=two-masses');
  await button(page, 'Help').click();
  await expect(heading(page, 'Reference')).toBeVisible();
  await help(page).getByRole('searchbox').fill('critical step');
  await expect(help(page).getByRole('list', { name: 'Search results' })).toContainText('The critical step');
  await help(page).getByRole('searchbox').fill('ω limit Fox Goodwin highest');
  await page.keyboard.press('Enter');
  await expect(section(page, 'The critical step')).toBeFocused();
  await expect(help(page).locator('.katex').first()).toBeAttached();
  expect(await violations(page)).toEqual([]);

  await link(help(page), 'Next Accuracy').click();
  await expect(help(page).getByRole('heading', { level: 1 })).toHaveText('Accuracy');
  await help(page).locator('a[href$="lesson=order"]').click();
  await expect(page.locator('.dock')).toBeVisible();
  await expect(help(page)).toHaveCount(0);
});

test.describe('offline, under a sub-path, on a dark phone', () => {
  test.use({ serviceWorkers: 'allow', viewport: { width: 390, height: 844 }, colorScheme: 'dark' });

  onHost(
    'a figure runs while in view, and leaves the student’s work alone @long',
    async ({ page, context, host }) => {
      await page.goto(host.url);
      await expect(field(method(page, 1), 'β')).toHaveValue('0.25');
      const entries = await page.evaluate(() => history.length);
      await type(method(page, 1), 'β', '0.31');
      await expect.poll(() => page.evaluate(() => history.length)).toBe(entries + 1);
      await expect
        .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state))
        .toBe('activated');
      host.isDown = true;
      await context.setOffline(true);
      const work = () => page.evaluate(() => [location.href, history.length]);
      const before = await work();

      await button(page, 'Help').click();
      await link(help(page), "Newmark's method").click();
      await expect(heading(page, 'The derivation')).toBeVisible();
      await expect(page.locator('iframe')).toHaveCount(0);
      await figure(page).scrollIntoViewIfNeeded();
      const frame = figure(page).frameLocator('iframe');
      await type(frame, 'γ', '0.4');
      await expect(frame.getByRole('status')).toContainText(/unstable/i);
      await expect(frame.locator('html')).toHaveAttribute('data-theme', 'dark');
      await expect(frame.locator('.help-button')).toHaveCount(0);

      await heading(page, 'Explicit and implicit').scrollIntoViewIfNeeded();
      await expect(page.locator('iframe')).toHaveCount(0);
      await figure(page).scrollIntoViewIfNeeded();
      await expect(field(frame, 'γ')).toHaveValue('0.4');

      await button(page, 'Close the help').click();
      expect(await work()).toEqual(before);
      await expect(field(method(page, 1), 'β')).toHaveValue('0.31');
      await expect(field(method(page, 1), 'γ')).toHaveValue('0.5');
      await button(page, 'File').click();
      await page.getByRole('menuitem', { name: 'My scenarios' }).click();
      // One entry only: a second would make this ambiguous.
      await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue('Two masses');
    },
  );
});

test('a link opens a section of the help, and an embed has its "?" @long', async ({ page }) => {
  await page.goto('/#/?help=theory/glossary#symbols');
  await expect(section(page, 'Symbols')).toBeFocused();
  await expect(page.getByRole('alert')).toHaveCount(0);

  await page.goto('about:blank');
  await page.goto('/#/modes?example=shear-building&embed=1');
  await button(region(page, 'Effective mass'), 'Explain this panel').click();
  await expect(section(page, 'Effective mass')).toBeFocused();
});
