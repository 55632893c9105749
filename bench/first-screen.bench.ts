import { test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { open } from '../e2e/page';
import { report } from './measure';

test('the size of the first screen', async ({ page, context }) => {
  const paths = new Set();
  context.on('request', (request) =>
    paths.add(new URL(request.url()).pathname.replace(/\/$/, '/index.html')),
  );
  await open(page);
  await page.locator('.scatterlayer .trace').first().waitFor({ state: 'attached' });
  const sizeOf = (kind) =>
    [...paths]
      .filter((path) => kind.test(path))
      .reduce(
        (sum, path) =>
          sum + gzipSync(readFileSync(new URL(`../dist/app${path}`, import.meta.url)), { level: 9 }).length,
        0,
      );
  report(
    'The first screen, gzipped, with Plotly, the solver’s worker and the fonts',
    sizeOf(/./) / 1000,
    'kB',
  );
  report('  of which fonts', sizeOf(/woff/) / 1000, 'kB');
});
