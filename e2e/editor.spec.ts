import { gridOf, sheet, startFrom, tool } from './drawing';
import { button, expect, field, legend, numberIn, open, region, sentence, test, type } from './page';

const selection = (page) => page.getByRole('group', { name: 'Selection' });

async function stroke(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}

async function expectPeriods(page, expected) {
  const errors = async () => {
    const shown = (
      await region(page, 'Editor')
        .getByText(/^Periods?:/)
        .innerText()
    )
      .match(/[\d.]+(e−\d+)?/g)
      .map(numberIn);
    return Math.max(...expected.map((period, i) => Math.abs(shown[i] / period - 1)));
  };
  await expect.poll(errors).toBeLessThan(1e-3);
}

test('a portal frame drawn from nothing has the period of the closed form', async ({ page }) => {
  await startFrom(page, 'Frame');
  const at = await gridOf(page);
  for (const point of [at(0, 0), at(0, 3), at(6, 3), at(6, 0)]) await page.mouse.click(...point);
  await tool(page, 'Mass');
  for (const point of [at(0, 3), at(6, 3)]) await page.mouse.click(...point);
  await type(page, 'ρ (t/m³)', '0');
  await type(page, 'A (m²)', '100');
  // For a span of twice the height, k = 96 EI / 7h³ (Chopra, Dynamics of Structures, 1.3).
  const flexural = (30e6 * 0.3 ** 4) / 12 / 3 ** 3;
  await expectPeriods(page, [2 * Math.PI * Math.sqrt(10 / ((96 / 7) * flexural))]);
  await expect(legend(page)).toContainText('peak');

  await tool(page, 'Hinge');
  for (const point of [at(1, 3), at(5, 3)]) await page.mouse.click(...point);
  await expectPeriods(page, [2 * Math.PI * Math.sqrt(10 / (6 * flexural))]);

  await tool(page, 'Support');
  for (const point of [at(0, 0), at(6, 0)]) await page.mouse.click(...point);
  await expect(sentence(page)).toContainText('can move without straining');
  await expect(sheet(page).locator('.faulty')).toHaveCount(4);
});

test('a tuned mass damper drawn from nothing has the periods of the closed form', async ({ page }) => {
  await startFrom(page, 'Masses and springs');
  const centre = async (name) => {
    const box = await sheet(page).getByText(name, { exact: true }).boundingBox();
    return [box.x + box.width / 2, box.y + box.height / 2];
  };
  await tool(page, 'Mass');
  await stroke(page, await centre('m1'), await centre('ground'));
  await tool(page, 'Mass');
  await type(selection(page), 'Mass (kg)', '0.05');
  await stroke(page, await centre('m1'), await centre('m2'));
  await type(selection(page), 'k (N/m)', '5');
  await tool(page, 'Dashpot');
  await stroke(page, await centre('m1'), await centre('m2'));
  await expect(field(page, 'c (N·s/m) of link 2')).toHaveValue('1');
  // With equal tuning and the mass ratio μ: (ω/ω₀)² = 1 + μ/2 ∓ √(μ + μ²/4).
  await expectPeriods(
    page,
    [-1, 1].map((sign) => (2 * Math.PI) / 10 / Math.sqrt(1.025 + sign * Math.sqrt(0.05 + 0.05 ** 2 / 4))),
  );

  await tool(page, 'Select');
  const [x, y] = await centre('m1');
  await stroke(page, [x, y], [x + 40, y]);
  await expect(field(selection(page), 'Initial u (m)')).toHaveValue(/^0\.0[6-9]$/);
  await page.keyboard.press('Control+z');
  await expect(field(selection(page), 'Initial u (m)')).toHaveValue('');
  await tool(page, 'Redo');
  await expect(field(selection(page), 'Initial u (m)')).not.toHaveValue('');
});

for (const [blank, cause] of [
  ['Frame', 'This frame has none yet'],
  ['Masses and springs', 'Link a mass to the ground'],
  ['Matrices', 'Typed matrices have none'],
]) {
  test(`a new model of the kind “${blank}” is told why it has no reactions`, async ({ page }) => {
    await open(page, 'show=reactions');
    await button(page, 'New model').click();
    await button(page.getByRole('dialog'), blank).click();
    await expect(page.getByText('A reaction needs a support')).toContainText(cause);
  });
}

test('three storeys can be built, moved and deleted by the keys alone', async ({ page }) => {
  await startFrom(page, 'Frame');
  await sheet(page).focus();
  const keys = async (...names) => {
    for (const name of names.flat()) await page.keyboard.press(name);
  };
  const times = (count, key) => Array(count).fill(key);
  await keys(
    'Enter',
    times(3, 'ArrowUp'),
    'Enter',
    times(4, 'ArrowRight'),
    'Enter',
    times(3, 'ArrowDown'),
    'Enter',
  );
  await keys('Control+a', 'Control+d', 'Control+d');
  await expect(field(page, 'y (m) of node 8')).toHaveValue('9');
  await expect(page.getByRole('button', { name: /^Remove member/ })).toHaveCount(9);
  await keys('v', times(9, 'ArrowUp'), 'Enter', 'Shift+ArrowRight');
  await expect(field(selection(page), 'x (m)')).toHaveValue('5');
  await keys('Delete');
  await expect(page.getByRole('button', { name: /^Remove member/ })).toHaveCount(7);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test('taps draw a cantilever', async ({ page }) => {
    await startFrom(page, 'Frame');
    await sheet(page).scrollIntoViewIfNeeded();
    const at = await gridOf(page);
    for (const point of [at(2, 0), at(2, 5)]) await page.touchscreen.tap(...point);
    await expectPeriods(page, [(2 * Math.PI * 25) / 3.516 / Math.sqrt((30e6 * 0.3 ** 2) / 12 / 2.5)]);
  });
});

test('a pasted matrix that is not symmetric is marked, and can be mended', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await startFrom(page, 'Matrices');
  await page.evaluate(() => navigator.clipboard.writeText('K = np.array([[6, -2],\n  [-3, 4]])'));
  await field(page, 'Paste K').press('Control+v');
  await expect(sentence(page)).toContainText('row 1, column 2 holds −2, but row 2, column 1 holds −3');
  await expect(page.locator('td.faulty')).toHaveCount(2);
  await type(page, 'K, row 2, column 1', '-2');
  await expectPeriods(
    page,
    [2, 5].map((square) => (2 * Math.PI) / Math.sqrt(square)),
  );
});

test('a template’s cantilever shows its moment and its reaction', async ({ page }) => {
  await open(page);
  await button(page, 'New model').click();
  await page.getByRole('radio', { name: 'Cantilever' }).click();
  await type(page, 'Length (m)', '4');
  await button(page, 'Create').click();
  await page.getByRole('radio', { name: 'Damping' }).click();
  await page.getByLabel('Kind of damping').selectOption('modal');
  await type(page, 'Damping ratio (%)', '100');
  await page.getByLabel('Diagram').selectOption('moment');
  await page.getByRole('slider', { name: 'Time', exact: true }).press('End');
  await expect(region(page, 'Structure')).toContainText('Largest now: 20 kN·m');
  await page.getByRole('radio', { name: /^Forces F/ }).click();
  await expect(legend(page)).toContainText('Exactpeak 20 kN·m');
});

test('a plastic hinge and a wall are added without JSON, and follow their node', async ({ page }) => {
  await open(page);
  await button(page, 'New model').click();
  await page.getByRole('radio', { name: 'Cantilever' }).click();
  await button(page, 'Create').click();
  await button(page, 'Material of member 1').click();
  await page.getByRole('checkbox', { name: 'Plastic hinge at A' }).check();
  await type(page, 'Yield moment (kN·m)', '20');
  await expect(page.getByRole('img', { name: 'Moment against rotation' })).toContainText('kN·m');
  await button(page, 'Add contact').click();
  await type(page, 'Name of node 2', 'tip');
  await expect(selection(page).getByRole('combobox', { name: 'Node', exact: true })).toHaveValue('tip');
  for (const drawing of [sheet(page), region(page, 'Structure')])
    await expect(drawing.locator('.hinge.plastic, .wall, .contact')).toHaveCount(3);
});
