import { test } from '@playwright/test';
import { open } from '../e2e/page';
import { quantile, report } from './measure';

/** Runs in the page: moves a slider on every frame, then times single moves until the curves are repainted. */
async function dragInPage(slider) {
  const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;
  const nextFrame = () => new Promise(requestAnimationFrame);
  const start = slider.valueAsNumber;
  function move(i) {
    setValue.call(slider, start + 30 + 12 * Math.abs((i % 24) - 12));
    slider.dispatchEvent(new Event('input', { bubbles: true }));
  }
  slider.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
  for (let i = 0; i < 60; i++) move(i, await nextFrame());
  const began = performance.now();
  for (let i = 0; i < 240; i++) move(i, await nextFrame());
  const framesPerSecond = 240_000 / (performance.now() - began);

  await new Promise((resolve) => setTimeout(resolve, 1000));
  const canvas = document.querySelector('.response .chart-curves').getContext('2d');
  const reset = canvas.reset.bind(canvas);
  const delays = [];
  for (let i = 0; i < 60; i++) {
    const movedAt = performance.now();
    await new Promise((resolve) => {
      canvas.reset = () => resolve(reset());
      move(i);
    });
    await nextFrame();
    delays.push(performance.now() - movedAt);
  }
  return { framesPerSecond, delays };
}

for (const example of ['two-masses', 'l-frame']) {
  for (const name of ['β', 'Time step Δt']) {
    test(`dragging ${name} on ${example}`, async ({ page }) => {
      await open(page, `example=${example}`);
      await page.locator('.scatterlayer .trace').first().waitFor({ state: 'attached' });
      const { framesPerSecond, delays } = await page
        .getByRole('slider', { name })
        .first()
        .evaluate(dragInPage);
      report(`Dragging ${name} on ${example}, while it plays`, framesPerSecond, 'frames/s');
      report('  input to new curve, 95th percentile', quantile(delays, 0.95), 'ms');
    });
  }
}
