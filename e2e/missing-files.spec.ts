import { pathToFileURL } from 'node:url';
import { test } from './host';
import { button, choose, dropFile, expect, field, method, region, sentence, type } from './page';

const warning = (page) =>
  page.getByRole('alert').filter({ hasText: 'A part of the app could not be loaded' });
const notStarted = (page) => page.getByRole('heading', { name: 'Timestep Lab has not started yet' });
const dialog = (name) => (page) => page.getByRole('dialog', { name });
const fromFileMenu = (item) => (page) => choose(page, button(page, 'File'), item);
const openModes = (page) => button(page, 'Modes').click();
const openEquations = (page) => button(method(page, 1), 'Equations').click();
const dropRecord = (page) => dropFile(page, 'record.csv', 't,a\n0,0\n0.01,1\n0.02,0\n0.03,-1\n0.04,0\n');
const table = (page) => page.getByRole('table');
const axes = (page) => page.locator('.main-svg');

const fromShare = (name) => async (page) => {
  await button(page, 'Share').click();
  await button(page, name).click();
};

/** For each kind of file: its name, what asks for it, and what shows once it has arrived. */
const PARTS = {
  'My scenarios': [/LibraryDialog.*js/, fromFileMenu('My scenarios'), dialog('My scenarios')],
  'the QR code': [/QrDialog/, fromShare('QR code'), dialog('QR code')],
  'the styles of Embed': [/share-.*css/, fromShare('Embed in a page'), dialog(/Embed/)],
  'the record dialog': [/RecordImport.*js/, dropRecord, dialog(/record/)],
  'a lab': [/ModesScreen.*js/, openModes, table],
  'the styles of a lab': [/ModesScreen.*css/, openModes, table],
  'the analysis of a lab': [/assets\/modes-/, openModes, table],
  KaTeX: [/Tex-.*js/, openEquations, (page) => page.locator('.katex')],
  Plotly: [/plotly/, () => {}, axes],
  'the worker': [/assets\/analysis-/, () => {}, (page) => page.getByText('Stable at any step')],
  'the first stylesheet': [/assets\/index-.*css/, () => {}, axes],
};

for (const [index, [part, [file, ask, shown]]] of Object.entries(PARTS).entries()) {
  test(`without ${part}, the page says so, and a reload brings it and keeps the work @long`, async ({
    page,
    host,
  }) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    Object.assign(host, { lacks: file, fallsBack: index % 2 === 0 });
    await page.goto(host.url);
    await type(method(page, 1), 'β', '0.31');
    await ask(page);
    await expect(warning(page)).toBeVisible();
    // A dialog that opens without its styles hides the page from screen readers.
    await expect(page.getByRole('navigation', { name: 'Labs', includeHidden: true })).toBeVisible();

    host.lacks = undefined;
    await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
    await ask(page);
    await expect(shown(page).first()).toBeVisible();
    await expect(warning(page)).toHaveCount(0);
    await page.keyboard.press('Escape');
    await button(page, 'Integrate').click();
    await expect(field(method(page, 1), 'β')).toHaveValue('0.31');
    expect(errors).toEqual([]);
  });
}

test('a link to an example is kept for a reload, if the examples do not arrive @long', async ({
  page,
  host,
}) => {
  host.lacks = /assets\/examples-/;
  await page.goto(`${host.url}#/integrate?example=l-frame`);
  await expect(warning(page)).toBeVisible();
  host.lacks = undefined;
  await button(page, 'Reload').click();
  await expect(page.getByRole('heading', { name: 'L-frame' })).toBeVisible();
});

test('a dialog that is missing says so each time that it is asked for @long', async ({ page, host }) => {
  host.lacks = /Gallery/;
  await page.goto(host.url);
  for (let i = 0; i < 2; i++) {
    await button(page, 'Examples').click();
    await expect(warning(page)).toBeVisible();
    await button(page, 'Dismiss').click();
    await expect(warning(page)).toHaveCount(0);
  }
});

test('a chart without Plotly says that its axes are missing, and the sliders still work @long', async ({
  page,
  host,
}) => {
  host.lacks = /plotly/;
  await page.goto(host.url);
  await expect(region(page, 'Response')).toContainText('The axes could not be loaded');
  await type(method(page, 1), 'β', '0');
  await expect(sentence(page)).not.toContainText('Stable at any step');
});

test('the reload is in reach above a dialog whose worker is missing @long', async ({ page, host }) => {
  host.lacks = /assets\/record-[\w-]{8}-r/;
  await page.goto(host.url);
  await expect(sentence(page)).toContainText('Stable at any step');
  await dropRecord(page);
  await expect(page.getByRole('dialog')).toContainText('was not read');
  await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
});

test('an export without its worker writes no file, and says why @long', async ({ page, host }) => {
  host.lacks = /assets\/export-/;
  await page.goto(host.url);
  await fromFileMenu('Response as CSV')(page);
  await expect(warning(page)).toBeVisible();
  await expect(page.getByText('No file was written')).toBeVisible();
});

for (const [part, file, query, shown] of [
  ['an embedded page', /EmbeddedApp.*js/, 'embed=1', axes],
  [
    'a lesson',
    /Player/,
    'lesson=ringing',
    (page) => page.getByRole('main').getByRole('heading', { name: /L-frame/ }),
  ],
]) {
  test(`${part} whose code is missing says so, and opens after a reload @long`, async ({ page, host }) => {
    host.lacks = file;
    await page.goto(`${host.url}#/integrate?${query}`);
    await expect(warning(page)).toBeVisible();
    host.lacks = undefined;
    await button(page, 'Reload').click();
    await expect(shown(page).first()).toBeVisible();
  });
}

test('a page whose script is missing says so @long', async ({ page, host }) => {
  host.lacks = /assets\/index-.*js/;
  await page.goto(host.url);
  await expect(notStarted(page)).toBeVisible();
});

test('a page opened from a file says how to serve it @long', async ({ page }) => {
  await page.goto(pathToFileURL('dist/app/index.html').href);
  await expect(page.getByRole('listitem').filter({ hasText: 'file:' })).toContainText('npm start');
  await expect(notStarted(page)).toBeVisible();
});
