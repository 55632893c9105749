import { button, downloaded, expect, field, openScenario, region, sentence, test, type } from './page';

const choice = (page, name) => page.getByRole('radio', { name, exact: true });
const cells = (page, name) => page.getByRole('table', { name }).getByRole('cell');
const csv = async (page) =>
  (await downloaded(page, button(page, 'Download this result as CSV').click())).toString().slice(1);

test('a student reads ω and φ, scaled to a top entry of 1, and checks their orthogonality', async ({
  page,
}) => {
  // M = diag(2, 1) and K = [[6, −2], [−2, 4]] have ω² = 2 and 5.
  await page.goto('/#/modes?example=two-masses');
  await expect(region(page, 'Modes').getByRole('cell').first()).toHaveText('1.4142');
  await page.getByLabel('Scale each shape to').selectOption('1 at a chosen DOF');
  await choice(page, 'Shapes φ').click();
  await expect(cells(page, 'Mode shapes as numbers')).toHaveText(['1', '−0.5', '1', '1']);
  expect(await csv(page)).toMatch(/^DOF,mode 1,mode 2\n.*\nm2,1,1\n$/);
  await choice(page, 'Orthogonality').click();
  await expect(cells(page, 'ΦᵀMΦ')).toHaveText(['3', '0', '0', '1.5']);
  await expect(cells(page, 'ΦᵀKΦ')).toHaveText(['6', '0', '0', '7.5']);
});

test('a student reads a massless tower’s flexibility, condensed stiffness and periods', async ({ page }) => {
  const model = {
    kind: 'frame',
    nodes: [
      { id: 'A', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
      { id: 'B', x: 0, y: 1, mass: 1 },
      { id: 'C', x: 0, y: 2, mass: 1 },
    ],
    sections: [{ id: 's', E: 1, A: 1000, I: 1 / 6, density: 0 }],
    members: ['AB', 'BC'].map(([from, to]) => ({ from, to, section: 's', divisions: 4 })),
  };
  await openScenario(page, { model }, 'modes');
  await choice(page, 'Matrices').click();
  await choice(page, 'Along x').click();
  await expect(cells(page, 'Flexibility')).toHaveText(['2', '5', '5', '16']);
  await expect(cells(page, 'Condensed stiffness')).toHaveText(['2.2857', '−0.71429', '−0.71429', '0.28571']);
  // 2π √(9 + √74)
  await expect(region(page, 'Periods')).toContainText('26.361');
});

test('a shape follows the pointer, and one undo takes the drag back', async ({ page }) => {
  await page.goto('/#/modes?example=matrix-iteration');
  await expect(sentence(page)).toContainText('4.01 % above');
  const handle = page.getByRole('slider', { name: 'Shape at floor1' });
  const { x, y, width, height } = await handle.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 60, y, { steps: 5 });
  await expect.poll(async () => Math.abs((await handle.boundingBox()).x - x - 60)).toBeLessThan(3);
  await page.mouse.up();
  await page.keyboard.press('Control+z');
  await expect(field(page, 'floor1')).toHaveValue('1');
  await type(page, 'floor3', '2');
  // ω² = (k/m) · 2/9
  await expect(sentence(page)).toContainText('ω = 12.172 rad/s');
});

test('on a small projector, every mode of a tall building is drawn', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto('/#/modes?example=close-modes');
  await button(page, 'Display').click();
  await page.getByRole('checkbox', { name: 'Projector mode' }).check();
  await page.reload();
  await expect(page.getByRole('img', { name: /^Shape of mode/ })).toHaveCount(5);
});
