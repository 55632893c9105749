import { button, expect, method, open, openScenario, sentence, test } from './page';

const AVERAGE = { scheme: 'newmark', beta: 0.25, gamma: 0.5 };
const SECTIONS = [{ id: 's', E: 2e11, A: 0.01, I: 1e-4, density: 0 }];

const tower = (more = {}) => ({
  kind: 'frame',
  nodes: [
    { id: 'A', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
    { id: 'B', x: 0, y: 3, mass: 1000 },
  ],
  sections: SECTIONS,
  members: [{ from: 'A', to: 'B', section: 's' }],
  ...more,
});

test('a method that makes energy is named, and its remedy works', async ({ page }) => {
  await openScenario(page, {
    model: {
      kind: 'frame',
      nodes: [{ id: 'B', x: 0, y: 1, mass: 1 }],
      sections: SECTIONS,
      members: [],
      selfWeight: 'sudden',
      contacts: [{ node: 'B', with: { kind: 'line', x: 0, y: 0, angle: 0 } }],
    },
    time: { step: 0.01, duration: 2 },
    methods: [AVERAGE],
    watch: ['B.y'],
  });
  await expect(sentence(page)).toContainText('The method makes energy');
  await button(page, 'Use adaptive steps').click();
  await expect(sentence(page)).toHaveText(/^\d+ steps .* chosen by Zienkiewicz/);
});

test('no warning is out of reach where there are many', async ({ page }) => {
  const law = { kind: 'bilinear', yieldForce: 1e5 };
  await openScenario(page, {
    model: tower({ members: [{ from: 'A', to: 'B', section: 's', plasticHinges: { at: ['from'], law } }] }),
    damping: { kind: 'rayleigh', stiffness: 1e-3 },
    loads: [{ at: 'B.x', scale: 1000, history: { kind: 'pulse', duration: 0.001 } }],
    time: { step: 0.01, duration: 0.5 },
    methods: [AVERAGE],
  });
  await expect(sentence(page)).toContainText('overstates the moment');
  await expect(sentence(page)).not.toContainText('has no mass');
  await button(page, '1 more warning').click();
  await expect(sentence(page)).toContainText('has no mass');
});

test('a design spectrum that is doubled offers the damping that it is drawn for', async ({ page }) => {
  const designSpectrum = { periods: [0.01, 10], curves: [{ dampingRatio: 0.05, values: [1, 1] }] };
  await openScenario(
    page,
    { model: tower(), designSpectrum, time: { step: 0.01, duration: 1 }, methods: [AVERAGE] },
    'spectra',
  );
  await page.getByRole('radio', { name: 'Spectrum analysis' }).click();
  const baseShear = page.getByRole('row', { name: /Base shear/ });
  await expect(sentence(page)).toContainText('multiplied by 2');
  await expect(baseShear).toContainText('19610');
  await button(page, 'Use 5 % damping').click();
  await expect(baseShear).toContainText('9807');
  await expect(sentence(page)).not.toContainText('multiplied');
});

test('a method that makes energy is named though another is in focus', async ({ page }) => {
  await open(page, 'example=stiff-pendulum');
  await method(page, 2).locator('[aria-current]').click();
  await expect(sentence(page)).toContainText(/^Bathe.*Average acceleration. The method makes energy/);
  await button(page, 'Use adaptive steps').click();
  await expect(sentence(page)).not.toContainText('makes energy');
});
