import {
  button,
  choose,
  expect,
  field,
  legend,
  method,
  open,
  picture,
  region,
  sentence,
  test,
  type,
} from './page';

const study = (page, name) => page.getByRole('radio', { name, exact: true }).click();

test('dragging in the β–γ plane drives the method and every other chart', async ({ page }) => {
  await page.goto('/#/accuracy?method=newmark');
  const names = ['Spectral radius', 'Period elongation', 'Algorithmic damping'];
  await expect(region(page, names[0])).toContainText('ρ∞ = 1');
  const before = await Promise.all(names.map((name) => picture(region(page, name))));
  const plane = await region(page, 'The β–γ plane').locator('.chart-drag').boundingBox();
  const at = (gamma, beta) => [
    plane.x + (plane.width * (gamma - 0.2)) / 0.8,
    plane.y + (plane.height * (0.6 - beta)) / 0.64,
  ];
  await page.mouse.move(...at(0.5, 0.25));
  await page.mouse.down();
  await page.mouse.move(...at(0.7, 0.1), { steps: 3 });
  await page.mouse.up();
  await expect(field(method(page, 1), 'γ')).toHaveValue('0.7');
  await expect(region(page, names[0])).toContainText('stable to ωΔt = 2');
  for (const [i, name] of names.entries()) expect(await picture(region(page, name))).not.toBe(before[i]);
});

test('each study shows its result for the current methods', async ({ page }) => {
  await page.goto('/#/accuracy?method=newmark,central-difference,rk4&study=convergence');
  const row = (name) => page.getByRole('row', { name });
  await expect(row('RK4')).toContainText('4.00');
  await expect(row('Average acceleration')).toContainText('2.00');
  await page.getByLabel('Start from zero acceleration').check();
  await expect(row('Average acceleration').getByRole('cell').first()).toHaveText(/^(0\.9|1\.0)\d$/);

  await study(page, 'Critical step');
  await expect(row('Central difference')).toContainText('0.8944 s');

  await study(page, 'Roots');
  await type(page, 'ωΔt', '2');
  // Average acceleration turns by 2 atan(1), a quarter circle.
  await expect(region(page, 'One step as a matrix')).toContainText(/± ?1.i/);

  await study(page, 'Overshoot');
  await expect(region(page, 'Overshoot of displacement')).toContainText('Wilson-θpeak 564');

  await study(page, 'Free decay');
  await expect(region(page, 'Free decay at 5 Hz, Δt = 0.02 s')).toContainText(
    'Average accelerationkeeps 100 %',
  );

  await study(page, 'α converter');
  await type(page, '1 + α', '0.9');
  await expect(field(page, 'α')).toHaveValue('−0.1');
  await expect(field(page, 'ρ∞')).toHaveValue('0.8182');
  await page.reload();
  await expect(field(page, 'α')).toHaveValue('−0.1');
});

test('an α of 0.9 gets a hint about the convention', async ({ page }) => {
  await open(page);
  await type(method(page, 2), 'α', '0.9');
  await expect(page.getByRole('alert')).toContainText('OpenSees writes 1 + α. Here that is α = −0.1.');
});

test('the inspector shows Chopra’s step, and copies his table', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open(page, 'example=half-sine&method=central-difference');
  await button(page, 'Inspect').click();
  await type(page, 'Step', '3');
  const working = region(page, 'Central difference, step by step');
  await expect(working).toContainText('From t = 0.2 s (n = 2) to 0.3 s');
  await expect(working).toContainText('no system to solve');
  await expect(
    working.locator('annotation').filter({ hasText: /^\\displaystyle \{\} = 0\.629\d+$/ }),
  ).toHaveCount(1);
  await button(page, 'Copy').click();
  const rows = (await page.evaluate(() => navigator.clipboard.readText()))
    .split('\n')
    .map((line) => line.split('\t'));
  expect(rows[0]).toEqual(['n+1', 't(n+1)', 'f(n+1)', 'a(n+1)', 'v(n+1)', 'u(n+1)', 'u(exact)']);
  expect([5, 6].map((column) => Number(rows[6][column]).toFixed(3))).toEqual(['1.581', '1.524']);
});

test('an explicit method that meets a massless DOF says so, and its remedy works', async ({ page }) => {
  await open(page, 'example=l-frame&method=newmark&dt=1e-3');
  await button(page, 'Edit').click();
  await page.getByLabel('Mass matrix').selectOption('lumped');
  await button(page, 'Done').click();
  await choose(page, button(page, 'Add a method'), 'Central difference');
  await expect(sentence(page)).toContainText('A.rz is massless');
  await button(page, 'Use consistent mass').click();
  await expect(sentence(page)).toContainText('The largest stable step is 2.69e−6 s');
});

test('marking the stiff link explicit takes the coupled method’s stability away', async ({ page }) => {
  await open(page, 'example=implicit-explicit&method=implicit-explicit');
  await expect(sentence(page)).toContainText('Stable up to Δt = 0.365 s');
  await button(page, 'Explicit: 2 of 3 links…').click();
  await page.getByLabel('ground–m1').check();
  await expect(sentence(page)).toContainText('The largest stable step is 0.0199 s');
  await expect(legend(page)).toContainText('diverged');
});
