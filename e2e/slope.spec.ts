import { slopeWithSeam } from '../src/studies/tests/fixtures/slopes';
import { SLOPE_EXAMPLES } from '../src/studies/slope/examples';
import { toFragment } from '../src/scenario/links/link';
import { DEFAULT_VIEW } from '../src/catalogue/view';
import { button, expect, field, sentence, test, type } from './page';

test.use({ hasTouch: true });

test('a slope is reshaped by mouse, finger and keys, refused when it is broken, and searched', async ({
  page,
}) => {
  const point = (at) => button(page, `Point at ${at}`);
  async function centreOf(at) {
    const { x, y, width, height } = await point(at).boundingBox();
    return { x: x + width / 2, y: y + height / 2 };
  }
  await page.goto('/#/ground?example=uniform-slope');
  await expect(sentence(page)).toContainText('stable, with a safety factor of 1.36');
  await button(page, 'Replay the steps').click();
  await expect(page.getByText(/^Step \d of \d\d/)).toBeVisible();
  await page.getByRole('radio', { name: 'Slip search' }).click();
  await expect(sentence(page)).toContainText(/1\.37: on the worst of.*reduction gives 1\.36/);

  const [crest, toe] = [await centreOf('12, 10'), await centreOf('32, 0')];
  const metre = (toe.x - crest.x) / 20;
  await page.mouse.move(crest.x, crest.y);
  await page.mouse.down();
  await page.mouse.move(crest.x + 6 * metre, crest.y, { steps: 2 });
  await page.mouse.up();

  const finger = await page.context().newCDPSession(page);
  const from = await centreOf('18, 10');
  await finger.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
  await finger.send('Input.dispatchTouchEvent', {
    type: 'touchMove',
    touchPoints: [{ ...from, x: from.x + 6 * metre }],
  });
  await finger.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await point('24, 10').press('ArrowRight');
  await expect(point('24.5, 10')).toBeFocused();
  await expect(sentence(page)).toContainText('unstable');

  await page.getByText('Points', { exact: true }).click();
  await type(page, 'y (m) of point 3', '-5');
  await expect(page.getByText('Region 1 crosses or touches itself')).toBeVisible();
  await button(page.locator('main'), 'Undo').click();
  await expect(field(page, 'y (m) of point 3')).toHaveValue('10');

  await button(page, 'Split the layer in two').click();
  await type(page, 'Cohesion (kN/m²)', '60');
  await expect(sentence(page)).toContainText('is stable');
});

test('a circle that misses a seam leads to strength reduction, and one mesh to several', async ({ page }) => {
  const analysis = { kind: 'slip-search', stresses: 'elastic', elements: 100 };
  await page.goto(
    `/${toFragment('ground', { scenario: { ...SLOPE_EXAMPLES[0].scenario, slope: slopeWithSeam(10), analysis }, view: { ...DEFAULT_VIEW, ground: 'slope' } })}`,
  );
  await expect(sentence(page)).toContainText('A circle cannot follow a weak layer or seam');
  await button(page, 'Use strength reduction').click();
  await expect(sentence(page)).toContainText('The slope is unstable');
  const factors = page
    .getByRole('table', { name: 'Strength reduction on each mesh' })
    .getByRole('row', { name: 'Factor' })
    .getByRole('cell');
  await expect(factors).toHaveCount(3);
  await page.getByLabel('Refine the mesh where the soil slips').uncheck();
  await expect(factors).toHaveCount(1);
  await button(page, 'Refine the mesh').click();
  await expect(factors).toHaveCount(3);
});
