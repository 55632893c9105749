import base from '../playwright.config';

/** The tests of installing. The one from git takes too long for `npm test`. */
export default {
  ...base,
  testDir: '.',
  testMatch: ['cli.spec.ts', 'from-git.ts'],
  grep: /installs/,
  timeout: 600_000,
  webServer: undefined,
};
