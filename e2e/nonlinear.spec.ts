import { button, expect, field, legend, method, open, region, sentence, test, type } from './page';

test('a step’s iterations are compared, and a step that fails says how to go on', async ({ page }) => {
  await open(page, 'example=elastoplastic');
  await expect(legend(page)).toContainText('Converged fine step');
  await expect(region(page, 'Iterations of one step')).toContainText('2 iterations, 2 factorisations');
  await expect(region(page, 'The same step, four ways')).toContainText(/Modified Newton\s*10/);

  await method(page, 1).getByRole('combobox', { name: 'Iteration' }).selectOption('initial-stiffness');
  await button(method(page, 1), 'Iteration options').click();
  await type(page, 'Maximum iterations', '3');
  await type(page, 'Maximum step halvings', '0');
  await page.keyboard.press('Escape');
  await expect(sentence(page)).toContainText('No convergence in the step from t = 0.3 s');
  await button(page, 'Use full Newton').click();
  await expect(sentence(page)).toContainText('1.1 iterations a step');

  await page.getByRole('radio', { name: 'Loops' }).click();
  await expect(region(page, 'Response')).toContainText('Stretch of ground-m (in)');
  await page.getByRole('radio', { name: 'Energy' }).click();
  await expect(legend(page)).toContainText('Lost to hysteresis');
  await page.getByRole('radio', { name: 'Iterations' }).click();
  await expect(legend(page)).toContainText(/Operator splitting\s*0 in all/);
});

test('a link is given Clough’s law, and its backbone is typed', async ({ page }) => {
  await open(page, 'example=elastoplastic');
  await button(page, 'Edit').click();
  await button(page, 'Material of link 1').click();
  await page.getByRole('combobox', { name: 'Material' }).selectOption('clough');
  await expect(field(page, 'Yield force (kip)')).toHaveValue('fy');
  await type(page, 'Backbone after yield', '2 9');
  await expect(page.getByRole('alert')).toContainText('steeper than it is before yield');
  await type(page, 'Backbone after yield', '2 1.5; 4 2');
  await expect(page.getByRole('img', { name: /Force against stretch/ })).toContainText('Force, to 15 kip');
});
