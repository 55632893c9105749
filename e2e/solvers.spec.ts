import { expect, region, sentence, test, type } from './page';

test('a student follows a matrix through the solvers, and chooses one for the model', async ({ page }) => {
  const study = (name) =>
    page.getByRole('radiogroup', { name: 'Study' }).getByRole('radio', { name }).click();
  await page.goto('/#/solvers?solver=amg');
  await expect(sentence(page)).toContainText('nested dissection needs');
  await expect(page.getByRole('combobox', { name: /^Solver/ })).toHaveValue('amg');

  await study('Tree');
  await expect(sentence(page)).toContainText('This separator of 32 DOFs');
  await region(page, 'Elimination tree')
    .getByRole('button', { name: /level 2/ })
    .first()
    .press('Enter');
  await expect(sentence(page)).toContainText('32 dotted DOFs');

  await study('Iterations');
  await expect(sentence(page)).toContainText('AMG does less work');
  await type(page, 'Time step, as the Courant number cΔt/h', '1');
  await expect(sentence(page)).toContainText('Jacobi does less work');
  await type(page, 'Elements up', '401');
  await expect(page.getByText(/400/)).toBeVisible();
  await type(page, 'Elements up', '4');

  await study('Cost');
  await type(page, 'Time square meshes up to', '1000');
  await expect(sentence(page)).toContainText('At 264 equations');
  await expect(page.getByRole('row', { name: /Dense/ })).toContainText('2.0 (n²)');

  await page.getByRole('button', { name: 'Integrate', exact: true }).click();
  await expect(page.getByText('Solver: CG with AMG')).toBeVisible();
  await page.getByRole('button', { name: 'Let the engine choose the solver' }).click();
  await expect(page.getByText('Solver: CG with AMG')).toBeHidden();
});
