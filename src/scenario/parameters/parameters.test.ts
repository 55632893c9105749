import { produce } from 'immer';
import { describe, expect, it } from 'vitest';
import { applyParameters } from '../../catalogue/link-parameters';
import { restoreRunnable, restoreScenario, unpackDocument } from '../../catalogue/restore';
import { removePoint, renamePoint } from '../edits/edits';
import { splitFragment, toFragment } from '../links/link';
import { withCheckedParameter } from '../schema/checked';
import { withoutParameter, withRenamed } from './edits';
import { followEdit, written } from './expressions';
import { heldFor, PER_CENT, RADIANS, shownFor } from './factors';

const FILE = {
  version: 1,
  parameters: [
    { id: 'T', value: 0.5 },
    { id: 'm', value: 3 },
    { id: 'k', value: 'm*(2*pi/T)^2' },
  ],
  model: {
    kind: 'springs',
    masses: [
      { id: 'a', mass: 1 },
      { id: 'm', mass: 'm' },
    ],
    links: [
      { from: 'ground', to: 'a', stiffness: 5 },
      { from: 'ground', to: 'm', stiffness: 'k' },
    ],
  },
  loads: [
    { at: 'a', scale: 1, history: { kind: 'constant' } },
    { at: 'm', scale: '2*m', history: { kind: 'formula', expression: 'sin(t/T)' } },
  ],
  initial: { displacement: { m: 'T/10' } },
  time: { step: 'T/50', duration: 2 },
  analysis: { kind: 'response' },
};

const changed = (change) => produce(structuredClone(FILE), (draft) => void change(draft));
const scenario = restoreScenario(structuredClone(FILE));
const edit = (change) =>
  followEdit(
    scenario,
    produce(scenario, (draft) => void change(draft)),
  );

describe('a scenario with parameters', () => {
  it('holds numbers once it is read, and is written as it was', () => {
    expect(scenario.model.links[1].stiffness).toBeCloseTo(48 * Math.PI ** 2, 10);
    expect(scenario.loads[1].history.expression).toBe('sin(t/(0.5))');
    expect(written(scenario)).toEqual(FILE);
    expect(restoreScenario(scenario)).toEqual(scenario);
  });

  it('travels in a link, which can set a parameter', () => {
    const link = splitFragment(toFragment('integrate', { scenario, view: {} })).parameters.get('s');
    const start = { lab: 'integrate', ...restoreRunnable(unpackDocument(link)) };
    const { screen, problems } = applyParameters(start, [
      ['p.T', '1'],
      ['dt', '0.1'],
      ['p.m', '-1'],
      ['p.x', '1'],
    ]);
    expect(screen.scenario.model.links[1].stiffness).toBeCloseTo(12 * Math.PI ** 2, 10);
    expect(screen.scenario.time.step).toBe(0.1);
    expect(problems).toEqual([
      expect.stringMatching(/p\.m.*at least 0/),
      expect.stringMatching(/p\.x.*are T, m, k/),
    ]);
  });

  it.each([
    [(s) => (s.model.links[1].stiffness = '2*kk'), /links\[1\]\.stiffness: .*"kk", at position 3/],
    [(s) => (s.model.links[1].stiffness = '2*(k'), /links\[1\]\.stiffness: At position 5/],
    [(s) => (s.model.links[1].stiffness = '-k'), /links\[1\]\.stiffness: Must be at least 0/],
    [(s) => (s.model.links[1].stiffness = 'k*t'), /Only the formula of a load/],
    [(s) => (s.model.links[1].stiffness = '1/(m - 3)'), /stiffness: .*no finite value/],
    [
      (s) => (s.loads[1].history.expression = 'sin(w*t)'),
      /loads\[1\]\.history\.expression: .*"w", at position 5/,
    ],
    [(s) => (s.parameters[1].value = 'k/2'), /circle: (k needs m, which needs k|m needs k, which needs m)/],
    [(s) => (s.parameters[1].id = 'T'), /parameters\[1\]\.id: .*used twice/],
    [(s) => (s.parameters[1].id = 'pi'), /parameters\[1\]\.id: "pi" cannot name/],
    [(s) => (s.parameters = 7), /parameters: Must be a list/],
    [(s) => (s.gravity = 'm'), /gravity: Must be a number/],
  ])('names the field and the cause of a fault (%#)', (change, message) => {
    expect(() => restoreScenario(changed(change))).toThrow(message);
  });

  it('takes expressions without any parameter, and in a whole number', () => {
    const damping = { kind: 'rayleigh', ratio: '5/100', modes: [1, '1 + 1'] };
    const read = restoreScenario({ version: 1, damping, analysis: { kind: 'modes' } });
    expect(read.damping).toEqual({ kind: 'rayleigh', ratio: 0.05, modes: [1, 2] });
  });

  it('gains no field from a listed expression', () => {
    const expressions = [{ at: ['__proto__', 'polluted'], text: '1' }];
    restoreScenario({ version: 1, expressions, analysis: { kind: 'modes' } });
    expect({}).not.toHaveProperty('polluted');
  });

  it('shares all that a parameter does not change', () => {
    const next = withCheckedParameter(scenario, 'm', 6);
    expect(next.model.links[1].stiffness).toBe(2 * scenario.model.links[1].stiffness);
    expect(next.time).toBe(scenario.time);
  });
});

describe('an expression in an edit', () => {
  it('moves with its field when something before it is removed', () => {
    const { model, loads } = written(edit((draft) => removePoint(draft, 'a')));
    expect([model.masses, model.links, loads]).toEqual(
      [FILE.model.masses, FILE.model.links, FILE.loads].map((list) => list.slice(1)),
    );
  });

  it('stays when its mass is renamed', () => {
    const { model, loads, initial } = written(edit((draft) => renamePoint(draft, 'm', 'top')));
    expect([model.masses[1].mass, loads[1].scale, initial.displacement]).toEqual([
      'm',
      '2*m',
      { top: 'T/10' },
    ]);
  });

  it('ends when its field gets a number, or is removed', () => {
    expect(written(edit((draft) => (draft.time.step = 0.2))).time.step).toBe(0.2);
    expect(written(edit((draft) => removePoint(draft, 'm'))).model.masses).toEqual([{ id: 'a', mass: 1 }]);
  });

  it('follows a parameter that is renamed, and keeps the value of one that is removed', () => {
    expect(written(withRenamed(scenario, 'T', 'Tn')).parameters[2].value).toBe('m*(2*pi/Tn)^2');
    const without = written(withoutParameter(scenario, 0));
    expect(without.parameters[1].value).toBe('m*(2*pi/0.5)^2');
    expect(restoreScenario(without).model).toEqual(scenario.model);
  });
});

it.each([
  ['zeta', PER_CENT, 'zeta/100'],
  ['100*zeta', PER_CENT, 'zeta'],
  ['100*a + b', PER_CENT, '(100*a + b)/100'],
  ['(a) + (b)', PER_CENT, '((a) + (b))/100'],
  ['w', RADIANS, 'w/(2*pi)'],
])('%s in a scaled field is held so that it shows as it was typed', (typed, factor, held) => {
  expect(heldFor(typed, factor)).toBe(held);
  expect(shownFor(held, factor)).toBe(typed);
});
