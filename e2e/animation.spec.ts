import { button, expect, open, openScenario, region, test } from './page';

const drawing = (page) => region(page, 'Structure').getByRole('img');
const block = (page) => drawing(page).locator('rect.mass').last();

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** A massless beam of 6 m under 10 kN/m that comes and goes. */
const BEAM = {
  units: 'kN-m',
  model: {
    kind: 'frame',
    nodes: [
      { id: 'A', x: 0, y: 0, fix: ['x', 'y'] },
      { id: 'B', x: 6, y: 0, fix: ['y'], mass: { x: 1 } },
    ],
    sections: [{ id: 's', E: 2e8, A: 0.01, I: 1e-4, density: 0 }],
    members: [{ from: 'A', to: 'B', section: 's' }],
  },
  loads: [
    {
      kind: 'distributed',
      on: 'A-B',
      direction: 'y',
      scale: -10,
      history: { kind: 'half-sine', duration: 1 },
    },
  ],
  methods: [{ scheme: 'newmark', beta: 0.25, gamma: 0.5 }],
  time: { step: 0.01, duration: 2 },
};

test('a mass follows the mouse, swings from where it is let go, and one undo takes the pull back', async ({
  page,
}) => {
  await open(page);
  const start = await middleOf(block(page));
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(start.x - 20, start.y, { steps: 4 });
  await page.mouse.move(start.x - 50, start.y, { steps: 4 });
  await expect(drawing(page).locator('.drawing-tip')).toHaveText(/^−?[\d.]+ m$/);
  const gap = (x) => expect.poll(async () => Math.abs((await middleOf(block(page))).x - x));
  await gap(start.x - 50).toBeLessThan(3);
  await page.mouse.up();

  await button(region(page, 'Structure'), 'Pause').click();
  await page.getByRole('slider', { name: 'Time', exact: true }).press('Home');
  await gap(start.x - 50).toBeLessThan(3);
  await page.keyboard.press('Control+z');
  await gap(start.x).toBeLessThan(1);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('a finger pulls a mass, and scrolls the page from empty space', async ({ page }) => {
    await open(page);
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    async function swipe({ x, y }, dx, dy) {
      await touch('touchStart', { x, y });
      for (let i = 1; i <= 5; i++) await touch('touchMove', { x: x + (dx * i) / 5, y: y + (dy * i) / 5 });
    }
    await region(page, 'Structure').scrollIntoViewIfNeeded();
    const before = await drawing(page).boundingBox();
    await swipe(await middleOf(block(page)), -30, -40);
    await expect(drawing(page).locator('.drawing-tip')).toBeVisible();
    await touch('touchEnd');
    await expect(button(region(page, 'Structure'), 'Pause')).toBeVisible();
    expect((await drawing(page).boundingBox()).y).toBe(before.y);

    await swipe({ x: before.x + 30, y: before.y + before.height - 8 }, 0, -80);
    await touch('touchEnd');
    await expect.poll(async () => (await drawing(page).boundingBox()).y).toBeLessThan(before.y);
  });
});

test('a click on a beam charts its moment there', async ({ page }) => {
  await openScenario(page, BEAM);
  await expect(drawing(page)).toBeVisible();
  const { x, y } = await middleOf(drawing(page).locator('.member'));
  await page.mouse.move(x + 2, y);
  await expect(drawing(page)).toContainText('Click to chart the moment at 0.5 of A-B');
  await page.mouse.click(x + 2, y);
  await expect(region(page, 'Response')).toContainText('45 kN·m');
});

test('the envelope of moments states wL²/8', async ({ page }) => {
  await openScenario(page, BEAM);
  await page.getByLabel('Diagram').selectOption('M envelope');
  await expect(drawing(page)).toContainText('Largest in the run: 45 kN·m');
  await expect(drawing(page).locator('.value')).toHaveText(['45']);
});
