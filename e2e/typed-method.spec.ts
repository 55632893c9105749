import { OSCILLATOR } from '../src/scenario/examples/free-oscillator';
import {
  button,
  choose,
  downloaded,
  expect,
  field,
  legend,
  method,
  open,
  openScenario,
  region,
  sentence,
  test,
  type,
} from './page';

const lines = (page) => field(page, 'Lines of the method');
const report = (page) => region(page, 'Report card');

async function write(page, ...typed) {
  await lines(page).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type(typed.join('\n'));
}

test('a student types symplectic Euler, sees the limit of 2, and opens the same from its link', async ({
  page,
  context,
}) => {
  await open(page);
  await choose(page, button(page, 'Add a method'), 'Write your own');
  await write(page, 'v1 = v + dt*a', 'u1 = u + dt*v1', 'a1 = M \\ (f(t + dt) - C*v1 - r(u1))');
  await expect(report(page)).toContainText('Symplectic Euler');
  await expect(report(page)).toContainText('Up to ωΔt = 2');
  await expect(sentence(page).last()).toContainText('Your method. Stable up to Δt = 0.894 s');
  await expect(region(page, 'Equations').locator('.katex')).toHaveCount(3);

  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: /link/i }).inputValue();
  const other = await context.newPage();
  await other.goto(link);
  await expect(lines(other)).toContainText('u1 = u + dt*v1');
  await expect(report(other)).toContainText('Up to ωΔt = 2');
});

test('a fault is marked in place and kept, and a new name becomes a slider @long', async ({ page }) => {
  await open(page, 'example=oscillator&method=custom');
  await button(page, 'Edit the lines').click();
  await write(
    page,
    'u1 = u + dt*v + dt^2/2*a',
    'a1 = M \\ (f(t + dt) - K*u1)',
    'v1 = v + dt*(a + g*(a1 - a))',
  );
  await expect(page.locator('.code-fault')).toHaveText('g');
  await expect(method(page, 1)).toContainText('In line 3: "g" is not defined.');

  await field(page, 'Duration').click();
  await expect(sentence(page).last()).toContainText('In line 3');
  await expect.poll(() => page.url()).not.toContain('example=');
  await page.reload();
  await button(page, 'Make g a parameter').click();
  await expect(report(page)).toContainText(
    'Explicit Newmark, or Central difference, but only without damping',
  );
  await expect(report(page)).toContainText('A term such as C*v is missing');
  await type(method(page, 1), 'g', '0.7');
  await expect(report(page)).toContainText('Newmark with β = 0, γ = 0.7');
});

test('lines that were replaced come back by Undo, and the editor’s own undo leaves them whole @long', async ({
  page,
}) => {
  await open(page, 'example=own-method');
  await write(page, 'v1 = v + a', 'u1 = u + dt*v1', 'a1 = M \\ -r(u1)');
  await expect(sentence(page).last()).toContainText('Not consistent');
  await choose(page, button(page, 'Change the method'), 'Write your own');
  const first = await lines(page).innerText();
  await lines(page).press('ControlOrMeta+z');
  expect(await lines(page).innerText()).toBe(first);
  await button(page, 'Undo').click();
  await expect(lines(page)).toContainText('v1 = v + a');
});

test('a copy of a built-in method can be inspected and exported @long', async ({ page }) => {
  await open(page, 'example=two-masses&method=rk4');
  await choose(page, button(page, 'Change the method'), 'Edit a copy');
  await expect(report(page)).toContainText('RK4');
  await button(page, 'Inspect').click();
  await expect(region(page, 'Your method, step by step')).toContainText('Divide');
  await page.getByRole('radio', { name: 'State space' }).click();
  await expect(region(page, 'Your method, step by step')).toContainText('The state holds u and then v');
  await region(page, 'Step table').getByRole('radio', { name: 'Acceleration' }).click();
  await expect(region(page, 'Within the step')).toContainText('True, from the same start');
  const script = await downloaded(page, choose(page, button(page, 'File'), 'NumPy script'));
  expect(String(script)).toContain('u2 = u + dt / 2 * v');
});

test('a copy of an adaptive method takes fixed steps, and says so if it replaces the original @long', async ({
  page,
}) => {
  const methods = [
    { scheme: 'newmark', beta: 0.25, gamma: 0.5, adaptive: { tolerance: 1e-4 } },
    ...Array(5).fill({ scheme: 'hht', alpha: -0.1 }),
  ];
  await openScenario(page, { ...OSCILLATOR, methods });
  await choose(page, button(page, 'Change the method').first(), 'Edit a copy');
  await expect(page.getByText('the copy has taken the place of the original')).toBeVisible();
  await expect(legend(page).getByRole('listitem').first()).toContainText(/Your method\s*peak/);
  await button(page, 'Undo').click();
  await expect(legend(page)).toContainText('Adaptive');
});
