import { execSync } from 'node:child_process';
import which from 'which';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];

/** The browser that the npm package ships for Linux, with the libraries and fonts that a bare system lacks. */
async function unpackChromium() {
  // The package unpacks those, and points the environment at them, only when it sees this.
  process.env.AWS_LAMBDA_JS_RUNTIME = 'nodejs20.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  return { executablePath: await chromium.executablePath() };
}

/**
 * How to launch Chromium: from CHROMIUM_PATH; or on Linux the headless shell of the npm package, which opens a page
 * far sooner than a whole browser does; or from the PATH; or else one that is installed here.
 */
export async function launchOptions() {
  if (process.env.CHROMIUM_PATH) return { executablePath: process.env.CHROMIUM_PATH };
  if (process.platform === 'linux' && process.arch === 'x64') return unpackChromium();
  const found = NAMES.map((name) => which.sync(name, { nothrow: true })).find(Boolean);
  if (found) return { executablePath: found };
  execSync('npx playwright install --only-shell chromium', { stdio: 'inherit' });
  return {};
}
