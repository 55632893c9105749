import { mergeTests } from '@playwright/test';
import { test as hosted } from './host';
import { button, expect, field, method, sentence, test as strict, type } from './page';

const test = mergeTests(strict, hosted);

hosted.use({ serviceWorkers: 'allow' });

async function visit(page, host) {
  await page.goto(host.url);
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
}

const labs = (page) => page.getByRole('navigation', { name: 'Labs' });
const releases = (page) => page.evaluate(async () => (await caches.keys()).length);

test('after one visit to a sub-path, every lab works offline @long', async ({ page, context, host }) => {
  await visit(page, host);
  host.isDown = true;
  await context.setOffline(true);
  await page.reload();
  await expect(sentence(page)).toContainText('Stable at any step');
  await button(method(page, 1), 'Equations').click();
  await expect(page.locator('.katex').first()).toBeVisible();
  await page.evaluate(() => Promise.all([...document.fonts].map((font) => font.load())));
  for (const lab of await labs(page).getByRole('button').all()) {
    await lab.click();
    await expect(page.locator('main :is(.main-svg, svg.drawing, table, .needs)').first()).toBeVisible();
  }
});

test('an update keeps the work, and an old tab still gets its code @long', async ({
  page,
  context,
  host,
}) => {
  await visit(page, host);
  await type(method(page, 1), 'β', '0.31');
  const old = await context.newPage();
  await old.goto(host.url);
  await expect(sentence(old)).toContainText('Stable at any step');

  host.release = 2;
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await button(page, 'Reload').click();
  await expect(page.locator('script[src*="index-"][src$="-r2.js"]')).toBeAttached();
  await expect(field(method(page, 1), 'β')).toHaveValue('0.31');

  await button(labs(old), 'Modes').click();
  await expect(old.getByRole('table').first()).toBeVisible();
  expect(await releases(page)).toBe(2);
  await old.close();
  await page.reload();
  await expect.poll(() => releases(page)).toBe(1);
});

const storedAs = (page, name) =>
  page.evaluate(async (name) => {
    const types = [];
    for (const cache of await Promise.all((await caches.keys()).map((key) => caches.open(key)))) {
      for (const request of await cache.keys())
        if (request.url.includes(name)) types.push((await cache.match(request)).headers.get('content-type'));
    }
    return types;
  }, name);

/** Has the browser look for a release, and gives the state in which its installation ends. */
const install = (page) =>
  page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    await new Promise((resolve) => installing.addEventListener('statechange', resolve));
    return installing.state;
  });

test('a release is not stored while the host sends its home page for a script @long', async ({
  page,
  host,
}) => {
  await visit(page, host);
  Object.assign(host, { release: 2, lacks: /ModesScreen.*js/, fallsBack: true });
  expect(await install(page)).toBe('redundant');
  expect(await storedAs(page, 'ModesScreen')).not.toContain('text/html');

  host.lacks = undefined;
  expect(await install(page)).toBe('installed');
  await page.reload();
  await button(page, 'Reload').click();
  await expect(page.locator('script[src*="index-"][src$="-r2.js"]')).toBeAttached();
  await button(labs(page), 'Modes').click();
  await expect(page.getByRole('table').first()).toBeVisible();
});

hosted(
  'a new release heals one that stored the home page as its script and style',
  async ({ page, host }) => {
    await visit(page, host);
    await page.evaluate(async () => {
      const cache = await caches.open((await caches.keys())[0]);
      for (const request of await cache.keys())
        if (request.url.includes('assets/index-')) await cache.put(request, await cache.match('index.html'));
    });
    await page.reload();
    await expect(page.getByRole('heading', { name: 'Timestep Lab has not started yet' })).toBeVisible();

    // The stylesheet keeps its name in the new release, so it must not be copied from the old one.
    host.release = 2;
    // The reload started a look of its own, which a new one may join before it has seen the release.
    await expect(async () => {
      await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
      expect(await storedAs(page, 'assets/index-')).not.toContain('text/html');
      expect(await page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
    }).toPass();
    await page.reload();
    await expect(sentence(page)).toContainText('Stable at any step');
    await expect(page.getByRole('alert')).toHaveCount(0);
  },
);
