import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { restoreScenario } from '../../catalogue/restore';
import { dofTest } from '../../scenario/dofs';
import { applyEdit } from '../../scenario/edits/apply-edit';
import { removePoint, removeSelection, renamePoint, updateLink } from '../../scenario/edits/edits';
import { duplicateInFrame, mergeMoved, nodeAt } from '../../scenario/edits/frame-edits';
import { displacementKind, setFollowsStatically, setInitial } from '../../scenario/edits/initial-edits';
import {
  hasMassOfWeights,
  removeLoad,
  setDead,
  setMassOfWeights,
  updateLoad,
} from '../../scenario/edits/load-edits';
import { keepDeadLoads, startAtRest, twinsOf } from '../../scenario/edits/dead-loads';
import { updateMember } from '../../scenario/edits/member-edits';
import { addMemberLoad, loadMembers } from '../../scenario/edits/new-loads';
import { routesFrom, straightRoute } from '../../scenario/edits/route-finding';
import { TEMPLATES } from '../../scenario/examples/templates';
import { partNames } from '../../scenario/model';
import { withParameter, written } from '../../scenario/parameters/expressions';
import { quantityParser } from '../../scenario/quantities';
import { legsOf } from '../../scenario/routes';
import { AVERAGE, check, expectSeries, solve } from './fixtures/helpers';

const CLAMPED = ['x', 'y', 'rz'];
const WEIGHT = { kind: 'distributed', on: 'beam', direction: 'y', scale: '-w' };

const PORTAL = restoreScenario({
  version: 1,
  parameters: [
    { id: 'w', value: 7 },
    { id: 'm', value: 3 },
  ],
  model: {
    kind: 'frame',
    nodes: [
      { id: 'A', x: 0, y: 0, fix: CLAMPED },
      { id: 'B', x: 0, y: 4, mass: 'm' },
      { id: 'C', x: 8, y: 4, mass: { x: '2*m' } },
      { id: 'D', x: 8, y: 0, fix: CLAMPED },
    ],
    sections: [{ id: 's', E: 1e4, A: 1, I: 0.1, density: 0.1 }],
    members: [
      { from: 'A', to: 'B', section: 's', divisions: 4 },
      { id: 'beam', from: 'B', to: 'C', section: 's', massPerLength: 'm/10' },
      { from: 'D', to: 'C', section: 's' },
    ],
    links: [{ from: 'A', to: 'B', stiffness: '5*w' }],
  },
  loads: [
    WEIGHT,
    { kind: 'distributed', on: 'A-B', direction: 'normal', scale: 'w', end: '-2*m' },
    { kind: 'point', on: 'D-C', position: 0.5, direction: 'x', scale: 'm' },
    { kind: 'strain', on: 'beam', scale: 1e-3 },
    { at: 'A-B:1.x', scale: 'w' },
    { at: 'B.x', scale: 2 },
    { kind: 'moving', along: ['A-B', 'beam', 'D-C'], speed: 'w', direction: 'y', scale: -1 },
  ],
  initial: { static: { displacement: { 'C.x': 'w/1000' }, loads: [WEIGHT] }, velocity: { 'B.x': 0.1 } },
  quantities: ['beam.M@0.75', 'A-B.V@0.1', 'D-C.N@1', 'A.Mz', 'C.x.velocity', 'A-B (4).force'],
  watch: ['B.x'],
  time: { step: 0.02, duration: 1 },
  methods: [AVERAGE],
  analysis: { kind: 'response' },
});

const pick = (list, n) => list[n % list.length];

function cut(draft, n, fraction) {
  const { nodes, members } = draft.model;
  const member = pick(members, n);
  const [a, b] = [member.from, member.to].map((end) => nodes.find(({ id }) => id === end));
  nodeAt(draft, { x: a.x + fraction * (b.x - a.x), y: a.y + fraction * (b.y - a.y) });
}

/** Each takes a draft, two numbers to choose by, and a name that is new. */
const RENAMES = [
  (draft, n, _, name) => renamePoint(draft, pick(draft.model.nodes, n).id, name),
  (draft, n, k, name) =>
    updateMember(draft, n % draft.model.members.length, { id: k % 3 ? name : undefined }),
  (draft, _, k, name) => draft.model.links.length && updateLink(draft, 0, { id: k % 2 ? name : undefined }),
];
const CUT = (draft, n, k) => cut(draft, n, pick([0.25, 0.5, 0.75], k));
const OTHERS = [
  (draft, n) => removePoint(draft, pick(draft.model.nodes, n).id),
  (draft, n) => removeSelection(draft, { points: [], members: [n % draft.model.members.length], links: [] }),
  (draft, n, k) => updateMember(draft, n % draft.model.members.length, { to: pick(draft.model.nodes, k).id }),
  (draft, n) =>
    duplicateInFrame(draft, { points: [], members: [n % draft.model.members.length], links: [] }, 1),
  (draft) => duplicateInFrame(draft, { points: [], members: [...draft.model.members.keys()], links: [] }, 1),
  (draft, n) => loadMembers(draft, [n % draft.model.members.length]),
  (draft, n, k) => addMemberLoad(draft, pick(['point', 'moving'], k), n % draft.model.members.length),
  (draft, n, k) => {
    const free = draft.model.nodes.filter(({ fix }) => !fix);
    if (free.length === 0) return;
    const [node, { x, y }] = [pick(free, n), pick(free, k)];
    mergeMoved(draft, [Object.assign(node, { x, y }).id]);
  },
];

const sequences = (edits, maxLength) =>
  fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(50), fc.nat(50)), { minLength: 1, maxLength });

const after = (start, steps) =>
  steps.reduce(
    (scenario, [edit, n, k], i) =>
      scenario.model.members.length > 0
        ? applyEdit(scenario, (draft) => edit(draft, n, k, `new${i}`))
        : scenario,
    start,
  );

describe('a sequence of edits', () => {
  it('leaves no reference to what is gone, and a scenario that can be saved', () => {
    check(
      fc.property(sequences([...RENAMES, CUT, ...OTHERS], 7), (steps) => {
        const scenario = after(PORTAL, steps);
        const { model, loads, initial, quantities, watch } = restoreScenario(written(scenario));
        const names = partNames(model.members);
        const nodes = model.nodes.map(({ id }) => id);
        expect(new Set(names).size).toBe(names.length);
        for (const load of [...loads, ...(initial.static.loads ?? [])]) {
          if (load.at) expect([...nodes, ...names]).toContain(load.at.split(/[.:]/)[0]);
          if (load.on) expect(names).toContain(load.on);
          if (load.along)
            expect(legsOf(load.along.map((name) => model.members[names.indexOf(name)]))).toHaveLength(
              load.along.length,
            );
        }
        for (const dof of Object.keys({ ...initial.velocity, ...initial.static.displacement }))
          expect(nodes).toContain(dof.split('.')[0]);
        expect(watch.every(dofTest(model))).toBe(true);
        quantities.forEach(quantityParser(model));
        expect(twinsOf(scenario).filter((twin) => twin >= 0)).toHaveLength(initial.static.loads.length);
      }),
      200,
    );
  });

  it('gives the same numbers whether a parameter is moved before it or after it', () => {
    const moved = (scenario) => withParameter(withParameter(scenario, 'w', 11), 'm', 5);
    const numbers = ({ model, loads, initial }) =>
      JSON.parse(
        JSON.stringify({ model, loads, initial }, (_, x) => (typeof x === 'number' ? +x.toFixed(9) : x)),
      );
    check(
      fc.property(sequences([...RENAMES, CUT, ...OTHERS], 6), (steps) => {
        expect(numbers(moved(after(PORTAL, steps)))).toEqual(numbers(after(moved(PORTAL), steps)));
      }),
      150,
    );
  });

  it('changes no result if it only renames', () => {
    const results = (scenario) => Object.values(solve(written(scenario)).runs[0].quantities);
    const expected = results(PORTAL);
    check(
      fc.property(
        sequences(RENAMES, 5),
        (steps) => expect(results(after(PORTAL, steps))).toEqual(expected) && undefined,
      ),
      8,
    );
  });

  it('changes no static force if it only cuts members', () => {
    const still = applyEdit(PORTAL, (draft) => {
      draft.loads.pop();
      draft.quantities = draft.quantities.filter((name) => !name.endsWith('velocity'));
      draft.analysis = { kind: 'static-path', control: 'load', steps: 1 };
    });
    const forces = (scenario) =>
      Object.values(solve(written(scenario)).quantities).map((path) => path.at(-1));
    const expected = forces(still);
    check(
      fc.property(sequences([CUT], 4), (steps) => expectSeries(forces(after(still, steps)), expected, 1e-9)),
    );
  });
});

it('a route crosses the pieces of a cut member in the order in which it meets them', () => {
  const { loads, model } = applyEdit(PORTAL, (draft) => [2, 1].forEach((i) => cut(draft, i, 0.5)));
  expect(loads.at(-1).along).toEqual(['A-B', 'beam', 'F-C', 'E-C', 'D-E']);
  expect(straightRoute(model, 4)).toEqual([1, 4]);
  expect(routesFrom(model, 'B').get('D')).toEqual([1, 4, 3, 2]);
});

it('an edit that changes nothing makes no new scenario', () => {
  expect(applyEdit(PORTAL, () => {})).toBe(PORTAL);
});

function template(name, typed = {}) {
  const { fields, build } = TEMPLATES.find((each) => each.name === name);
  const built = build({ ...Object.fromEntries(fields.map(({ key, value }) => [key, value])), ...typed });
  return { version: 1, title: name, ...built, methods: [AVERAGE], analysis: { kind: 'response' } };
}

describe('a line load from the page', () => {
  const loaded = applyEdit(template('Portal'), (draft) => {
    loadMembers(draft, [2]);
    setMassOfWeights(draft, 'A1-B1', true);
    updateLoad(draft, 0, (load) => (load.scale = -30));
  });

  it('is a dead load: it keeps the starter pulse, outlasts a record and sets nothing moving', () => {
    expect(loaded.ground).toBeDefined();
    const still = applyEdit(loaded, (draft) => {
      keepDeadLoads(draft);
      Object.assign(draft, { ground: undefined, quantities: ['A1-B1.M@0.5'] });
    });
    const moments = solve(still).runs[0].quantities['A1-B1.M@0.5'];
    expect(moments[0]).toBeGreaterThan((30 * 5 ** 2) / 24);
    expectSeries(
      moments,
      Array.from(moments, () => moments[0]),
      1e-9,
    );
  });

  it('stays at rest under a pull', () => {
    const { initial } = applyEdit(loaded, (draft) => startAtRest(draft, { 'A1.x': 0.01 }));
    expect(initial).toEqual({ static: { displacement: { 'A1.x': 0.01 }, loads: loaded.loads } });
  });

  it('takes its mass along when it changes or goes', () => {
    expect(loaded.model.members[2].massPerLength).toBeCloseTo(30 / 9.80665, 12);
    expect(hasMassOfWeights(loaded, 'A1-B1')).toBe(true);
    const bare = applyEdit(loaded, (draft) => removeLoad(draft, 0));
    expect([bare.model.members[2].massPerLength, bare.initial]).toEqual([undefined, undefined]);
  });

  it('takes the place of the starter pulse once it is sudden', () => {
    const { ground, initial } = applyEdit(loaded, (draft) => setDead(draft, 0, false));
    expect([ground, initial]).toEqual([undefined, undefined]);
  });
});

it('a cantilever that is pulled aside loses its template’s load, and starts in its static shape', () => {
  const pulled = applyEdit(template('Cantilever'), (draft) =>
    setInitial(draft, displacementKind(draft), 'B.y', 0.01),
  );
  expect([pulled.loads, pulled.initial]).toEqual([[], { static: { displacement: { 'B.y': 0.01 } } }]);
  expect(applyEdit(pulled, (draft) => setFollowsStatically(draft, false)).initial).toEqual({
    displacement: { 'B.y': 0.01 },
  });
});

it('a slow force deflects the bridge by PL³/48EI', () => {
  const { u } = solve(template('Bridge', { speed: 1 })).runs[0].dofs['mid.y'];
  expect(-Math.min(...u) / ((200 * 30 ** 3) / (48 * 1.5e7))).toBeCloseTo(1, 1);
});
