import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check } from '../studies/tests/fixtures/helpers';
import { InputError } from '../math/errors';
import { EXAMPLES } from './examples';
import { toJsonFile } from '../scenario/files/file';
import { parseJson } from '../scenario/files/json';
import { splitFragment } from '../scenario/links/link';
import { restoreScenario, unpackDocument } from './restore';

const folder = new URL('../scenario/fixtures/', import.meta.url);
const read = (name) => readFileSync(new URL(name, folder), 'utf8');

it.each(readdirSync(folder).filter((name) => name.endsWith('.link')))(
  'the frozen %s and its file open whole',
  (name) => {
    const scenario = JSON.parse(read(name.replace('.link', '.json')));
    expect(restoreScenario(scenario)).toEqual(scenario);
    expect(unpackDocument(splitFragment(read(name)).parameters.get('s')).scenario).toEqual(scenario);
  },
);

it.each([
  [{ version: 2 }, /version: .*version 2.*newer/],
  [{ analysis: undefined }, /analysis: This field is missing/],
  [{ time: { stepp: 1, duration: 1 } }, /time: Unknown field "stepp"/],
  [{ time: { step: true, duration: 1 } }, /time.step: Must be a number, not true/],
  [
    { model: { kind: 'springs', masses: [{ id: 'm', mass: -1 }], links: [] } },
    /masses\[0\].mass: Must be at least 0, not −1/,
  ],
  [{ methods: [{ scheme: 'newmarc' }] }, /methods\[0\].scheme: Must be one of "newmark", .*not "newmarc"/],
  [{ methods: [{ scheme: 'hht', alpha: 0.9 }] }, /α must lie between −1\/3 and 0/],
  [{ damping: { kind: 'rayleigh', ratio: 0.02 } }, /either "mass" and "stiffness", or "ratio" and "modes"/],
  [
    {
      ground: {
        history: {
          kind: 'table',
          points: [
            [1, 0],
            [0, 1],
          ],
        },
      },
    },
    /points\[1\]: The time goes back/,
  ],
])('names the field and the cause of fault %#', (change, message) => {
  expect(() => restoreScenario({ version: 1, analysis: { kind: 'response' }, ...change })).toThrow(message);
});

/** An example's JSON, with the value at one place swapped for another. */
const altered = fc
  .tuple(
    fc.constantFrom(...EXAMPLES),
    fc.array(fc.nat(99), { minLength: 1, maxLength: 5 }),
    fc.jsonValue({ maxDepth: 2 }),
  )
  .map(([{ scenario }, path, value]) => {
    const swap = (node, [turn, ...rest]) => {
      const keys = typeof node === 'object' ? Object.keys(node) : [];
      if (turn === undefined || keys.length === 0) return value;
      const key = keys[turn % keys.length];
      return Object.assign(Array.isArray(node) ? [...node] : { ...node }, { [key]: swap(node[key], rest) });
    };
    return JSON.stringify(swap(scenario, path));
  });

it('any text gives an InputError, or a scenario that its file gives back', () => {
  const texts = fc.oneof(fc.string({ unit: 'binary' }), fc.json(), { arbitrary: altered, weight: 6 });
  const property = fc.property(texts, (text) => {
    let scenario;
    try {
      scenario = restoreScenario(parseJson(text));
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      return;
    }
    expect(restoreScenario(parseJson(toJsonFile(scenario)))).toEqual(scenario);
  });
  check(property, 3000);
});

it('refuses deep nesting, but not brackets in text', () => {
  expect(() => parseJson('['.repeat(1e6) + ']'.repeat(1e6))).toThrow(/nested more than 64 levels/);
  const note = `\\"${'['.repeat(100)}\\`;
  expect(parseJson(JSON.stringify([note, note]))).toEqual([note, note]);
});
