import { button, expect, field, region, sentence, test, type } from './page';

const choice = (page, name) => page.getByRole('radio', { name, exact: true });

test('load control jumps, displacement control fails, and arc length gets through', async ({ page }) => {
  await page.goto('/#/statics?example=lee-frame&control=load');
  await expect(sentence(page)).toContainText('At the limit point λ = 1.856 the structure snaps through');
  await choice(page, 'Displacement').click();
  await expect(sentence(page)).toContainText(/fails at .* snaps back/);
  await button(page, 'Use arc length').click();
  await choice(page, 'Riks').click();
  await type(page, 'Target (m)', '-0.9');
  await expect(sentence(page)).toContainText('P.y = −0.9 in');
  await button(page, 'Limit point').last().click();
  await expect(region(page, 'Structure')).toContainText('λ = −0.941');
  await page.reload();
  await expect(choice(page, 'Riks')).toBeChecked();
  await expect(field(page, 'Target (m)')).toHaveValue('−0.9');
  const download = page.waitForEvent('download');
  await button(page, 'Download this result as CSV').click();
  expect((await download).suggestedFilename()).toMatch(/static.path\.csv$/);
});

test('a scenario without loads is offered a truss, which relaxes onto its static answer', async ({
  page,
}) => {
  await page.goto('/#/statics?example=oscillator');
  await button(page, 'Open “Snapping truss”').click();
  await choice(page, 'Relaxation').click();
  await expect(sentence(page)).toContainText(/settles on the static answer.*Under-damped/);
  await choice(page, 'Over').click();
  await expect(sentence(page)).toContainText(/settles on the static answer.*Over-damped/);
});
