import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/browser';

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: !!process.env.CI,
  workers: 2,
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    // Storing the whole app would slow every test. The tests of offline use allow it.
    serviceWorkers: 'block',
    viewport: { width: 1366, height: 768 },
    // An emulated GPU is several times slower than none, and playback that starts paused saves the rest.
    launchOptions: { ...(await launchOptions()), args: ['--disable-gpu'] },
    contextOptions: { reducedMotion: 'reduce' },
  },
  webServer: {
    command: 'node dist/cli/main.js --port 0',
    // The address that the server prints becomes the tests' base URL.
    wait: { stdout: /running at (?<playwright_test_base_url>\S+)/ },
  },
});
