import { OSCILLATOR } from '../src/scenario/examples/free-oscillator';
import { run, save } from './cli';
import { expect, peak, test } from './page';

test('`link` opens in the page what `solve` computes, with a record beside the scenario', async ({
  page,
}) => {
  save('record.csv', 't,a\n0,0\n0.3,2\n0.5,-1\n1,0');
  const file = save('scenario.json', {
    ...OSCILLATOR,
    ground: { history: { kind: 'file', path: 'record.csv', unit: 'm/s2' } },
  });
  const { u } = JSON.parse(run('solve', file).stdout).runs[0].dofs.m;
  await page.goto(`/${run('link', file).stdout.trim()}`);
  expect(await peak(page, 'Average acceleration')).toBe(Number(Math.max(...u.map(Math.abs)).toPrecision(5)));
});

test('`solve --csv` prints a row a step, and text that is no formula', () => {
  const methods = [{ ...OSCILLATOR.methods[0], label: '=1+1' }];
  const lines = run('solve', save('scenario.json', { ...OSCILLATOR, methods }), '--csv')
    .stdout.trim()
    .split('\n');
  expect(lines[0]).toBe(`time,"'=1+1: m u","'=1+1: m v","'=1+1: m a"`);
  expect(lines[1]).toBe(`0,0.1,0,${-0.1 * (4 * Math.PI ** 2)}`);
  expect(lines).toHaveLength(62);
});

test('bad input exits with status 2 and a message, not a stack', () => {
  const faults = [
    [['solve', 'missing.json'], /no such file/],
    [['solve', save('broken.json', '{"version": 1,')], /not valid JSON/],
    [['solve', save('typo.json', { ...OSCILLATOR, dampng: 1 })], /Unknown field "dampng"/],
    [['--port', 'abc'], /--port/],
    [['solv'], /Unknown command/],
    [['solve', '--cvs'], /--cvs/],
  ];
  for (const [args, message] of faults) {
    const { status, stderr } = run(...args);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  }
});
