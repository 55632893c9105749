import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { splitFragment, unpackSheet } from './link';
import { restoreScenario } from './restore';

const folder = new URL('fixtures/', import.meta.url);
const read = (name) => readFileSync(new URL(name, folder), 'utf8');

it.each(readdirSync(folder).filter((name) => name.endsWith('.link')))(
  'the frozen %s and its file open whole',
  (name) => {
    const scenario = JSON.parse(read(name.replace('.link', '.json')));
    expect(restoreScenario(scenario)).toEqual(scenario);
    expect(unpackSheet(splitFragment(read(name)).parameters.get('s')).scenario).toEqual(scenario);
  },
);

it.each([
  [{ version: 2 }, /version: .*version 2.*newer/],
  [{ analysis: undefined }, /analysis: This field is missing/],
  [{ time: { stepp: 1, duration: 1 } }, /time: Unknown field "stepp"/],
  [{ time: { step: '0.1', duration: 1 } }, /time.step: Must be a number, not "0.1"/],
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
