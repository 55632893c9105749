import base from '../playwright.config';

export default {
  ...base,
  testDir: '.',
  testMatch: '*.bench.ts',
  workers: 1,
  timeout: 600_000,
  reporter: './reporter.ts',
  use: { ...base.use, contextOptions: {} },
  webServer: { ...base.webServer, cwd: '..' },
};
