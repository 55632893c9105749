import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../math/errors';
import { OpenedFile } from '../../records/files/opened-file';
import { convertUnits } from '../../scenario/conversion/convert-units';
import { FIRST_SCENARIO } from '../../scenario/examples/first-scenario';
import { isQuickToPack, splitFragment, toFragment, unpack } from '../../scenario/links/link';
import { check } from '../../studies/tests/fixtures/helpers';
import { restoreDocument, restoreScenario } from '../restore';
import { checkName, nameBeside, NOT_IN_FOLDER } from './folder';
import { readListing } from './listing';
import { fillRecords, readCourseFile } from './records';
import { hash } from '../../math/hash';

const bytesOf = (content) =>
  new TextEncoder().encode(typeof content === 'string' ? content : JSON.stringify(content));

const folderOf = (files) => ({
  async read(name) {
    if (!Object.hasOwn(files, checkName(name))) throw new InputError(NOT_IN_FOLDER);
    return bytesOf(files[name]);
  },
  parseRecord: (file, layout) => new OpenedFile(file).read(layout),
});

/** In thousandths, with a peak of 0.5. Each test takes its own `seed`, since a record keeps its name. */
const noise = (seed, length) => Array.from({ length }, (_, i) => (((i * i + seed * i) % 1001) - 500) / 1000);
const csv = (values, heading = 'acc (g)') =>
  `t (s),${heading}\n${values.map((a, i) => `${i / 100},${a}`).join('\n')}`;

const shaken = (history, more = {}) => ({ ...FIRST_SCENARIO, ground: { label: 'Quake', history }, ...more });
const named = (name, options = {}) => ({ kind: 'course', name, ...options });
const linkTo = (scenario) => toFragment('integrate', { scenario, view: {} });
const contentOf = (link) => unpack(splitFragment(link).parameters.get('s'));

async function opened(files, document) {
  const { content, problems } = await fillRecords(folderOf(files), document);
  return { scenario: restoreDocument(content).scenario, problems };
}

describe('a name', () => {
  it('never leads out of the folder, as a browser reads it', () => {
    const pieces = fc.constantFrom(
      ...'/ \\ . .. %2e %2f a é : // ? # ; https: @'.split(' '),
      ' ',
      '\t',
      '\ud800',
    );
    const names = fc.array(pieces, { maxLength: 6 }).map((list) => list.join(''));
    const property = fc.property(names, names, (file, path) => {
      for (const name of [path, nameBeside(file, path)]) {
        try {
          checkName(name);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
          continue;
        }
        const { href } = new URL(name, 'https://school.test/app/course/');
        expect(decodeURIComponent(href)).toBe(`https://school.test/app/course/${name.trimEnd()}`);
      }
    });
    check(property, 2000);
  });

  it('is found from a path in a file', () => {
    expect(nameBeside('week1/tower.json', '../records/./kobe.at2')).toBe('records/kobe.at2');
    expect(nameBeside('tower.json', 'records\\kobe.at2')).toBe('records/kobe.at2');
    expect(() => checkName(nameBeside('tower.json', '../../kobe.at2'))).toThrow(/inside the course folder/);
  });
});

describe('the index', () => {
  it('takes bare names, and keeps the entries beside a faulty one', () => {
    const index = {
      course: 1,
      records: ['records/El_Centro.at2', '../x.csv', { name: 'a.csv', titel: 'A' }],
    };
    expect(readListing(bytesOf(index))).toEqual({
      records: [{ name: 'records/El_Centro.at2', title: 'El Centro' }],
      scenarios: [],
      lessons: [],
      problems: [
        expect.stringMatching(/^records\[1\].name: A name is a path/),
        'records[2]: Unknown field "titel".',
      ],
    });
  });

  it.each([
    [{ course: 2 }, /newer/],
    [{ course: 1, lesons: [] }, /Unknown field "lesons"/],
    ['{"course": 1,}', /last comma/],
  ])('%j is refused with its cause', (index, cause) => {
    expect(() => readListing(bytesOf(index))).toThrow(cause);
  });
});

describe('a link that names a record', () => {
  it('has the published FNV-1a checksum', () => {
    expect(['', 'a', 'foobar'].map(hash)).toEqual([0x811c9dc5, 0xe40c292c, 0xbf9cf968]);
  });

  it('opens as it was released', async () => {
    const link = readFileSync(new URL('../fixtures/v1-course-record.link', import.meta.url), 'utf8');
    const files = { 'records/quake.csv': csv([98, 196, -392, 49, 7], 'acc (gal)') };
    const { scenario, problems } = await opened(files, contentOf(link));
    expect(problems).toEqual([]);
    expect(scenario.ground.history).toEqual({ kind: 'samples', step: 0.01, values: [0.1, -0.2, 0.025] });
  });

  it('stays short through edits and other units, and gives back the numbers', async () => {
    const values = noise(1, 30_000);
    const files = { 'quake.csv': csv(values) };
    const { scenario } = await opened(files, { scenario: shaken(named('quake.csv', { peak: 1 })) });
    expect(scenario.ground.history).toEqual({
      kind: 'samples',
      step: 0.01,
      values: values.map((a) => 2 * a),
    });
    const edited = convertUnits({ ...scenario, ground: { ...scenario.ground, scale: 0.7 } }, 'kN-m');
    expect(isQuickToPack(edited)).toBe(true);
    expect(linkTo(edited).length).toBeLessThan(700);
    expect(await opened(files, contentOf(linkTo(edited)))).toEqual({ scenario: edited, problems: [] });
  });

  it('holds the numbers once one of them has been edited', async () => {
    const { scenario } = await opened({ 'a.csv': csv(noise(2, 200)) }, { scenario: shaken(named('a.csv')) });
    const history = { ...scenario.ground.history, values: scenario.ground.history.values.with(7, 0.9) };
    expect(contentOf(linkTo(shaken(history))).scenario.ground.history).toEqual(history);
  });

  it('reads the history of a load as plain numbers, and that of a support as an acceleration', async () => {
    const files = { 'force.csv': csv([0, 30, 0], 'F'), 'a.csv': csv([0, 9.80665, 0], 'acc (m/s2)') };
    const given = {
      ...FIRST_SCENARIO,
      loads: [{ at: 'm1', scale: 1, history: named('force.csv') }],
      supportMotions: [{ at: 'ground', history: named('a.csv') }],
    };
    const { scenario } = await opened(files, { scenario: given });
    expect([scenario.loads[0].history.values[1], scenario.supportMotions[0].history.values[1]]).toEqual([
      30, 1,
    ]);
    expect(await opened(files, contentOf(linkTo(scenario)))).toEqual({ scenario, problems: [] });
  });

  it('says that its record has changed', async () => {
    const values = noise(3, 200);
    const { scenario } = await opened({ 'a.csv': csv(values) }, { scenario: shaken(named('a.csv')) });
    const later = await opened({ 'a.csv': csv(values.map((a) => -a)) }, contentOf(linkTo(scenario)));
    expect(later.problems).toEqual([expect.stringMatching(/“a.csv” has changed/)]);
    expect(later.scenario.ground.history.values[0]).toBe(0.5);
  });

  it('loses nothing while its record is missing', async () => {
    const files = { 'a.csv': csv(noise(4, 200)) };
    const { scenario } = await opened(files, { scenario: shaken(named('a.csv', { to: 1 })) });
    const without = await opened({}, contentOf(linkTo(scenario)));
    expect(without.problems).toEqual([
      expect.stringMatching(/“a.csv” was not read. It is not in the course/),
    ]);
    expect(without.scenario).toMatchObject({
      ...FIRST_SCENARIO,
      ground: { label: 'Quake (missing)', history: { values: [0, 0] } },
    });
    expect(await opened(files, contentOf(linkTo(without.scenario)))).toEqual({ scenario, problems: [] });
  });

  it.each([
    [named('https://other.test/a.csv'), /inside the course folder/],
    [named('bare.csv'), /does not state its unit/],
    [named('bare.csv', { unit: 'feet' }), /unit: Must be/],
    [named('bare.csv', { unit: 'g', from: 99 }), /Fewer than two points/],
  ])('%j is refused with its cause', async (history, cause) => {
    const { problems } = await opened({ 'bare.csv': '0,1\n0.1,-1\n0.2,0' }, { scenario: shaken(history) });
    expect(problems).toEqual([expect.stringMatching(cause)]);
  });

  it('cannot ask for records without bound', async () => {
    const loads = Array.from({ length: 60 }, (_, i) => ({ history: named('a.csv', { peak: i + 1 }) }));
    const { problems } = await fillRecords(folderOf({ 'a.csv': csv([0, 1, 0]) }), { loads });
    expect(problems).toEqual([expect.stringMatching(/At most 50 records/)]);
  });
});

it('a record that a scenario of the course holds itself is named after that file', async () => {
  const whole = shaken({ kind: 'samples', step: 0.01, values: noise(5, 3000) });
  const files = { 'tower.json': whole };
  const link = linkTo(restoreScenario(await readCourseFile(folderOf(files), 'tower.json')));
  expect(link.length).toBeLessThan(700);
  expect(await opened(files, contentOf(link))).toEqual({ scenario: whole, problems: [] });
  const { problems } = await opened({ 'tower.json': FIRST_SCENARIO }, contentOf(link));
  expect(problems).toEqual([expect.stringMatching(/“tower.json”.*no longer holds this record/)]);
});
