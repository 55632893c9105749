import AxeBuilder from '@axe-core/playwright';
import { button, closeFlyout, expect, sentence } from './page';

/** `mainHeight` is the least height of the main plot. */
export const SIZES = [
  { name: 'laptop', width: 1366, height: 768, mainHeight: 100 },
  { name: 'tablet', width: 820, height: 1180, mainHeight: 150 },
  { name: 'phone', width: 390, height: 844, mainHeight: 100 },
  { name: 'projector', width: 1024, height: 768, mainHeight: 200, isProjected: true },
];

/** An example for each study that the first screen's model does not suit. */
export const EXAMPLE_OF = {
  'stability-map': 'stability-map',
  waves: 'waves',
  'mass-scaling': 'mass-scaling',
  modes: 'shear-building',
  matrices: 'tower-flexibility',
  rayleigh: 'rayleigh-cantilever',
  buckling: 'portal-buckling',
  frequency: 'tuned-mass-damper',
  record: 'close-modes',
  analysis: 'close-modes',
  harmonic: 'magnification',
  decrement: 'logarithmic-decrement',
  sweep: 'shock-spectrum',
  path: 'snapping-truss',
  relaxation: 'snapping-truss',
  site: 'soft-site',
  section: 'narrow-section',
  slope: 'undrained-slope',
  fill: 'frame-fill',
  tree: 'frame-fill',
  iterations: 'multigrid',
};

export const addressOf = ({ lab, id }) => `${lab}?example=${EXAMPLE_OF[id] ?? 'two-masses'}&study=${id}`;

export async function openScreen(page, address) {
  await page.goto('about:blank');
  await page.goto(`/#/${address}`);
  if (address.includes('lesson=')) await expect(page.locator('.dock-body > *').first()).toBeVisible();
  await expect(page.locator('.main-panel')).toBeVisible({ timeout: 60_000 });
  await expect(sentence(page).filter({ hasText: '…' })).toHaveCount(0, { timeout: 60_000 });
}

export async function resize(page, { width, height, isProjected = false }) {
  if (isProjected !== (await page.evaluate(() => 'projecting' in document.documentElement.dataset))) {
    await button(page, 'Display').click();
    await page.getByRole('checkbox', { name: 'Projector mode' }).setChecked(isProjected);
    await closeFlyout(page);
  }
  await page.setViewportSize({ width, height });
}

const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

/** The rules whose outcome the size of the window, or a button that only a small one shows, can change. */
const RULES_OF_SIZE = ['target-size', 'scrollable-region-focusable', 'button-name'];

/** The breaches of WCAG 2.2 AA. The laptop gets every rule, and the contrast of the dark theme. */
export async function axeFaults(page, size) {
  const axe = () => new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const isLaptop = size === SIZES[0];
  const { violations } = await (isLaptop ? axe().withTags(WCAG) : axe().withRules(RULES_OF_SIZE)).analyze();
  if (isLaptop) {
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
    violations.push(...(await axe().withRules('color-contrast').analyze()).violations);
  }
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}
