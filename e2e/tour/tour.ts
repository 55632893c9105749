/** A short tour of the built app in Firefox and WebKit. It leaves a screenshot of each lab in `test-results/tour`. */
import { test as base, expect } from '@playwright/test';
import { writeFile } from 'node:fs/promises';
import { LABS } from '../../src/scenario/links/link';
import { withHost, type Host } from '../host';
import { openFirefox } from './firefox';
import type { Tab } from './tab';
import { openWebKit } from './webkit';

/** WebKit's driver gives no console, so the page keeps its own list. */
function collectErrors() {
  const errors = (window.errors = []);
  addEventListener('error', ({ message }) => errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  addEventListener('securitypolicyviolation', (event) =>
    errors.push(`${event.violatedDirective}: ${event.blockedURI}`),
  );
  console.error = (...parts) => errors.push(parts.join(' '));
}

/** The tests share a tab. Each has a host on a port of its own, and so storage of its own. */
const test = base.extend<{ host: Host }, { blocksStorage: boolean; tab: Tab }>({
  blocksStorage: [false, { scope: 'worker' }],
  tab: [
    async ({ blocksStorage }, use, { project }) => {
      const tab = await (project.name === 'firefox' ? openFirefox({ blocksStorage }) : openWebKit());
      await use(tab);
      await tab.close();
    },
    { scope: 'worker' },
  ],
  host: ({ tab }, use) =>
    withHost(async (host) => {
      host.prelude = `(${collectErrors})()`;
      await use(host);
      expect(await tab.evaluate(() => window.errors)).toEqual([]);
    }),
});

const button = (name: string) => `//button[normalize-space()="${name}" or @aria-label="${name}"]`;
const text = (tab: Tab) => tab.evaluate(() => document.body?.innerText ?? '');
const shows = (tab: Tab, words: string | RegExp) => expect.poll(() => text(tab)).toMatch(words);

/** A click selects the field's number, so typing replaces it. */
async function typeBeta(tab: Tab, value: string): Promise<void> {
  await tab.click('//input[@aria-label="β" and not(@type="range")]');
  await tab.press(`${value}\n`);
}

/** The charts that lack their axes or their curves, and whether any canvas has been painted. */
function inspectPictures() {
  const isPainted = (canvas) =>
    canvas.width > 0 &&
    canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
  const blank = [...document.querySelectorAll('.chart')]
    .filter((chart) => !chart.querySelector('.xtick') || !isPainted(chart.querySelector('canvas')))
    .map((chart) => chart.firstElementChild.getAttribute('aria-label'));
  const hasAny = [...document.querySelectorAll('main canvas')].some(isPainted);
  return { blank, hasAny };
}

/** Each stop's address, and a number that its analysis must reach. */
const STOPS: Record<(typeof LABS)[number], [query: string, result: RegExp][]> = {
  integrate: [['', /3\.2\s%/]],
  accuracy: [['', /Spectral radius/]],
  modes: [['', /0\.22508/]],
  spectra: [['', /6\.416\sm/]],
  statics: [['example=snapping-truss', /λ = 0\.635/]],
  ground: [
    ['ground=site', /0\.303\sg/],
    ['ground=section', /0\.434\ss/],
    ['ground=slope', /safety factor of 1\.[34]/],
  ],
  solvers: [['', /46\s%/]],
};

test('every lab computes and draws', async ({ tab, host }, info) => {
  for (const lab of LABS) {
    for (const [index, [query, result]] of STOPS[lab].entries()) {
      await test.step(`${lab} ${query}`, async () => {
        await tab.goto(`${host.url}#/${lab}?${query || 'example=two-masses'}`);
        await shows(tab, result);
        await expect.poll(() => tab.evaluate(inspectPictures)).toEqual({ blank: [], hasAny: true });
        expect(await text(tab)).not.toMatch(/\bNaN\b|\bundefined\b|could not be|solver stopped/);
        await writeFile(info.outputPath(`${lab}-${index + 1}.png`), await tab.screenshot());
      });
    }
  }
});

test('an edit is computed, typeset and saved', async ({ tab, host }, info) => {
  await tab.goto(host.url);
  await shows(tab, 'Stable at any step');
  await typeBeta(tab, '0');
  await expect.poll(() => text(tab)).not.toMatch('Stable at any step');
  await tab.click(button('Equations'));
  await expect.poll(() => tab.evaluate(() => !!document.querySelector('.katex'))).toBe(true);
  await tab.click(button('File'));
  await tab.click('//*[@role="menuitem" and contains(., "My scenarios")]');
  await shows(tab, 'Open now');
  await shows(tab, info.project.name === 'webkit' ? 'seven days' : 'Ask it to keep the list');
  await writeFile(info.outputPath('library.png'), await tab.screenshot());
});

test('500 quick steps stay within the limit of the history, and the address keeps the last', async ({
  tab,
  host,
}) => {
  await tab.goto(host.url);
  await shows(tab, 'Stable at any step');
  await tab.evaluate(() => {
    const [back, forward] = document.querySelectorAll('[aria-label^="One step"]');
    for (let i = 0; i < 500; i++) (i % 2 ? back : forward).click();
  });
  await typeBeta(tab, '0.31');
  // Only a write through the History API carries the key under which the edit was saved.
  await expect.poll(() => tab.evaluate(() => history.state?.key)).toBeTruthy();
});

for (const fallsBack of [false, true]) {
  for (const [part, file] of Object.entries({
    code: /ModesScreen.*js/,
    styles: /ModesScreen.*css/,
    worker: /assets\/analysis-/,
  })) {
    test(`a reload brings a lab's ${part} after ${fallsBack ? 'a fallback to the home page' : 'an error 404'}`, async ({
      tab,
      host,
    }) => {
      Object.assign(host, { lacks: file, fallsBack });
      await tab.goto(`${host.url}#/modes`);
      await shows(tab, 'A part of the app could not be loaded');
      host.lacks = undefined;
      await tab.click(button('Reload'));
      await shows(tab, '0.22508');
    });
  }
}

const withoutStorage = test.extend({ blocksStorage: [true, { scope: 'worker' }] });

withoutStorage(
  'with storage blocked, a lesson plays and an edit is offered as a file',
  { tag: '@firefox' },
  async ({ tab, host }) => {
    await tab.goto(`${host.url}#/integrate?lesson=stability`);
    await shows(tab, 'Step 1 of');
    await typeBeta(tab, '0.31');
    await shows(tab, 'are not saved');
  },
);
