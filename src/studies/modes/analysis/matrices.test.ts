import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../../../catalogue/examples';
import { shearBuilding, TWO_MASSES } from '../../../scenario/examples/models';
import { A, cantilever, E, FIXED, I, steel } from '../../tests/fixtures/frames';
import { expectSeries, solve } from '../../tests/fixtures/helpers';
import { matricesTable } from './tables';

const matrices = (model, settings = {}, rest = {}) =>
  solve({ model, analysis: { kind: 'matrices', ...settings }, ...rest });
const expectMatrix = (actual, scale, rows, tolerance = 1e-10) =>
  expectSeries(
    actual.flat(),
    rows.flat().map((entry) => scale * entry),
    tolerance,
  );

/** With lengths in units of 1/unit metres. */
const tower = (unit = 1, mass = 500) => ({
  kind: 'frame',
  nodes: [
    { id: 'A', x: 0, y: 0, fix: FIXED },
    { id: 'B', x: 0, y: 3 * unit, mass: mass / unit },
    { id: 'C', x: 0, y: 6 * unit, mass: mass / unit },
  ],
  sections: [{ id: 's', E: E / unit ** 2, A: A * unit ** 2, I: I * unit ** 4, density: 0 }],
  members: ['AB', 'BC'].map(([from, to]) => ({ from, to, section: 's', divisions: 4 })),
});

const RIGID_PORTAL = {
  kind: 'frame',
  nodes: [
    { id: 'A', x: 0, y: 0, fix: FIXED },
    { id: 'B', x: 0, y: 3, mass: 5 },
    { id: 'C', x: 4, y: 3, mass: 7 },
    { id: 'D', x: 4, y: 0, fix: FIXED },
  ],
  sections: [steel()],
  members: ['AB', 'BC', 'DC'].map(([from, to]) => ({
    from,
    to,
    section: 's',
    divisions: 4,
    rigid: from === 'B' ? 'full' : 'axial',
  })),
};

describe('condensation', () => {
  it.each([1, 1000])(
    'gives a tower’s textbook matrices and periods, with %d lengths to the metre',
    (unit) => {
      const { dofs, stiffness, flexibility, mass, modes } = matrices(tower(unit), { keep: 'x' }).condensed;
      expect(dofs).toEqual(['B.x', 'C.x']);
      const f = (27 * unit) / (6 * E * I);
      expectMatrix(flexibility, f, [
        [2, 5],
        [5, 16],
      ]);
      expectMatrix(stiffness, 1 / (7 * f), [
        [16, -5],
        [-5, 2],
      ]);
      expectMatrix(mass, 500 / unit, [
        [1, 0],
        [0, 1],
      ]);
      const periods = [1, -1].map(
        (sign) => 2 * Math.PI * Math.sqrt((500 / unit) * f * (9 + sign * Math.sqrt(74))),
      );
      expectSeries(
        modes.map(({ period }) => period),
        periods,
        1e-10,
      );
    },
  );

  it('keeps the DOFs with mass by default, with exact zeros between sway and stretch', () => {
    const { dofs, stiffness, isExact, modes } = matrices(tower()).condensed;
    expect([dofs, stiffness[0][1], isExact]).toEqual([['B.x', 'B.y', 'C.x', 'C.y'], 0, true]);
    for (const { period, wholePeriod } of modes) expect(period / wholePeriod).toBeCloseTo(1, 9);
  });

  it('gives a portal with rigid members one DOF, of stiffness 24EI/h³', () => {
    const { condensed } = matrices(RIGID_PORTAL);
    expect(condensed.dofs).toEqual(['B.x']);
    expectMatrix(condensed.stiffness, (24 * E * I) / 27, [[1]]);
    expect(matrices(RIGID_PORTAL, { matrix: 'M', element: 14 }).element).toMatchObject({
      name: 'Mass at C.x',
      assembled: { dofs: ['B.x'], rows: [[7]] },
    });
  });

  it('keeps the nodes of a model without mass', () => {
    const { dofs, modes } = matrices(tower(1, 0)).condensed;
    expect([dofs.length, modes]).toEqual([6, []]);
  });

  it('gives a cantilever’s tip 3EI/L³ and 33/140 of its mass', () => {
    const model = cantilever({ x: 2, y: 0 }, { density: 7850, member: { divisions: 5 } });
    const { stiffness, mass, isExact } = matrices(model, { keep: ['B.y'] }).condensed;
    expectMatrix(stiffness, (3 * E * I) / 8, [[1]]);
    expectMatrix(mass, 7850 * A * 2, [[33 / 140]]);
    expect(isExact).toBe(false);
  });

  it('gives a free body a stiffness of 0 and no flexibility', () => {
    const model = { ...TWO_MASSES, links: [{ from: 'm1', to: 'm2', stiffness: 0.7 }] };
    const { condensed, warnings } = matrices(model, { keep: ['m1'] });
    expect(condensed).toMatchObject({ stiffness: [[0]], flexibility: null, modes: [{ period: null }] });
    expect(warnings.join()).toMatch(/mechanism.*no flexibility/);
  });

  it('keeps a few DOFs of a large model, and lists its K by entries', () => {
    const model = shearBuilding(6000, 1, 10);
    const { condensed, warnings } = matrices(model);
    expect(warnings.join()).toMatch(/6,000 DOFs, and the limit is 200/);
    expect(condensed.flexibility.at(-1).at(-1)).toBeCloseTo(600, 6);
    const { header, rows } = matricesTable(matrices(model, { matrix: 'K' }));
    expect([header, rows[1], rows.length]).toEqual([
      ['row', 'column', 'K'],
      ['floor1', 'floor2', -10],
      17_998,
    ]);
  });

  it('names a DOF that does not exist', () => {
    expect(() => matrices(tower(), { keep: ['A.x'] })).toThrow(/analysis.keep\[0\]: There is no DOF/);
    expect(() => matrices(TWO_MASSES, { keep: 'y' })).toThrow(/Nothing in the model moves along y/);
  });
});

describe('assembly', () => {
  it('gives Bathe’s K, and a C with the Rayleigh terms', () => {
    expect(matricesTable(matrices(TWO_MASSES, { matrix: 'K' }))).toEqual({
      header: ['matrix', 'DOF', 'm1', 'm2'],
      rows: [
        ['K', 'm1', 6, -2],
        ['K', 'm2', -2, 4],
      ],
    });
    const damping = { kind: 'rayleigh', mass: 1, stiffness: 0.5 };
    expect(matrices(TWO_MASSES, { matrix: 'C' }, { damping }).assembled.rows).toEqual([
      [5, -1],
      [-1, 3],
    ]);
  });

  it('gives a leaning beam the textbook’s matrices in both axes', () => {
    const { local, global, held, degrees } = matrices(cantilever({ x: 3, y: 4 }), { matrix: 'K' }).element;
    const [a, b, c, s] = [(E * A) / 5, (E * I) / 125, 0.6, 0.8];
    expectMatrix(local.rows.slice(0, 3), 1, [
      [a, 0, 0, -a, 0, 0],
      [0, 12 * b, 30 * b, 0, -12 * b, 30 * b],
      [0, 30 * b, 100 * b, 0, -30 * b, 50 * b],
    ]);
    const [xx, xy, xz] = [a * c * c + 12 * b * s * s, (a - 12 * b) * c * s, -30 * b * s];
    expectMatrix([global.rows[0]], 1, [[xx, xy, xz, -xx, -xy, xz]]);
    expect(held).toEqual(['A.x', 'A.y', 'A.rz']);
    expect(degrees).toBeCloseTo(53.1301, 4);
  });

  const MIXED = {
    kind: 'frame',
    nodes: [
      { id: 'A', x: 0, y: 0, fix: FIXED },
      { id: 'B', x: 1, y: 3, mass: 40 },
      { id: 'C', x: 5, y: 4 },
      { id: 'D', x: 6, y: 0, fix: ['x', 'y'] },
    ],
    sections: [steel(7850)],
    members: [
      {
        from: 'A',
        to: 'B',
        section: 's',
        divisions: 2,
        plasticHinges: { at: ['from'], law: { kind: 'bilinear', yieldForce: 1e5, hardening: 0.1 } },
      },
      { from: 'B', to: 'C', section: 's', hinges: ['from'] },
      { from: 'D', to: 'C', section: 's', type: 'truss', divisions: 2 },
      { from: 'D', to: 'B', section: 's', type: 'truss' },
    ],
    links: [
      { from: 'A', to: 'C', stiffness: 1e7, damping: 50 },
      { from: 'ground', to: 'C', direction: 'x', stiffness: 2e7 },
    ],
  };

  it.each(['K', 'M', 'C'])('adds all the elements up to %s', (matrix) => {
    const rest = { damping: { kind: 'rayleigh', mass: 0.3, stiffness: 1e-4 } };
    const { dofs, assembled, elementCount } = matrices(MIXED, { matrix }, rest);
    const sum = dofs.map(() => dofs.map(() => 0));
    for (let element = 1; element <= elementCount; element++) {
      const { dofs: own, rows } = matrices(MIXED, { matrix, element }, rest).element.assembled;
      own.forEach((p, i) => own.forEach((q, j) => (sum[dofs.indexOf(p)][dofs.indexOf(q)] += rows[i][j])));
    }
    expectMatrix(sum, 1, assembled.rows, 1e-13);
  });

  it('names a hinge’s own rotation, and gives a bar EA/L times the products of its cosines', () => {
    expect(matrices(MIXED, { matrix: 'K', element: 4 }).element.global.dofs[2]).toBe('B-C:0.rz');
    const { name, global } = matrices(MIXED, { matrix: 'K', element: 8 }).element;
    expect([name, global.dofs]).toEqual(['D-B', ['D.x', 'D.y', 'B.x', 'B.y']]);
    expectMatrix([global.rows[0]], (E * A) / 34 ** 1.5, [[25, -15, -25, 15]]);
  });

  it('shows every example’s matrices in finite numbers', () => {
    for (const { scenario } of EXAMPLES)
      for (const matrix of ['condensed', 'C']) {
        const { rows } = matricesTable(solve({ ...scenario, analysis: { kind: 'matrices', matrix } }));
        expect(rows.flat().every((cell) => typeof cell === 'string' || Number.isFinite(cell))).toBe(true);
      }
  });
});
