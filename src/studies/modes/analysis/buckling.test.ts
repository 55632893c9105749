import { describe, expect, it } from 'vitest';
import { regularFrame } from '../../../scenario/examples/models';
import { A, cantilever, E, FIXED, I, steel } from '../../tests/fixtures/frames';
import { oneMass, solve } from '../../tests/fixtures/helpers';

const L = 5;
const EULER = (Math.PI ** 2 * E * I) / L ** 2;
const PIN = ['x', 'y'];
const down = (at = 'B.y', scale = -1) => [{ at, scale }];
const buckle = (model, loads = down(), count = 1, rest = {}) =>
  solve({ model, loads, analysis: { kind: 'buckling', count }, ...rest });
const factors = (...given) => buckle(...given).modes.map(({ loadFactor }) => loadFactor);
const frame = (nodes, members, links) => ({
  kind: 'frame',
  sections: [steel()],
  nodes: Object.entries(nodes).map(([id, [x, y, fix]]) => ({ id, x, y, fix })),
  members: members.map(([from, to, rest]) => ({ from, to, section: 's', divisions: 20, ...rest })),
  links,
});
const column = (foot, head, member) => frame({ A: [0, 0, foot], B: [0, L, head] }, [['A', 'B', member]]);
const BAR = { type: 'truss', divisions: 1 };

describe('a massless column', () => {
  it.each([
    ['clamped and free', FIXED, [], 1 / 4],
    ['pinned', PIN, ['x'], 1],
    ['clamped and pinned', FIXED, ['x'], (4.493409458 / Math.PI) ** 2],
    ['clamped', FIXED, ['x', 'rz'], 4],
  ])('%s buckles at Euler’s load', (_, foot, head, ratio) => {
    const { modes, members, warnings } = buckle(column(foot, head));
    expect(modes[0].loadFactor / (ratio * EULER)).toBeCloseTo(1, 4);
    expect(members[0].effectiveLengthFactor).toBeCloseTo(ratio ** -0.5, 4);
    expect(warnings).toEqual([]);
  });

  it('has the higher loads 9 and 25 times the first, and the shape 1 − cos', () => {
    const { modes } = buckle(column(FIXED, [], { divisions: 40 }), down(), 3, { watch: ['B.x', 'A-B:20.x'] });
    [1, 9, 25].forEach((n, i) => expect(modes[i].loadFactor / ((n * EULER) / 4)).toBeCloseTo(1, 5));
    expect(modes[0].shape['B.x']).toBe(1);
    expect(modes[0].shape['A-B:20.x']).toBeCloseTo(1 - Math.SQRT1_2, 7);
  });

  it('as one element gives the textbook’s 12 EI/L², and says that it is too coarse', () => {
    const { modes, warnings } = buckle(column(PIN, ['x'], { divisions: 1 }), down(), 3);
    expect(modes.map(({ loadFactor }) => +((loadFactor * L ** 2) / (E * I)).toFixed(9))).toEqual([12, 60]);
    expect(warnings.join(' ')).toMatch(/only 2 buckling modes.*A-B are too long for mode 1 .*5 divisions/);
  });

  it('buckles alike at any angle, in any units and under a load of any size', () => {
    const [reference] = factors(column(FIXED, []));
    const leaning = cantilever({ x: 3, y: 4 }, { member: { divisions: 20 } });
    expect(factors(leaning, [...down('B.x', -0.6), ...down('B.y', -0.8)])[0] / reference).toBeCloseTo(1, 8);
    const small = cantilever({ x: 0, y: 1000 * L }, { member: { divisions: 20 } });
    small.sections = [{ id: 's', E: E / 1e6, A: A * 1e6, I: I * 1e12, density: 0 }];
    expect(factors(small, down(), 1, { units: 'N-mm' })[0] / reference).toBeCloseTo(1, 8);
    for (const size of [1e-12, 1e15])
      expect((size * factors(column(FIXED, []), down('B.y', -size))[0]) / reference).toBeCloseTo(1, 8);
  });
});

describe('frames', () => {
  it('a pinned portal sways at the root of kL tan kL = 6', () => {
    const model = frame(
      { A: [0, 0, PIN], B: [0, L], C: [L, L], D: [L, 0, PIN] },
      ['AB', 'BC', 'DC'].map((ends) => [...ends]),
    );
    model.sections[0].A = 100;
    const [factor] = factors(model, [...down(), ...down('C.y')]);
    const kL = L * Math.sqrt(factor / (E * I));
    expect(kL * Math.tan(kL)).toBeCloseTo(6, 4);
  });

  it('two like columns give their load twice, and one in far greater tension adds none', () => {
    const nodes = { A: [0, 0, FIXED], B: [0, L], C: [1, 0, FIXED], D: [1, L], E: [2, 0, FIXED], F: [2, L] };
    const model = frame(
      nodes,
      ['AB', 'CD', 'EF'].map((ends) => [...ends]),
    );
    const found = factors(model, [...down(), ...down('D.y'), ...down('F.y', 1000)], 3);
    [1, 1, 9].forEach((n, i) => expect(found[i] / ((n * EULER) / 4)).toBeCloseTo(1, 4));
  });

  it.each([
    ['bar', [['A', 'B', BAR]], []],
    ['divided bar', [['A', 'B', { ...BAR, divisions: 3 }]], []],
    ['axial link', [], [{ from: 'A', to: 'B', stiffness: 1e9 }]],
  ])('a %s on a lateral spring falls over at kL', (_, members, links) => {
    const spring = { from: 'ground', to: 'B', direction: 'x', stiffness: 300 };
    expect(factors(frame({ A: [0, 0, PIN], B: [0, L] }, members, [...links, spring]), down(), 2)).toEqual([
      expect.closeTo(300 * L, 8),
    ]);
  });

  it('a bar that would buckle between its pins is named', () => {
    const { warnings } = buckle(column(PIN, ['x'], BAR));
    expect(warnings.join(' ')).toMatch(/no buckling mode.*A-B is a truss bar.*7\.896e6/);
  });

  it('a frame of 10,000 DOFs with stiff beams sways at the Euler load of a storey', () => {
    const sizes = { bays: 9, storeys: 12, span: 6, height: L, mass: 0, divisions: 16 };
    const model = regularFrame({ ...steel(), A: 1e3 }, sizes);
    model.sections.push({ ...steel(), id: 'beam', I: 1e5 * I });
    for (const member of model.members) if (member.from[0] !== member.to[0]) member.section = 'beam';
    const loads = model.nodes.filter(({ y }) => y > 0).flatMap(({ id }) => down(`${id}.y`));
    const found = factors(model, loads, 3);
    [12, 11, 10].forEach((floors, i) => expect((floors * found[i]) / EULER).toBeCloseTo(1, 3));
  });
});

describe('rigid members, shear and loads on members', () => {
  it.each([undefined, 'axial'])(
    'a column under its own weight buckles at Greenhill’s 7.837 EI/L³, with rigid: %s',
    (rigid) => {
      const loads = [{ on: 'A-B', kind: 'distributed', direction: 'y', scale: -1 }];
      const { modes, members } = buckle(column(FIXED, [], { rigid }), loads);
      expect((modes[0].loadFactor * L ** 3) / (E * I)).toBeCloseTo(7.83735, 4);
      expect(members[0].axialForce).toBeCloseTo(-L, 9);
    },
  );

  it('a point load on a member compresses only what is below it', () => {
    const loads = [{ on: 'A-B', kind: 'point', position: 0.5, direction: 'y', scale: -1 }];
    expect(factors(column(FIXED, []), loads)[0] / EULER).toBeCloseTo(1, 4);
  });

  it('a heated column between pins buckles at the strain π²I/AL²', () => {
    const [factor] = factors(column(PIN, PIN), [{ on: 'A-B', kind: 'strain', scale: 1 }]);
    expect((factor * E * A) / EULER).toBeCloseTo(1, 5);
  });

  it('a portal with a rigid beam on columns that do not stretch sways at π²EI/L²', () => {
    const members = [
      ['A', 'B', { rigid: 'axial' }],
      ['B', 'C', { rigid: 'full' }],
      ['D', 'C', { rigid: 'axial' }],
    ];
    const model = frame({ A: [0, 0, FIXED], B: [0, L], C: [4, L], D: [4, 0, FIXED] }, members);
    expect(factors(model, [...down(), ...down('C.y')])[0] / EULER).toBeCloseTo(1, 5);
  });

  it('a rigid column on a rotational spring falls over at k/L', () => {
    const spring = { from: 'ground', to: 'A', direction: 'rz', stiffness: 300 };
    const { modes, warnings } = buckle({ ...column(PIN, [], { rigid: 'full' }), links: [spring] });
    expect([modes[0].loadFactor, warnings]).toEqual([expect.closeTo(300 / L, 9), []]);
  });

  it('a column that deforms in shear buckles at Engesser’s load', () => {
    const model = column(PIN, ['x'], { divisions: 100 });
    Object.assign(model.sections[0], { G: 2 * EULER, shearArea: 1 });
    expect(factors(model)[0] / EULER).toBeCloseTo(2 / 3, 4);
  });
});

describe('what does not buckle is explained', () => {
  it.each([
    ['tension', column(FIXED, []), down('B.y', 1), /no member in compression/],
    [
      'bending',
      cantilever({ x: 3, y: 4 }, { member: { divisions: 50 } }),
      [...down('B.x', 4), ...down('B.y', -3)],
      /no member an axial force/,
    ],
    ['one clamped element', column(FIXED, ['x', 'rz'], { divisions: 1 }), down(), /Give A-B more divisions/],
  ])('%s', (_, model, loads, message) => {
    const { modes, warnings } = buckle(model, loads);
    expect(modes).toEqual([]);
    expect(warnings.join(' ')).toMatch(message);
  });

  it.each([
    [column(PIN, []), down(), /model: The model is a mechanism/],
    [column(FIXED, []), [], /loads: Buckling needs a load/],
    [oneMass(1, 1), down('m'), /model.kind: Buckling needs a frame/],
  ])('a fault is named', (model, loads, message) => {
    expect(() => buckle(model, loads)).toThrow(message);
  });
});
