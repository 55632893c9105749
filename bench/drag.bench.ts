import { test } from '@playwright/test';
import { createRequire } from 'node:module';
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
  const clear = canvas.clearRect.bind(canvas);
  const delays = [];
  for (let i = 0; i < 60; i++) {
    const movedAt = performance.now();
    await new Promise((resolve) => {
      canvas.clearRect = (...box) => resolve(clear(...box));
      move(i);
    });
    await nextFrame();
    delays.push(performance.now() - movedAt);
  }
  return { framesPerSecond, delays };
}

/** Runs in the page: the frame rate of giving each chart's new curves to Plotly on every frame, and nothing else. */
async function redrawInPage() {
  const charts = [...document.querySelectorAll('.chart-axes')].map(({ data, layout }) => ({
    data,
    layout,
    element: document.createElement('div'),
  }));
  document.body.replaceChildren(...charts.map(({ element }) => element));
  document.body.style.cssText = 'display: flex; flex-wrap: wrap';
  let began;
  for (let i = -20; i < 80; i++) {
    if (i === 0) began = performance.now();
    for (const { data, layout, element } of charts)
      window.Plotly.react(
        element,
        data.map((trace) => ({ ...trace, y: trace.y.map((y) => y && y * (1 + i / 1000)) })),
        layout,
      );
    await new Promise(requestAnimationFrame);
  }
  return 80_000 / (performance.now() - began);
}

async function plainRate(page) {
  await page.evaluate(() => dispatchEvent(new PointerEvent('pointerup')));
  await page.getByRole('button', { name: 'Pause' }).click();
  await page.waitForTimeout(600);
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('plotly.js-basic-dist-min') });
  return page.evaluate(redrawInPage);
}

test.use({ bypassCSP: true });

for (const [example, names] of [
  ['two-masses', ['β', 'Time step Δt']],
  ['l-frame', ['β', 'Time step Δt']],
  ['shear-building', ['Parameter k']],
]) {
  for (const name of names) {
    test(`dragging ${name} on ${example}`, async ({ page }) => {
      await open(page, `example=${example}`);
      await page.locator('.scatterlayer .trace').first().waitFor({ state: 'attached' });
      const { framesPerSecond, delays } = await page
        .getByRole('slider', { name })
        .first()
        .evaluate(dragInPage);
      report(`Dragging ${name} on ${example}, while it plays`, framesPerSecond, 'frames/s');
      report('  input to new curve, 95th percentile', quantile(delays, 0.95), 'ms');
      if (name === 'β')
        report(
          '  against a plain Plotly.react of each chart',
          framesPerSecond / (await plainRate(page)),
          'times the rate',
        );
    });
  }
}
