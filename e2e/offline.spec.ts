import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { button, expect, field, method, sentence, test as base, type } from './page';

const PATH = '/courses/dynamics/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** A static host with the app under a sub-path. Each release has its own asset names, and replaces the last. */
const test = base.extend({
  host: async ({ context }, use) => {
    const host = { release: 1, isDown: false, url: '' };
    const server = createServer(async (request, response) => {
      if (host.isDown) return request.destroy();
      const name = request.url.split('?')[0].replace(PATH, '') || 'index.html';
      const mark = `-r${host.release}.js`;
      const isGone = name.startsWith('assets/') && name.endsWith('.js') && !name.endsWith(mark);
      let body = await readFile(`dist/app/${name.replace(mark, '.js')}`).catch(() => undefined);
      if (!body || isGone) return response.writeHead(404).end();
      if (/\.(js|html)$/.test(name)) {
        body = String(body)
          .replace(/(-[\w-]{8})\.js\b/g, `$1${mark}`)
          .replaceAll('"revision":"', `$&${host.release}`);
      }
      response.writeHead(200, { 'content-type': TYPES[extname(name)] ?? '', 'cache-control': 'no-store' });
      response.end(body);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    host.url = `http://127.0.0.1:${server.address().port}${PATH}`;
    const strays = [];
    context.on('request', (request) => request.url().startsWith(host.url) || strays.push(request.url()));
    await use(host);
    server.close();
    server.closeAllConnections();
    expect(strays).toEqual([]);
  },
});

test.use({ serviceWorkers: 'allow' });

async function visit(page, host) {
  await page.goto(host.url);
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
}

const labs = (page) => page.getByRole('navigation', { name: 'Labs' });
const releases = (page) => page.evaluate(async () => (await caches.keys()).length);

test('after one visit to a sub-path, every lab works offline', async ({ page, context, host }) => {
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

test('an update keeps the work, and an old tab still gets its code', async ({ page, context, host }) => {
  await visit(page, host);
  await type(method(page, 1), 'β', '0.31');
  const old = await context.newPage();
  await old.goto(host.url);
  await expect(sentence(old)).toContainText('Stable at any step');

  host.release = 2;
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await button(page, 'Reload').click();
  await expect(page.locator('script[src$="-r2.js"]')).toBeAttached();
  await expect(field(method(page, 1), 'β')).toHaveValue('0.31');

  await button(labs(old), 'Modes').click();
  await expect(old.getByRole('table').first()).toBeVisible();
  expect(await releases(page)).toBe(2);
  await old.close();
  await page.reload();
  await expect.poll(() => releases(page)).toBe(1);
});
