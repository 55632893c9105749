import { test as base, expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { DEFAULT_VIEW } from '../src/catalogue/view';
import { toFragment } from '../src/scenario/links/link';

/** Any test fails if its page throws or logs an error. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await use(page);
    expect(errors).toEqual([]);
  },
});

export { expect };

export const sentence = (page) => page.getByRole('status');
export const method = (page, number) => page.getByRole('group', { name: `Method ${number}` });
export const field = (scope, name) => scope.getByRole('textbox', { name, exact: true });
export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const region = (page, name) => page.getByRole('region', { name, exact: true });
export const legend = (page) => region(page, 'Response').getByRole('list');

export async function open(page, query = '') {
  await page.goto(`/#/integrate?${query}`);
  await expect(legend(page).or(page.getByRole('table').first())).toBeVisible();
}

export async function openScenario(page, scenario, lab = 'integrate') {
  const whole = { version: 1, analysis: { kind: 'response' }, ...scenario };
  await page.goto(`/${toFragment(lab, { scenario: whole, view: DEFAULT_VIEW })}`);
}

export async function type(scope, name, text) {
  await field(scope, name).fill(text);
  await field(scope, name).press('Enter');
}

export async function choose(page, trigger, item) {
  await trigger.click();
  await page.getByRole('menuitem', { name: item }).first().click();
}

export async function openExample(page, title) {
  await button(page, 'Examples').click();
  await page.getByRole('dialog').getByText(title, { exact: true }).click();
}

/** Presses on a slider at the first fraction of its length and moves through the others, without releasing. */
export async function hold(page, slider, ...fractions) {
  const box = await slider.boundingBox();
  for (const [i, fraction] of fractions.entries()) {
    await page.mouse.move(box.x + 8 + fraction * (box.width - 16), box.y + box.height / 2, { steps: 4 });
    if (i === 0) await page.mouse.down();
  }
}

export async function drag(page, slider, ...fractions) {
  await hold(page, slider, ...fractions);
  await page.mouse.up();
}

/** The pixels of a chart's curves. */
export const picture = (scope) =>
  scope
    .locator('.chart-curves')
    .first()
    .evaluate((canvas) => canvas.toDataURL());

export const numberIn = (text) => Number(text.replaceAll('−', '-'));

/** One method's peak displacement, from the table of peaks. */
export async function peak(page, name) {
  await page.getByRole('radio', { name: 'Peaks' }).click();
  return numberIn(await page.getByRole('row', { name }).first().getByRole('cell').first().innerText());
}

export async function dropFile(page, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(bytes), (c) => c.charCodeAt(0))], name));
      return transfer;
    },
    [name, Buffer.from(content).toString('base64')],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action]);
  return readFileSync(await download.path());
}

/** Closes a flyout. It hands the focus back a moment later, and would take it from the next control. */
export async function closeFlyout(page) {
  await page.keyboard.press('Escape');
  await expect(page.locator('[aria-haspopup=dialog][data-state=closed]:focus')).toBeVisible();
}
