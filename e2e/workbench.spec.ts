import { EXAMPLES } from '../src/catalogue/examples';
import {
  button,
  choose,
  drag,
  expect,
  field,
  hold,
  legend,
  method,
  open,
  openExample,
  peak,
  picture,
  region,
  sentence,
  test,
  type,
} from './page';

const CHARTS = ['Response', 'Spectral radius', 'Period elongation', 'Algorithmic damping'];

test('the first screen runs an example and fits 1366 × 768', async ({ page }) => {
  await page.goto('/');
  await expect(sentence(page)).toContainText('Mode 2 gets 10 steps a period; period elongation 3.2 %.');
  await expect(page.getByText('Time t (s)')).toBeVisible();
  const size = await page.evaluate(() => [document.body.scrollWidth, document.body.scrollHeight]);
  expect(size).toEqual([1366, 768]);
});

test('a phone needs no sideways scrolling', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, 'example=l-frame');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test('moving β changes the response and all three curves, before the slider is let go', async ({ page }) => {
  await open(page, 'method=newmark&beta=0.3025&gamma=0.6&t=0');
  await expect(page.getByText('Time t (s)')).toBeVisible();
  const before = await Promise.all(CHARTS.map((name) => picture(region(page, name))));
  await hold(page, method(page, 1).getByRole('slider', { name: 'β' }), 0.5, 0.95);
  for (const [i, name] of CHARTS.entries())
    await expect.poll(() => picture(region(page, name))).not.toBe(before[i]);
  await expect(sentence(page)).not.toContainText('elongation 3.3 %');
});

test('a slider snaps to the named values, and a field takes fractions and decimal commas', async ({
  page,
}) => {
  await open(page);
  await drag(page, method(page, 1).getByRole('slider', { name: 'β' }), 0.42, 0.27);
  await expect(field(method(page, 1), 'β')).toHaveValue('1/6');
  await expect(method(page, 1)).toContainText('Linear acceleration');
  await type(method(page, 1), 'β', '1/12');
  await expect(method(page, 1)).toContainText('Fox–Goodwin');
  await type(method(page, 1), 'β', '0,25');
  await expect(method(page, 1)).toContainText('Average acceleration');
});

test('a value that is refused stays in its field, with the reason', async ({ page }) => {
  await open(page);
  await type(page, 'Time step Δt', '-1');
  await expect(page.getByRole('alert')).toHaveText('Must be above 0, not −1.');
  await expect(field(page, 'Time step Δt')).toHaveValue('-1');
  await expect(sentence(page)).toContainText('10 steps a period');
});

test('crossing the critical step diverges, is explained, and can be cured', async ({ page }) => {
  await open(page, 'method=newmark&beta=0&dt=0.89');
  await expect(sentence(page)).toContainText('Stable up to Δt = 0.894 s.');
  await type(page, 'Time step Δt', '1');
  await expect(sentence(page)).toHaveText(
    "Unstable: mode 2 has ωΔt = 2.24, above this method's limit of 2. The largest stable step is 0.894 s.",
  );
  await expect(legend(page)).toContainText('diverged');
  await page.getByRole('slider', { name: 'Time', exact: true }).press('End');
  await expect(page.getByText('It has diverged out of the frame.')).toBeVisible();
  await button(page, 'Use Δt = 0.84 s').click();
  await expect(legend(page)).not.toContainText('diverged');
});

test('the L-frame peaks within 2 % of the book’s 0.00413 rad', async ({ page }) => {
  await open(page, 'example=l-frame&dt=1e-4&beta=0.25&gamma=0.5');
  expect(Math.abs((await peak(page, 'Average acceleration')) / 0.00413 - 1)).toBeLessThan(0.02);
  await expect(page.getByRole('row', { name: 'Fox–Goodwin' })).toContainText('diverged');
});

test('six methods stand side by side, and each keeps its colour when another goes', async ({ page }) => {
  await open(page);
  for (const name of ['Linear acceleration', 'Fox–Goodwin', 'Explicit Newmark', 'Damped Newmark']) {
    await choose(page, button(page, 'Add a method'), name);
  }
  await expect(legend(page).getByRole('listitem')).toHaveCount(7);
  await expect(button(page, 'Add a method')).toBeHidden();
  const colour = await method(page, 3).locator('.swatch path').getAttribute('stroke');
  await button(method(page, 1), 'Remove the method').click();
  await expect(method(page, 2).locator('.swatch path')).toHaveAttribute('stroke', colour);
});

test('playback steps, follows a click on the chart, and plays on', async ({ page }) => {
  await open(page, 't=0');
  const clock = region(page, 'Structure').getByText(/^t = /);
  await button(page, 'One step forward').click();
  await expect(clock).toHaveText('t = 0.28 s');
  await expect(page.getByText('Time t (s)')).toBeVisible();
  const plot = await region(page, 'Response').locator('.nsewdrag').boundingBox();
  await page.mouse.click(plot.x + plot.width / 2, plot.y + 20);
  await expect(clock).toHaveText(/t = (6\.9|7\.0)\d s/);
  await button(page, 'Play').click();
  await expect(clock).toHaveText(/t = [89]\.\d\d s/);
});

test('a chart tells its values under the pointer, and zooms', async ({ page }) => {
  await open(page, 't=0');
  const chart = region(page, 'Response');
  await expect(chart.locator('.scatterlayer .trace')).toHaveCount(3);
  const plot = await chart.locator('.nsewdrag').boundingBox();
  await page.mouse.move(plot.x + 100, plot.y + 40, { steps: 3 });
  await expect(chart.locator('.hoverlayer')).toContainText('Average acceleration');
  const before = await picture(chart);
  await page.mouse.down();
  await page.mouse.move(plot.x + 300, plot.y + 200, { steps: 3 });
  await page.mouse.up();
  await expect.poll(() => picture(chart)).not.toBe(before);
  await button(page, 'Reset the zoom').click();
  await expect.poll(() => picture(chart)).toBe(before);
});

test('every view of the response has its own axis', async ({ page }) => {
  await open(page, 'example=shear-building');
  const views = [
    ['Velocity v', 'Velocity of floor5 (m/s)'],
    ['Acceleration a', 'Relative acceleration of floor5 (m/s²)'],
    ['total', 'Total acceleration of floor5 (m/s²)'],
    ['Error', 'u − exact u, floor5 (m)'],
    ['Energy', 'Energy (kN·m)'],
    ['Phase', 'Displacement of floor5 (m)'],
  ];
  for (const [name, axis] of views) {
    await page.getByRole('radio', { name }).click();
    await expect(region(page, 'Response').getByText(axis)).toBeVisible();
  }
});

test('a long run shows progress, can be cancelled, and gives way to a newer request', async ({ page }) => {
  await open(page, 'example=l-frame');
  await type(page, 'Time step Δt', '3e-8');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(sentence(page)).toContainText('Cancelled');
  await button(page, 'Run it after all').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await type(page, 'Time step Δt', '1e-3');
  await expect(sentence(page)).toContainText('ωΔt = 742');
});

test('too many steps are refused by name, over the last picture', async ({ page }) => {
  await open(page);
  await type(page, 'Time step Δt', '1e-12');
  await expect(sentence(page)).toContainText('takes 1.4e13 steps');
  await expect(legend(page)).toContainText('peak 5.71 m');
});

test('every example opens and is explained @long', async ({ page }) => {
  test.slow();
  await open(page);
  for (const { title } of EXAMPLES.map(({ scenario }) => scenario)) {
    await openExample(page, title);
    await expect(page.getByRole('heading', { name: title, exact: true })).toBeVisible();
    await expect(
      sentence(page)
        .or(page.getByRole('row', { name: 'Yield strength' }))
        .first(),
    ).toContainText(
      /stable|snaps back|error is|swings|are close|of \d+ (modes|DOFs)|rows|quotient|buckles|magnification|transmissibility|starts from|largest|rings|makes energy|critical step grows|Yield strength/i,
    );
    await expect(page.locator('main')).not.toContainText(/NaN|undefined/);
  }
});
