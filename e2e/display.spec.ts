import { button, expect, method, open, picture, region, test, type } from './page';

test('a lecturer projects, freezes the curves, fills the screen and reads the numbers', async ({ page }) => {
  await open(page, 'example=oscillator&t=0');
  const response = region(page, 'Response');
  await button(page, 'Display').click();
  await page.getByRole('checkbox', { name: 'Projector mode' }).check();
  await page.getByRole('radio', { name: 'dark' }).click();
  await page.keyboard.press('Escape');
  await expect(page.locator('body')).toHaveCSS('font-size', '17px');
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(15, 20, 27)');
  await page.keyboard.press('PageDown');
  await expect(page.locator('.clock')).toHaveText('t = 0.10 s');

  await page.keyboard.press('f');
  const before = await picture(response);
  await type(method(page, 1), 'β', '0.5');
  await expect.poll(() => picture(response)).not.toBe(before);
  await button(response, 'Show this panel full screen').click();
  expect(await response.boundingBox()).toEqual({ x: 0, y: 0, width: 1366, height: 768 });
  await button(response, 'Save this chart').click();
  await page.getByRole('menuitem', { name: 'Show as a table' }).click();
  await expect(page.getByRole('columnheader', { name: /^Average acceleration, frozen: Disp/ })).toBeVisible();
  // One step of average acceleration from rest: 0.1 (4 − Ω²)/(4 + Ω²), with Ω = 0.2π.
  await expect(page.getByRole('row').nth(2)).toContainText('0.082034');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');
  await expect(response).not.toHaveAttribute('data-enlarged');

  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-projecting');
});

test('beside the editor, the Watch button shares the line of the tabs', async ({ page }) => {
  for (const example of ['two-masses', 'elastoplastic', 'l-frame']) {
    await page.goto('about:blank');
    await open(page, `example=${example}&t=0`);
    await button(page, 'Edit').click();
    await expect(region(page, 'Editor')).toBeVisible();
    expect((await region(page, 'Response').locator('header').boundingBox()).height).toBeLessThan(40);
  }
});

test('the focus survives a change of study, a dialog and a lesson', async ({ page }) => {
  await page.goto('/#/statics?example=snapping-truss');
  await page.getByRole('radio', { name: 'Relaxation' }).press('Enter');
  await expect(page.getByRole('radio', { name: 'Relaxation', checked: true })).toBeFocused();

  await button(page, 'File').press('Enter');
  await page.getByRole('menuitem', { name: 'My scenarios' }).press('Enter');
  await button(page.getByRole('dialog'), 'Close').press('Escape');
  await expect(button(page, 'File')).toBeFocused();

  await button(page, 'Lessons').press('Enter');
  await button(page, 'Write your own').press('Enter');
  await expect(page.locator('.dock-body')).toBeFocused();
  await button(page, 'Close the lesson').press('Enter');
  await expect(button(page, 'Lessons')).toBeFocused();
});
