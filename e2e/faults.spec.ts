import { randomNumbers } from '../src/math/random';
import { LABS } from '../src/scenario/links/link';
import { expect, method, open, sentence, test, type } from './page';

test('the page carries a policy that allows no eval, inline script or other host', async ({ page }) => {
  await open(page);
  const policy = await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
  expect(policy).toMatch(/^default-src 'self';/);
  expect(policy).not.toMatch(/script-src|eval|http|\*/);
});

test('a worker that dies is replaced at the next edit', async ({ page, context }) => {
  // Not the fixture's page, which fails a test on any error.
  const other = await context.newPage();
  await page.close();
  await context.route('**/analysis-*.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'throw new Error("out of memory")' }),
  );
  await other.goto('/');
  await expect(other.getByText('The solver stopped')).toContainText('out of memory');
  await context.unrouteAll();
  await type(method(other, 1), 'β', '0.3');
  await expect(sentence(other)).toContainText('Stable at any step');
});

test('an analysis that cannot be fetched is reported, and fetched at the next edit', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await page.close();
  await context.route('**/assets/{response,core}-*.js', (route) => route.abort());
  await other.goto('/');
  await expect(other.getByText('The solver stopped')).toContainText('it could not be loaded');
  await context.unrouteAll();
  await type(method(other, 1), 'β', '0.3');
  await expect(sentence(other)).toContainText('Stable at any step');
});

/** Set these for a longer or another walk. */
const [SEED, MOVES] = [Number(process.env.WALK_SEED ?? 1959), Number(process.env.WALK_MOVES ?? 12)];
const STARTS = { modes: 'l-frame', statics: 'snapping-truss' };
const TYPED = ['0', '-1', '1', '3', '0.5', '1/6', '0,25', '1e-300', '1e300', '', 'x'];
const CONTROLS =
  ':is(button, input, select, summary, [role=menuitem]):visible:not(:disabled, [readonly], [type=file])';
/** These leave the page for a dialog of the browser's own. */
const SKIPPED = /file|full screen|PNG|SVG|CSV/i;

async function move(control, random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const { kind, name, options, min, max } = await control.evaluate(
    (element) => ({
      kind: element.type,
      min: +element.min,
      max: +element.max,
      name: element.ariaLabel ?? element.textContent,
      options: [...(element.options ?? [])].map(({ value }) => value),
    }),
    undefined,
    { timeout: 2000 },
  );
  if (SKIPPED.test(name)) return 'nothing';
  const patience = { timeout: 2000, force: true };
  let value = '';
  if (kind === 'range') {
    value = String(pick([min, max, Math.round(min + random() * (max - min))]));
    await control.fill(value, patience);
  } else if (kind === 'select-one') await control.selectOption((value = pick(options)), patience);
  else if (kind === 'text') {
    await control.fill((value = pick(TYPED)), patience);
    await control.page().keyboard.press('Enter');
  } else await control.click(patience);
  return `${name} ${value}`;
}

for (const [index, lab] of LABS.entries()) {
  test(`a random walk through the ${lab} lab shows no fault @long`, async ({ page }) => {
    test.setTimeout(90_000 + 1000 * MOVES);
    const random = randomNumbers(SEED + 7919 * index);
    await page.goto(`/#/${lab}${STARTS[lab] ? `?example=${STARTS[lab]}` : ''}`);
    await expect(page.locator('main :is(.main-svg, svg.drawing, table, .needs)').first()).toBeVisible();
    const trail = [];
    for (let i = 0; i < MOVES; i++) {
      const scope = page.locator('main, [role=dialog], [role=menu]').last();
      const controls = scope.locator(CONTROLS);
      const count = await controls.count();
      // A result that arrives may take the chosen control away.
      if (count > 0)
        trail.push(await move(controls.nth(Math.floor(random() * count)), random).catch(() => 'missed'));
      if (count === 0 || random() < 0.3) await page.keyboard.press('Escape');
      const text = await page.locator('body').innerText();
      expect(text, trail.join(' → ')).not.toMatch(/\bNaN\b|\bundefined\b|could not be shown|solver stopped/);
    }
    expect(trail.filter((step) => step === 'missed').length).toBeLessThan(MOVES / 2);
  });
}
