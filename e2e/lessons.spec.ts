import { readFile } from 'node:fs/promises';
import { SCHEMES } from '../src/engine/integrators/registry';
import type { Change } from '../src/lessons/guided';
import { GUIDED, LESSONS } from '../src/studies/lessons';
import {
  button,
  closeFlyout,
  dropFile,
  expect,
  field,
  legend,
  open,
  openExample,
  region,
  test,
  type,
} from './page';

const dock = (page) => page.getByRole('complementary', { name: /^Lesson/ });
const heading = (scope, name) => scope.getByRole('heading', { name, exact: true });

const FIELDS = {
  beta: 'β',
  gamma: 'γ',
  alpha: 'α',
  modes: 'Modes',
  loadFactor: 'Final load factor',
};
const CHECKS = { residualVectors: 'Add residual vectors', zeroAcceleration: 'Start from zero acceleration' };

/** For the lessons that edit the scenario itself, step by step: a field and its value, or a choice. */
const EDITS = {
  'site-amplification': [['Shear-wave velocity (m/s)', '75'], ['Within'], ['Peak of the rock (g)', '0.4']],
  'radiation-damping': [
    ['Mass (t)', '1500'],
    ['Period (s)', '0.6'],
    ['Width (m)', '72'],
  ],
  'slope-safety': [
    ['Cohesion (kN/m²)', '20'],
    ['Cohesion (kN/m²)', '150'],
  ],
  'step-cost': [
    ['Elements across', '64'],
    ['Elements up', '48'],
    ['Time step, as the Courant number cΔt/h', '1'],
  ],
};

const edit = (lab, [name, value]) =>
  value ? type(lab, name, value) : lab.getByRole('radio', { name }).first().click();

async function adapt(lab, tolerance) {
  await button(lab, 'Own or adaptive steps').click();
  await lab.page().getByRole('checkbox', { name: 'Adaptive' }).first().check();
  await closeFlyout(lab.page());
  await type(lab, 'Tolerance of the steps', String(tolerance));
}

/** Makes a move with the lab's own control. */
async function make(lab, { dt, method, settings }: Change) {
  if (dt) return type(lab, 'Time step Δt', String(dt));
  if (method?.lines) return field(lab, 'Lines of the method').fill(method.lines);
  if (method?.adaptive) return adapt(lab, method.adaptive.tolerance);
  const [[key, value]] = Object.entries({ ...method, ...settings });
  if (key in FIELDS) return type(lab, FIELDS[key], String(value));
  if (key in CHECKS) return lab.getByRole('checkbox', { name: CHECKS[key] }).check();
  if (key === 'scheme') {
    await button(lab, 'Change the method').click();
    return lab.page().getByRole('menuitem', { name: SCHEMES[value].name }).click();
  }
  if (key === 'iteration')
    return lab.getByRole('combobox', { name: 'Iteration' }).selectOption(method?.iteration?.kind);
  return lab.getByRole('radio', { name: String(value).replace('-', ' ') }).click();
}

test('every lesson can be completed with the real controls @long', async ({ page }) => {
  test.slow();
  await page.goto(`/#/integrate?lesson=${LESSONS[0].id}`);
  const lesson = dock(page);
  for (const { id, title } of LESSONS) {
    const { steps } = GUIDED.find((guided) => guided.id === id);
    await expect(heading(lesson, title)).toBeVisible();
    for (const [index, exercise] of steps.entries()) {
      const lab = page.locator('main');
      const option = button(lesson, exercise.options[exercise.answer]);
      await option.waitFor();
      for (const panel of exercise.hides?.filter((part) => !['critical-step', 'exact'].includes(part)) ?? [])
        await expect(lab.locator(`.left-out[data-id=${panel}]`)).toBeAttached();
      await option.press('Enter');
      await region(lesson, 'Try it').waitFor();
      await (id in EDITS ? edit(lab, EDITS[id][index]) : make(lab, exercise.move));
      await lesson.getByText('Why you were right').waitFor();
      await lesson.locator('footer .primary').press('Enter');
    }
  }
  await expect(lesson).toBeHidden();
  await button(page, 'Lessons').click();
  await expect(page.getByRole('dialog')).toContainText(`${LESSONS.length} of ${LESSONS.length} done`);
});

test('a clicker walks through a lesson, and a reload keeps the step', async ({ page }) => {
  await page.goto('/#/integrate?lesson=nothing');
  await expect(page.getByText('There is no lesson "nothing"')).toBeVisible();
  await button(page, 'Lessons').click();
  await page.getByRole('button', { name: /The stability limit/ }).click();
  await expect(heading(dock(page), 'Predict')).toBeVisible();
  await expect(legend(page)).toContainText('Explicit Newmark');
  await expect(page.locator('main')).not.toContainText('0.894');
  await page.keyboard.press('PageDown');
  await expect(dock(page)).toContainText('Spectral radius of mode 21');
  await expect(page.locator('main')).toContainText('0.894');
  await expect(heading(dock(page), 'Why')).toBeHidden();
  await page.keyboard.press('ArrowRight');
  await expect(dock(page).locator('.katex')).toBeVisible();
  await page.keyboard.press('PageDown');
  await expect(dock(page)).toContainText('Step 2 of 2');
  await page.reload();
  await button(dock(page), 'The same').click();
  await button(dock(page), 'Show me').click();
  await expect(heading(dock(page), 'Why it turned out otherwise')).toBeVisible();
  await button(page, 'Start this step again').click();
  await button(dock(page), 'The same').click();
  await expect(dock(page)).toContainText('Critical Δt0.894 s');
  await expect(heading(dock(page), 'Why it turned out otherwise')).toBeHidden();
  await page.keyboard.press('PageUp');
  await expect(field(page, 'Time step Δt')).toHaveValue('0.28');
});

test('a lecturer finds examples and strings them into a lesson, which opens from its link and its file', async ({
  page,
}) => {
  const note = '<img src=x onerror=alert(1)> stays text';
  await open(page);
  await button(page, 'Lessons').click();
  await button(page, 'Write your own').click();
  await button(page, 'Add this screen').click();
  await openExample(page, 'Free oscillator');
  await button(page, 'Add this screen').click();

  await button(page, 'Examples').click();
  await page.getByRole('searchbox').fill('no such thing');
  await expect(page.getByRole('dialog')).toContainText('0 examples');
  await page.getByRole('searchbox').fill('PULSE half-sine Chopra');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(1);
  await page.keyboard.press('Enter');
  await button(page, 'Add this screen').click();

  await field(page, 'Title of the lesson').fill('Week 3');
  await field(page, 'Note of step 3').fill(note);
  await button(page, 'Remove step 1').click();
  await button(page, 'Move step 2 up').click();
  await button(page, 'Share the lesson').click();
  const link = await field(page, 'Link to the lesson').inputValue();
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Save as a file').click()]);
  await page.reload();
  await expect(field(page, 'Note of step 1')).toHaveValue(note);

  const text = await readFile(await file.path());
  for (const openLesson of [() => page.goto(link), () => dropFile(page, file.suggestedFilename(), text)]) {
    await button(page, 'Close the lesson').click();
    await openLesson();
    await expect(dock(page)).toContainText(`Week 3${note}`);
    await expect(heading(page, 'Half-sine pulse')).toBeVisible();
    await button(dock(page), 'Next').click();
    await expect(heading(page, 'Free oscillator')).toBeVisible();
  }
});

test('Share and Embed keep the open lesson, at its step @long', async ({ page, baseURL }) => {
  await page.goto('/#/integrate?lesson=stability&step=2');
  await expect(field(page, 'Time step Δt')).toHaveValue('0.95');
  await button(page, 'Share').click();
  await expect(field(page, 'Link')).toHaveValue(`${baseURL}#/integrate?lesson=stability&step=2`);
  await page.getByRole('checkbox', { name: 'With the open lesson' }).uncheck();
  await expect(field(page, 'Link')).toHaveValue(/\?s=[^&]+$/);
  await closeFlyout(page);

  await type(page, 'Time step Δt', '1.2');
  await button(page, 'Share').click();
  await button(page, 'Embed in a page').click();
  const body = await field(page, 'HTML for your course page').inputValue();
  await page.route('**/course-page', (route) =>
    route.fulfill({ contentType: 'text/html', body: `<link rel="icon" href="icon.svg">${body}` }),
  );
  await page.goto('/course-page');
  const frame = page.frameLocator('iframe');
  await expect(dock(frame)).toContainText('Step 2 of 2');
  await expect(field(frame, 'Time step Δt')).toHaveValue('1.2');
  await button(frame, 'Larger, but finite').click();
  await type(frame, 'β', '1/6');
  await expect(heading(dock(frame), 'Why you were right')).toBeVisible();
  await page.frames()[1].evaluate(() => location.reload());
  await expect(heading(dock(frame), 'Why you were right')).toBeVisible();
});

test('a phone brings the control that a task names out from behind the lesson @long', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const [query, option, control] of [
    ['algorithmic-damping', 'Makes it grow', 'γ'],
    ['site-amplification', 'Twice the period', 'Shear-wave velocity (m/s)'],
    ['srss-cqc', 'More than mode 1 alone', 'Modes'],
  ]) {
    await page.goto(`/#/integrate?lesson=${query}`);
    await button(dock(page), option).click();
    const isUncovered = (input) => {
      const { x, y, width, height } = input.getBoundingClientRect();
      return [1, height - 1].every((down) => document.elementFromPoint(x + width / 2, y + down) === input);
    };
    await expect.poll(() => field(page, control).evaluate(isUncovered)).toBe(true);
  }
});
