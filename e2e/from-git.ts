import { pathToFileURL } from 'node:url';
import { expectWorkingInstall } from './installed';
import { test } from './page';

test('the last commit installs from a git URL, and serves and solves', async ({ page }) => {
  await expectWorkingInstall(page, () => `git+${pathToFileURL('.')}`);
});
