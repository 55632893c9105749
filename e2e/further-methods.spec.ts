import { button, choose, expect, field, method, open, sentence, test, type } from './page';

test('a parameter with a default has its slider, and γ follows ρ∞ until it is set', async ({ page }) => {
  await open(page, 'method=noh-bathe,rho-bathe');
  await expect(field(method(page, 1), 'p')).toHaveValue('0.54');
  await type(method(page, 2), 'ρ∞', '1');
  await expect(field(method(page, 2), 'γ')).toHaveValue(/^(0\.5|1\/2)$/);
});

test('energy–momentum whirls a mass where average acceleration makes energy', async ({ page }) => {
  await open(page, 'example=whirling-mass');
  await expect(sentence(page)).toContainText('makes energy');
  await choose(page, button(method(page, 1), 'Change the method'), 'Energy–momentum');
  await expect(sentence(page)).toContainText('iterations a step');
  await expect(sentence(page)).not.toContainText('makes energy');
});
