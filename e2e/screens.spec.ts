import { STUDIES } from '../src/catalogue/studies';
import { layoutFaults } from './layout-faults';
import { button, closeFlyout, drag, expect, field, method, picture, region, sentence, test } from './page';
import { addressOf, axeFaults, openScreen, resize, SIZES } from './screens';

const [LAPTOP, TABLET, PHONE, PROJECTOR] = SIZES;

const SCREENS = [
  ...STUDIES.map(addressOf),
  'integrate?example=two-masses&inspect=2',
  'integrate?example=elastoplastic',
  'integrate?example=own-method',
  'integrate?example=bouncing-ball',
  'integrate?lesson=stability',
  'ground?lesson=site-amplification',
];

for (const screen of SCREENS) {
  test(`${screen} is whole and accessible at every size @long`, async ({ page }) => {
    await openScreen(page, screen);
    for (const size of SIZES) {
      await resize(page, size);
      // The charts follow a new size a moment later.
      await expect
        .poll(() => page.evaluate(layoutFaults, size), { message: size.name, intervals: [50] })
        .toEqual([]);
      expect(await axeFaults(page, size), size.name).toEqual([]);
    }
  });
}

/** A style that spoils the first screen, and what the checks must then say. */
const DAMAGE = [
  ['.method-name .name { width: 40px; overflow: hidden; white-space: nowrap }', /“Average acc.*” is clipped/],
  ['.ytitle { translate: -40px }', /“Displacement of m2 \(m\)” is clipped in Response/],
  ['.legend li + li { margin-left: -60px }', /overlaps “Exact”/],
  ['.parameter > .input { width: 20px !important }', /“β” is too narrow for its value/],
  ['.response .chart { max-height: 80px }', /A plot has collapsed in Response/],
  ['.response .chart { max-height: 140px }', /The main plot is \d+ px high/],
  ['.card-tools { translate: 0 90px }', /A button lies on the plot/],
  ['.side { position: fixed !important; inset: 0; z-index: 9 }', /cannot be in view together/],
];

test('each check of the screens can fail @long', async ({ page }) => {
  await openScreen(page, 'integrate');
  const faults = async () => (await page.evaluate(layoutFaults, LAPTOP)).join(' ');
  for (const [content, complaint] of DAMAGE) {
    await expect.poll(faults).toBe('');
    const style = await page.addStyleTag({ content });
    await expect.poll(faults).toMatch(complaint);
    await style.evaluate((element) => element.remove());
  }
  await page.addStyleTag({ content: '.soft { color: #999 }' });
  await button(page, 'Help').evaluate((help) => (help.ariaLabel = help.title = ''));
  expect((await axeFaults(page, PHONE)).join()).toContain('button-name');
  expect((await axeFaults(page, LAPTOP)).join()).toContain('color-contrast');
});

test('a lesson leaves the Δt slider and the whole response in view, without scrolling @long', async ({
  page,
}) => {
  await openScreen(page, 'integrate?lesson=stability');
  const slider = page.getByRole('slider', { name: 'Time step Δt' });
  const response = region(page, 'Response');
  for (const [i, size] of [PHONE, TABLET, PROJECTOR].entries()) {
    await resize(page, size);
    await expect.poll(() => page.evaluate(layoutFaults, size)).toEqual([]);
    await expect(response).toBeInViewport({ ratio: 1 });
    const before = await picture(response);
    await drag(page, slider, 0.2 + 0.15 * i);
    await expect.poll(() => picture(response)).not.toBe(before);
  }
});

test('a phone keeps the pinned panel in view above the last control @long', async ({ page }) => {
  await resize(page, PHONE);
  await openScreen(page, 'integrate');
  const [response, radius] = [region(page, 'Response'), region(page, 'Spectral radius')];
  await radius.scrollIntoViewIfNeeded();
  await expect(response).toBeInViewport({ ratio: 1 });
  await button(radius, 'Keep this panel in view').click();
  await field(method(page, 2), 'α').focus();
  await expect(radius).toBeInViewport({ ratio: 1 });
  await expect(radius).toHaveCSS('position', 'sticky');
  await expect(response).not.toHaveCSS('position', 'sticky');
});

test('a lecturer chooses the panels of a study, and the browser remembers them @long', async ({ page }) => {
  await openScreen(page, 'integrate');
  await resize(page, PROJECTOR);
  const tick = (name) => page.getByRole('checkbox', { name, exact: true });
  await button(page, 'Display').click();
  for (const name of ['Structure', 'Accuracy curves', 'Verdict']) await tick(name).uncheck();
  await closeFlyout(page);
  await page.reload();
  await expect(page.locator('main .chart-card')).toHaveAccessibleName('Response');
  await expect(sentence(page)).toHaveCount(0);
  const shorterSide = ({ width, height }) => Math.min(width, height);
  await expect
    .poll(async () => shorterSide(await region(page, 'Response').boundingBox()))
    .toBeGreaterThan(640);

  await button(page, 'Display').click();
  await tick('Accuracy curves').check();
  await tick('Period elongation').uncheck();
  await expect(page.locator('main .chart-card')).toHaveCount(3);
  await tick('Projector mode').uncheck();
  await expect(page.locator('main .chart-card')).toHaveCount(5);
});
