import { unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { run, save } from './cli';
import { button, choose, downloaded, dropFile, expect, field, open, region, test, type } from './page';
import { pack } from '../src/scenario/links/link';

const composer = (page) => page.getByRole('complementary', { name: 'Lesson composer' });
const dock = (page) => page.getByRole('complementary', { name: 'Lesson', exact: true });
const group = (scope, name) => scope.getByRole('group', { name, exact: true });
const question = (page, number) => region(dock(page), `Question ${number}`);

const TRAPEZOIDAL_RULE = String.raw`ut = u + dt*v + dt^2/4*a
vt = v + dt/2*a
a1 = (M + dt/2*C + dt^2/4*K) \ (f(t + dt) - C*vt - K*ut)
v1 = vt + dt/2*a1
u1 = ut + dt^2/4*a1`;

async function addQuestion(page, kind, number, text) {
  await choose(page, button(page, 'Add a question'), new RegExp(`^${kind}`));
  await expect(button(page, 'Add a question')).toBeFocused();
  const form = group(composer(page), `Question ${number}`);
  await field(form, 'Question').fill(text);
  return form;
}

async function pick(page, trigger, item) {
  await choose(page, button(page, trigger), item);
  await expect(button(page, trigger)).toBeFocused();
}

/** A lecturer writes four questions on an oscillator whose mass and stiffness vary. */
async function compose(page) {
  await open(page);
  await button(page, 'New model').click();
  await page.getByRole('radio', { name: 'Oscillator', exact: true }).click();
  await button(page, 'Create').click();
  await button(page, 'Done').click();
  await button(page, 'Lessons').click();
  await button(page, 'Write your own').click();
  await field(page, 'Title of the lesson').fill('Homework 1');
  await button(page, 'Add this screen').click();
  await field(page, 'Note of step 1').fill('An oscillator has **$m = {{m}}$** and $k = {{k}}$.');
  await composer(page).getByText('Variants', { exact: true }).click();
  await pick(page, 'Vary a parameter', /^m$/);
  await pick(page, 'Vary a parameter', /^k$/);

  const period = await addQuestion(page, 'Number', 1, 'What is its natural period?');
  await pick(page, 'Name a result', 'Natural period');
  await field(period, 'Answer').fill('Tn');
  await field(period, 'Unit').fill('s');
  await period.getByText('Points, hints and feedback').click();
  await type(period, 'Points', '2');
  await field(period, 'Feedback on a wrong attempt').fill('That may be the frequency.');
  await button(period, 'Add a hint').click();
  await field(period, 'Hint 1').fill(String.raw`$\omega^2 = k/m$`);

  const choice = await addQuestion(page, 'Choice', 2, 'What does a heavier mass do to the period?');
  await field(choice, 'Option 1').fill('Shortens it');
  await field(choice, 'Option 2').fill('Lengthens it');
  await field(choice, 'Number of the right option').fill('2');
  await button(page, 'Hide parts').click();
  await page
    .getByRole('radiogroup', { name: 'Verdict' })
    .getByRole('radio', { name: 'Once answered' })
    .click();
  await button(page, 'Close').click();

  await button(page, 'Add this screen').click();
  const goal = await addQuestion(page, 'Goal', 1, 'Choose Δt for a period elongation of 1 to 3 %.');
  await pick(page, 'Name a result', 'Accuracy at a mode');
  for (const [name, text] of Object.entries({
    'Name of the reading': 'Period elongation',
    Unit: '%',
    Reading: '100*error',
    'At least': '1',
    'At most': '3',
  }))
    await field(goal, name).fill(text);
  // One number cannot serve every variant, and the trial says so.
  await type(page, 'Time step Δt', '0.05');
  await button(goal, 'Take the page as the solution').click();
  await button(page, 'Try the variants').click();
  await expect(page.getByRole('dialog')).toContainText(
    /Step 2, question 1: Your solution misses.* of 44 variants/,
  );
  await button(page, 'Close').click();
  await type(page, 'Time step Δt', 'sqrt(m/k)/2');
  await button(goal, 'Replace the solution').click();

  await button(page, 'Add this screen').click();
  const method = await addQuestion(
    page,
    'Method',
    1,
    'Write a method of second order that is always stable.',
  );
  await method.getByRole('checkbox', { name: 'Stable at any step' }).check();
  await field(page, 'Lines of the method').fill(TRAPEZOIDAL_RULE);
  await expect(page.locator('main')).toContainText('verage acceleration');
  await button(method, 'Take the page as the solution').click();

  await button(page, 'Share the lesson').click();
  await expect(page.getByText('All 44 variants that were tried can be answered.')).toBeVisible();
  return {
    link: await field(page, 'Link to the lesson').inputValue(),
    file: await downloaded(page, button(page, 'Save as a file').click()),
    scorm: await downloaded(page, button(page, 'SCORM package').click()),
  };
}

async function signIn(page, id, name) {
  await field(page, 'Student ID').fill(id);
  await field(page, 'Name').fill(name);
  await button(page, 'Start').click();
}

/** By hand, from the numbers that the student is given. */
async function omegaOf(page) {
  const numbers = await dock(page).getByRole('list', { name: 'Your numbers' }).innerText();
  const [m, k] = ['m', 'k'].map((name) => Number(new RegExp(`${name} = ([\\d.]+)`).exec(numbers)[1]));
  return Math.sqrt(k / m);
}

async function answerFirstStep(page, omega, option) {
  await expect(dock(page).locator('strong .katex')).toBeVisible();
  await expect(page.getByRole('status')).toHaveCount(0);
  await type(page, 'Your answer (s)', omega.toPrecision(4));
  await expect(question(page, 1)).toContainText(
    'Not right. You have 2 attempts left.That may be the frequency.',
  );
  await button(page, 'Hint').click();
  await expect(question(page, 1).locator('.katex')).toBeVisible();
  await type(page, 'Your answer (s)', `${((2 * Math.PI) / omega).toPrecision(3)} s`);
  await expect(question(page, 1)).toContainText('Right.');
  await button(page, option).click();
  await button(question(page, 2), 'Check').click();
  await expect(page.getByRole('status')).toBeVisible();
}

async function reachGoal(page, omega) {
  await button(page, 'Next').click();
  await expect(question(page, 3)).toContainText('from 1 to 3 %');
  await type(page, 'Time step Δt', (0.45 / omega).toPrecision(3));
  await expect(question(page, 3)).toContainText('Reached.');
}

/** A course page with `scorm-again` as its system, around the package. `cmi` is what it has stored. */
async function launch(page, files, cmi) {
  const TYPES = { html: 'text/html', js: 'text/javascript', css: 'text/css', svg: 'image/svg+xml' };
  const home = /<resource [^>]*href="([^"]+)"/.exec(Buffer.from(files['imsmanifest.xml']).toString())[1];
  const site = {
    'system.js': readFileSync('node_modules/scorm-again/dist/scorm12.min.js'),
    'course.html': `<link rel="icon" href="icon.svg"><script src="system.js"></script>
      <script>window.API = new Scorm12API({ logLevel: 4 }); API.loadFromJSON(${JSON.stringify({ cmi })}, '');</script>
      <iframe src="${home}" width="1340" height="740"></iframe>`,
    ...files,
  };
  await page.context().route('**/lms/**', (route) => {
    const name = new URL(route.request().url()).pathname.replace('/lms/', '');
    const contentType = TYPES[name.split('.').pop()];
    return route.fulfill(site[name] ? { body: Buffer.from(site[name]), contentType } : { status: 404 });
  });
  await page.goto('/lms/course.html');
  return page.frameLocator('iframe');
}

const stored = (page) => page.evaluate(() => JSON.parse(JSON.stringify(window.API.cmi)));

test('a lecturer sets an exercise with variants, two students do it, and both are marked @long', async ({
  page,
  browser,
}) => {
  test.slow();
  const { link, file, scorm } = await compose(page);
  await page.keyboard.press('Escape');

  const laptop = await browser.newPage();
  await laptop.goto(link);
  await signIn(laptop, 'S-101', 'Student One');
  const first = await omegaOf(laptop);
  await answerFirstStep(laptop, first, 'Lengthens it');
  await reachGoal(laptop, first);
  await button(laptop, 'Next').click();
  await expect(question(laptop, 4)).toContainText('Stable at any stepno');
  await field(laptop, 'Lines of the method').fill(TRAPEZOIDAL_RULE);
  await expect(question(laptop, 4)).toContainText('Reached.');
  await button(laptop, 'Hand in').click();
  await expect(dock(laptop)).toContainText('5 of 5 points');
  const handIn = await downloaded(laptop, button(laptop, 'Save the file').click());
  await laptop.close();

  const phone = await browser.newPage({
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    isMobile: true,
  });
  await phone.goto(link);
  await signIn(phone, 'S-102', '=1+1');
  const second = await omegaOf(phone);
  expect(Math.abs(second / first - 1)).toBeGreaterThan(0.05);
  await answerFirstStep(phone, second, 'Shortens it');
  await phone.reload();
  await expect(question(phone, 1)).toContainText('Right.');
  await expect(question(phone, 2)).toContainText('Not right.');
  await reachGoal(phone, second);
  await button(phone, 'Next').click();
  await button(phone, 'Hand in').click();
  await expect(dock(phone)).toContainText('3 of 5 points');
  const code = await field(phone, 'Hand-in code').inputValue();
  await phone.close();

  await dropFile(page, 'one.txt', handIn);
  await field(page, 'Hand-in codes').fill(`${code}\n${code.slice(0, -20)}`);
  await button(page, 'Add the codes').click();
  await expect(page.getByRole('dialog')).toContainText('2 hand-ins marked.');
  await expect(region(page, 'Not marked')).toContainText('Pasted codes, code 2: Its code is cut off.');
  const csv = String(await downloaded(page, button(page, 'Marks as CSV').click())).slice(1);
  const rows = Papa.parse(csv.trim()).data.map((row) => row.toSpliced(2, 1).slice(0, 9).join());
  expect(rows).toEqual([
    'Student ID,Name,Points,Out of,Per cent,Q1,Q2,Q3,Q4',
    'S-101,Student One,5,5,100,2,1,1,1',
    "S-102,'=1+1,3,5,60,2,0,1,0",
    ',Share right,,,,1,0.5,1,0.5',
  ]);
  const lesson = save('lesson.json', String(file));
  expect(run('mark', lesson, save('one.txt', String(handIn)), save('two.txt', code)).stdout).toBe(csv);

  const zip = test.info().outputPath('lesson.zip');
  expect(run('scorm', lesson, zip).status).toBe(0);
  const files = unzipSync(scorm);
  expect(Object.keys(unzipSync(readFileSync(zip)))).toEqual(Object.keys(files));

  const core = { student_id: 's-102', student_name: 'Two, Student' };
  let frame = await launch(page, files, { core });
  expect(await omegaOf(frame)).toBe(second);
  await answerFirstStep(frame, second, 'Shortens it');
  await expect.poll(async () => (await stored(page)).core.score.raw).toBe('40');
  await button(frame, 'Next').click();
  await expect(question(frame, 3)).toBeVisible();
  const { suspend_data, core: left } = await stored(page);
  expect(left).toMatchObject({ lesson_status: 'incomplete', lesson_location: '1', exit: 'suspend' });

  // The next day, in the package that the command line has written.
  const resumed = { core: { ...core, lesson_location: left.lesson_location }, suspend_data };
  frame = await launch(page, unzipSync(readFileSync(zip)), resumed);
  await expect(question(frame, 3)).toBeVisible();
  await button(frame, 'Previous step').click();
  await expect(question(frame, 1)).toContainText('Right.');
  await reachGoal(frame, second);
  await button(frame, 'Next').click();
  await button(frame, 'Score').click();
  await expect(dock(frame)).toContainText('3 of 5 pointsThe course system has your score.');
  expect((await stored(page)).core.score).toEqual({ raw: '60', min: '0', max: '100' });
});

const HOMEWORK = JSON.parse(readFileSync('src/lessons/fixtures/v2-lesson.json', 'utf8'));

async function openHomework(page, change = (lesson) => lesson) {
  const lesson = structuredClone(HOMEWORK);
  change(lesson);
  await page.goto(`/#/integrate?lesson=${pack(JSON.stringify(lesson))}`);
}

test('no answer is lost to a slow check, a second tab or a corrected lesson @long', async ({
  page,
  context,
}) => {
  // No worker starts until the student has moved on.
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route(/analysis-.*\.js/, (route) => held.then(() => route.continue()));
  await openHomework(page, ({ steps }) => {
    steps[0].explanation = '';
    steps[0].questions[0].answer = '1/Tn';
  });
  await signIn(page, 'a', '');
  const omega = await omegaOf(page);
  await type(page, 'Your answer (s)', ((2 * Math.PI) / omega).toPrecision(4));
  await expect(question(page, 1)).toContainText('Checking…');
  await button(page, 'Next').click();

  const other = await context.newPage();
  await openHomework(other);
  await expect(question(other, 1)).toContainText('Right.');
  await button(other, 'Next').click();
  await expect(question(other, 4)).toContainText('at most 1000');

  await type(page, 'Time step Δt', (0.12 / omega).toPrecision(3));
  await button(page, 'Next').click();
  await button(page, 'Hand in').click();
  await expect(dock(page)).toContainText('Question 4 · 1 pointNot checked yet');
  release();
  await expect(dock(page)).toContainText('Question 4 · 1 pointRight');
  await expect(dock(page)).toContainText('Question 1 · 1 pointNot right');

  await type(other, 'Time step Δt', '0.06');
  await expect(question(other, 4)).toContainText('That answer is kept');
  await other.reload();
  await button(other, 'Next').click();
  await button(other, 'Hand in').click();
  await expect(dock(other)).toContainText('2 of 6 points');
});

test('a step warns when the page shows another model, and blocked storage loses nothing @long', async ({
  page,
}) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new Error('The storage is full.');
    };
  });
  await openHomework(page);
  await signIn(page, 'a', '');
  await expect(dock(page)).toContainText('does not store your answers');
  await expect(page.getByRole('navigation', { name: 'Labs' })).toHaveText('Integrate');
  await type(page, 'Your answer (s)', '99');
  await expect(question(page, 1)).toContainText('2 attempts left');
  await button(dock(page), 'Change').click();
  await signIn(page, 'A', 'With a name');
  await expect(question(page, 1)).toContainText('2 attempts left');
  await type(page, 'Parameter zeta', '0.2');
  await expect(dock(page)).toContainText('the page shows another');
  await button(page, 'Start this step again').click();
  await expect(question(page, 1)).toContainText('2 attempts left');
  await expect(dock(page)).not.toContainText('the page shows another');
});
