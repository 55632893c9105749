import { execSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import which from 'which';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];

/** The browser that the npm package ships for Linux, with the libraries and fonts that a bare system lacks. */
async function unpackChromium() {
  const { default: chromium, inflate } = await import('@sparticuz/chromium');
  const archives = join(dirname(createRequire(import.meta.url).resolve('@sparticuz/chromium')), '../../bin');
  const executablePath = await chromium.executablePath();
  await inflate(join(archives, 'al2023.tar.br'));
  const libraries = {
    LD_LIBRARY_PATH: join(tmpdir(), 'al2023/lib'),
    FONTCONFIG_PATH: join(tmpdir(), 'fonts'),
  };
  return { executablePath, env: { ...process.env, ...libraries } };
}

/** How to launch Chromium: from CHROMIUM_PATH, from the PATH, or else one that is installed here. */
export async function launchOptions() {
  const found =
    process.env.CHROMIUM_PATH || NAMES.map((name) => which.sync(name, { nothrow: true })).find(Boolean);
  if (found) return { executablePath: found };
  if (process.platform === 'linux' && process.arch === 'x64') return unpackChromium();
  execSync('npx playwright install --only-shell chromium', { stdio: 'inherit' });
  return {};
}
