import AxeBuilder from '@axe-core/playwright';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync } from 'node:fs';
import { OSCILLATOR } from '../src/scenario/examples/free-oscillator';
import { run, save } from './cli';
import { test as hosted } from './host';
import { button, choose, closeFlyout, downloaded, expect, field, legend, test, type } from './page';

/** 0.1 g throughout, with a ripple that does not compress. An oscillator of T = 1 s peaks at 2 · 0.1 g/ω². */
const record = (level = 0.1) =>
  `time (s),acc (g)\n${Array.from({ length: 2001 }, (_, i) => `${i / 1000},${(level + 1e-5 * Math.sin(i * i)).toFixed(8)}`).join('\n')}`;

const TOWER = {
  ...OSCILLATOR,
  title: 'Water tower',
  note: 'It stands on soft ground. Shake it.',
  initial: undefined,
  methods: [{ scheme: 'exact' }],
  ground: { history: { kind: 'file', path: '../records/Steady push.csv' } },
};

const FILES = {
  'index.json': JSON.stringify({
    course: 1,
    scenarios: [{ name: 'week1/tower.json', title: 'Water tower' }],
  }),
  'records/Steady push.csv': record(),
  'week1/tower.json': JSON.stringify(TOWER),
};

const TOWER_LINK = '#/integrate?example=course:week1/tower.json';

function saveCourse(): string {
  for (const folder of ['records', 'week1']) mkdirSync(test.info().outputPath(folder), { recursive: true });
  for (const [name, content] of Object.entries(FILES)) save(name, content);
  save('week1/quiz.json', { lesson: 1, title: 'First quiz', steps: [{ lab: 'integrate', scenario: TOWER }] });
  save('week1/broken.json', { ...TOWER, time: { step: -1, duration: 1 } });
  return test.info().outputPath();
}

test('the command writes the index, and solves and links a scenario of the folder @long', () => {
  const folder = saveCourse();
  const { stdout, stderr } = run('course', folder);
  expect(stdout).toContain('lists 1 record, 1 scenario and 1 lesson.');
  expect(stderr).toMatch(/week1\/broken.json is left out. time.step: Must be above 0/);
  expect(JSON.parse(readFileSync(`${folder}/index.json`, 'utf8'))).toEqual({
    course: 1,
    records: [{ name: 'records/Steady push.csv', title: 'Steady push', summary: '0.1 g, 2 s' }],
    scenarios: [{ name: 'week1/tower.json', title: 'Water tower', summary: 'It stands on soft ground.' }],
    lessons: [{ name: 'week1/quiz.json', title: 'First quiz', summary: 'A lesson of 1 step.' }],
  });
  expect(run('link', `${folder}/week1/tower.json`, '--course', folder).stdout).toMatch(/^#\S{300,700}\n$/);
  expect(run('solve', `${folder}/week1/tower.json`, '--course', `${folder}/week1`).stderr).toMatch(
    /“..\/records\/Steady push.csv” was not read. A name is a path inside the course folder/,
  );
});

test('a record of the course is picked and scaled, and its link fits a QR code @long', async ({ page }) => {
  const server = spawn(process.execPath, ['dist/cli/main.js', '--port', '0', '--course', saveCourse()]);
  try {
    const [url] = /http\S+/.exec(String(await once(server.stdout, 'data')));
    save('.private.csv', record());
    for (const name of ['.private.csv', 'records%2f..%2fweek1%2ftower.json'])
      expect((await fetch(`${url}course/${name}`)).status).toBe(404);
    await page.goto(`${url}#/integrate?example=oscillator`);
    await button(page, 'Edit').click();
    await page.getByRole('radio', { name: 'Loads' }).click();
    await button(page, 'Use a record…').click();
    const dialog = page.getByRole('dialog');
    await dialog.getByRole('button', { name: 'Steady push' }).click();
    await type(dialog, 'Scale to peak (g)', '0.2');
    await button(dialog, 'Use').click();
    await expect(legend(page)).toContainText('peak 0.0994 m');
    await button(page, 'Share').click();
    const link = await field(page, 'Link').inputValue();
    expect(link.length).toBeLessThan(800);
    await closeFlyout(page);
    await choose(page, button(page, 'File'), 'My scenarios');
    await expect(dialog).toContainText('Steady push');

    await page.goto('about:blank');
    await page.goto(`${link}&embed=1`);
    await expect(legend(page)).toContainText('peak 0.0994 m');

    // The autosave is whole, and finds the name of its record again.
    await page.goto('about:blank');
    await page.goto(url);
    await button(page, 'Continue').click();
    await expect(legend(page)).toContainText('peak 0.0994 m');
    await expect.poll(() => page.url().length).toBeLessThan(800);
  } finally {
    server.kill();
  }
});

hosted(
  'a link tells of a record that has changed, is missing or is elsewhere @long',
  async ({ page, host }) => {
    host.course = { ...FILES };
    await page.goto(host.url);
    await button(page, 'Examples').click();
    const tile = page.getByRole('button', { name: 'Water tower' });
    await expect(tile.locator('svg')).toBeVisible();
    expect((await new AxeBuilder({ page }).include('.gallery > :first-child').analyze()).violations).toEqual(
      [],
    );
    await tile.click();
    await expect(legend(page)).toContainText('peak 0.0497 m');
    const file = await downloaded(page, choose(page, button(page, 'File'), 'Save as a file'));
    expect(JSON.parse(String(file)).ground.history.values).toHaveLength(2001);

    const alert = page.getByRole('alert').first();
    host.course['records/Steady push.csv'] = undefined;
    host.fallsBack = true;
    await page.reload();
    await expect(alert).toContainText(
      '“records/Steady push.csv” was not read. It is not in the course folder.',
    );
    await expect(page).toHaveTitle(/Water tower/);

    let isFollowed = false;
    Object.defineProperty(host.course, 'moved.csv', { get: () => void (isFollowed = true) });
    host.course['records/Steady push.csv'] = new URL('course/moved.csv', host.url);
    await page.reload();
    await expect(alert).toContainText('redirects are not followed');
    expect(isFollowed).toBe(false);

    host.course['records/Steady push.csv'] = record(0.2);
    await page.reload();
    await expect(alert).toContainText('“records/Steady push.csv” has changed');
    await expect(legend(page)).toContainText('peak 0.0994 m');
  },
);

hosted.describe(() => {
  hosted.use({ serviceWorkers: 'allow' });

  hosted(
    'course files are fresh online, and those that were used open offline @long',
    async ({ page, host }) => {
      host.course = { ...FILES };
      await page.goto(host.url + TOWER_LINK);
      await expect(legend(page)).toContainText('peak 0.0497 m');
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      host.course['records/Steady push.csv'] = record(0.2);
      await page.reload();
      await expect(legend(page)).toContainText('peak 0.0994 m');
      host.isDown = true;
      await page.reload();
      await expect(legend(page)).toContainText('peak 0.0994 m');
    },
  );
});

hosted('a lesson of the course opens with its record, and not without it @long', async ({ page, host }) => {
  const steps = [{ lab: 'integrate', scenario: TOWER, note: 'Read the peak.' }];
  host.course = {
    ...FILES,
    'index.json': JSON.stringify({ course: 1, lessons: ['week1/Quiz & more.json'] }),
    'week1/Quiz & more.json': JSON.stringify({ lesson: 2, steps }),
  };
  await page.goto(host.url);
  await button(page, 'Lessons').click();
  await page.getByRole('button', { name: 'Quiz & more' }).click();
  await expect(legend(page)).toContainText('peak 0.0497 m');
  await button(page, 'Share').click();
  const link = await field(page, 'Link').inputValue();
  expect(link).toBe(`${host.url}#/integrate?lesson=course:week1%2FQuiz%20%26%20more.json&step=1`);

  host.course['records/Steady push.csv'] = undefined;
  await page.goto('about:blank');
  await page.goto(link);
  await expect(page.getByText(/The lesson was not opened.*Steady push.csv” was not read/)).toBeVisible();
});
