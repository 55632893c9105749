import {
  button,
  closeFlyout,
  expect,
  field,
  legend,
  method,
  open,
  region,
  sentence,
  test,
  type,
} from './page';

test('a method gets its own step, and a remedy changes that step alone', async ({ page }) => {
  await open(page, 'example=two-masses-large-step&dt=0.28');
  await button(page, 'Own or adaptive steps').click();
  await page.getByRole('group', { name: 'Steps of method 2' }).getByLabel('Own Δt').check();
  await closeFlyout(page);
  await type(page, 'Own time step', '1');
  await expect(legend(page)).toContainText('Explicit Newmark · Δt = 1 s');
  await button(page, 'Use Δt = 0.84 s').click();
  await expect(field(page, 'Own time step')).toHaveValue('0.84');
  await expect(field(page, 'Time step Δt')).toHaveValue('0.28');
  await button(page, 'One step forward').click();
  await expect(region(page, 'Structure')).toContainText('t = 0.84 s');
  await button(method(page, 2), 'Use the shared Δt').click();
  await expect(legend(page)).not.toContainText('Δt =');
});

test('adaptive steps are charted, and playback moves by them', async ({ page }) => {
  await open(page, 'example=bouncing-ball&t=0.45');
  await expect(sentence(page)).toContainText(/\d+ steps of .* rejected tries and \d+ factorisations/);
  await expect(region(page, 'Length of each step')).toContainText('Step Δt (s)');
  await button(page, 'One step forward').click();
  await expect(region(page, 'Structure')).toContainText(/t = 0\.45\d+ s/);
  await button(method(page, 1), 'Use a fixed step').click();
  await expect(sentence(page)).toContainText('The method makes energy');
  await button(page, 'Use adaptive steps').click();
  await expect(sentence(page)).toContainText('rejected tries');
});

test('an embed that offers Δt offers each method’s own', async ({ page }) => {
  await open(page, 'example=two-masses&dt2=0.1&embed=1&controls=dt');
  await type(page, 'Own time step', '0.05');
  await expect(legend(page)).toContainText('HHT-α · Δt = 0.05 s');
});
