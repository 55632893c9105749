import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check, networks } from '../../studies/tests/fixtures/helpers';
import { EXAMPLES } from '../../catalogue/examples';
import { splitFragment, toFragment } from './link';
import { applyParameters } from '../../catalogue/link-parameters';
import { unpackDocument } from '../../catalogue/restore';
import { DEFAULT_VIEW } from '../../catalogue/view';
import { studyById } from '../../catalogue/studies';

const doc = { scenario: EXAMPLES[0].scenario, view: DEFAULT_VIEW };
const pack = (value) => splitFragment(toFragment('integrate', value)).parameters.get('s');

it('a link gives back what went into it', () => {
  check(
    fc.property(
      networks,
      fc.string({ unit: 'grapheme' }),
      fc.double({ min: 1e-9, max: 1, noNaN: true }),
      (model, title, step) => {
        const given = {
          scenario: { ...doc.scenario, model, title, time: { step, duration: 1 } },
          view: { ...DEFAULT_VIEW, focus: 1 },
        };
        expect(unpackDocument(pack(given))).toEqual(given);
      },
    ),
  );
});

it('a link cut off anywhere is named as damaged', () => {
  const packed = pack(doc);
  for (let end = 0; end < packed.length; end++)
    expect(() => unpackDocument(packed.slice(0, end))).toThrow(/damaged or cut off/);
});

it('a changed letter never opens another scenario', () => {
  const packed = pack(doc);
  const outcomes = [...packed].map((letter, i) => {
    try {
      return JSON.stringify(
        unpackDocument(packed.slice(0, i) + (letter === 'A' ? 'B' : 'A') + packed.slice(i + 1)),
      );
    } catch (error) {
      return /damaged/.test(error.message) ? 'damaged' : error.message;
    }
  });
  expect(new Set(outcomes)).toEqual(new Set(['damaged', JSON.stringify(unpackDocument(packed))]));
});

it('a small link cannot unpack without bound', () => {
  expect(() => unpackDocument(pack({ ...doc, scenario: { note: ' '.repeat(31e6) } }))).toThrow(
    /more than 30 MB/,
  );
});

describe('parameters', () => {
  const apply = (query) => applyParameters({ ...doc, lab: 'integrate' }, [...new URLSearchParams(query)]);

  it('go to the first method that needs them, or to the one that is numbered', () => {
    expect(apply('beta=1/6&alpha=-0.2&gamma2=0.8').screen.scenario.methods).toEqual([
      { scheme: 'newmark', beta: 1 / 6, gamma: 0.5 },
      { scheme: 'hht', alpha: -0.2, gamma: 0.8 },
    ]);
  });

  it('add the method that they belong to, if it is missing', () => {
    expect(apply('alpha=-0.3&method=newmark').screen.scenario.methods.map(({ scheme }) => scheme)).toEqual([
      'newmark',
      'hht',
    ]);
  });

  it('choose a study and set it up', () => {
    const { screen, problems } = apply(
      'study=roots&statics=relaxation&control=load&steps=7&count=3&frequency=2',
    );
    expect(problems).toEqual([]);
    expect(screen.view).toMatchObject({ accuracy: 'roots', statics: 'relaxation', frequency: 2 });
    expect(studyById('path').settings(screen.scenario)).toMatchObject({ control: 'load', steps: 7 });
    expect(studyById('modes').settings(screen.scenario).count).toBe(3);
    expect(apply('control=force&steps=0.5&count=x&study=y&ground=path').problems).toHaveLength(5);
  });

  it('that are wrong are named, and the others still apply', () => {
    const { screen: result, problems } = apply('dt=-1&betta=1&duration=3&show=x&beta9=0');
    expect(result.scenario.time).toEqual({ step: 0.28, duration: 3 });
    expect(problems.map((problem) => /"(.*?)"/.exec(problem)[1])).toEqual([
      'dt=-1',
      'betta=1',
      'show=x',
      'beta9=0',
    ]);
  });
});
