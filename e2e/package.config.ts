import base from '../playwright.config';

/** The tests of installing, which take too long for `npm test`. */
export default {
  ...base,
  testDir: '.',
  testMatch: 'package.ts',
  timeout: 600_000,
  webServer: undefined,
};
