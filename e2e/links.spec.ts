import {
  button,
  drag,
  expect,
  field,
  legend,
  method,
  open,
  openScenario,
  sentence,
  test,
  type,
} from './page';

test('a shared link gives the same numbers in a new browser context', async ({ page, context, browser }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, 'example=three-masses');
  await type(method(page, 1), 'γ', '0.53');
  await type(page, 'Time step Δt', '0.037');
  await page.getByRole('radio', { name: 'Peaks' }).click();
  await expect(sentence(page)).toContainText('16 steps a period');
  await button(page, 'Share').click();
  await expect(page.getByText('Link copied.')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  const other = await (await browser.newContext()).newPage();
  await other.goto(link);
  await expect(other.getByRole('table')).toHaveCount(2);
  expect(await other.getByRole('table').allInnerTexts()).toEqual(
    await page.getByRole('table').allInnerTexts(),
  );
});

test('parameters written by hand override a compressed scenario', async ({ page }) => {
  await open(page, 'example=half-sine');
  await expect(page).toHaveURL(/#\/integrate\?s=1\.[\w-]+$/);
  await page.goto(`${page.url()}&dt=0.05&beta=1/12`);
  await expect(field(page, 'Time step Δt')).toHaveValue('0.05');
  await expect(method(page, 1)).toContainText('Fox–Goodwin');
  await expect(page.getByRole('heading', { name: 'Half-sine pulse' })).toBeVisible();
});

test('a drag makes one history entry, and back and forward move through them', async ({ page }) => {
  await open(page);
  const entries = await page.evaluate(() => history.length);
  await drag(page, method(page, 1).getByRole('slider', { name: 'β' }), 0.42, 0.6, 0.7, 1);
  await expect(field(method(page, 1), 'β')).toHaveValue('0.6');
  expect(await page.evaluate(() => history.length)).toBe(entries + 1);
  await page.goBack();
  await expect(field(method(page, 1), 'β')).toHaveValue('0.25');
  await page.goForward();
  await expect(field(method(page, 1), 'β')).toHaveValue('0.6');
});

test('a cut-off link says so, above a working page', async ({ page, context }) => {
  await open(page, 'example=l-frame');
  const other = await context.newPage();
  await other.goto(page.url().slice(0, -25));
  await expect(other.getByRole('alert')).toContainText('damaged or cut off');
  await expect(sentence(other)).toContainText('Stable at any step');
});

test('text from a link stays text', async ({ page }) => {
  const id = '<b>x</b>&amp;';
  await openScenario(page, {
    title: '<img src=x>',
    model: { kind: 'springs', masses: [{ id, mass: 1 }], links: [{ from: 'ground', to: id, stiffness: 1 }] },
    initial: { displacement: { [id]: 1 } },
    methods: [{ scheme: 'hht', alpha: 0, label: '<a href="#">y</a>' }],
  });
  await expect(page.getByRole('heading', { name: '<img src=x>' })).toBeVisible();
  await expect(page.getByText(`Displacement of ${id} (m)`)).toBeVisible();
  await expect(legend(page)).toContainText('<a href="#">y</a>');
});
