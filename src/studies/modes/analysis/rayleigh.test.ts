import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { shearBuilding } from '../../../scenario/examples/models';
import { A, cantilever, E, FIVE_STOREYS, FIXED, I, steel } from '../../tests/fixtures/frames';
import { between, check, expectSeries, networks, solve } from '../../tests/fixtures/helpers';

const rayleigh = (model, shape, iterations = 0, rest = {}) =>
  solve({ model, analysis: { kind: 'rayleigh', shape, iterations }, ...rest });
const values = (given) => ({ kind: 'values', values: given });
const formula = (x, y) => ({ kind: 'formula', x, y });

const THREE = shearBuilding(3, 1, 1);
const LINE = values({ floor1: 1, floor2: 2, floor3: 3 });
const MAST = cantilever({ x: 0, y: 4 }, { density: 7850, member: { divisions: 16 } });
const UNIT = Math.sqrt((E * I) / (7850 * A * 4 ** 4));

describe('Rayleigh’s quotient', () => {
  it('of five storeys is 1/11 k/m for a line, and 55/671 k/m under the weights', () => {
    const unit = 31.54 / (100 / 386);
    const line = values({ m1: 1, m2: 2, m3: 3, m4: 4, m5: 5 });
    expect(rayleigh(FIVE_STOREYS, line).iterates[0].omega ** 2 / unit).toBeCloseTo(1 / 11, 12);
    // The storeys drift by 5, 4, 3, 2 and 1.
    expect(rayleigh(FIVE_STOREYS).iterates[0].omega ** 2 / unit).toBeCloseTo(55 / 671, 12);
  });

  it.each([
    [formula('y^2'), Math.sqrt(20)],
    [formula('1 - cos(pi*y/8)'), Math.sqrt(Math.PI ** 4 / 32 / (3 / 2 - 4 / Math.PI))],
    [values({ 'B.x': 1 }), Math.sqrt(140 / 11)],
    [{ kind: 'weights' }, Math.sqrt(162 / 13)],
  ])('of a cantilever in the shape %j is that of the integrals', (shape, expected) => {
    const { iterates, warnings } = rayleigh(MAST, shape);
    expect(iterates[0].omega / UNIT).toBeCloseTo(expected, 4);
    expect(warnings).toEqual([]);
  });

  it('of a simple beam in millimetres is exact for a sine, in a parameter', () => {
    const model = {
      kind: 'frame',
      nodes: [
        { id: 'A', x: 0, y: 0, fix: ['x', 'y'] },
        { id: 'B', x: 4000, y: 0, fix: ['y'] },
      ],
      sections: [{ id: 's', E: E / 1e6, A: A * 1e6, I: I * 1e12, density: 7850e-12 }],
      members: [{ from: 'A', to: 'B', section: 's', divisions: 20 }],
    };
    const rest = { units: 'N-mm', parameters: [{ id: 'L', value: 4000 }] };
    const { iterates, warnings } = rayleigh(model, formula(undefined, 'sin(pi*x/L)'), 0, rest);
    expect(iterates[0].omega / UNIT).toBeCloseTo(Math.PI ** 2, 4);
    expect(warnings).toEqual([]);
  });

  it('lets massless DOFs follow, and offers one handle for a portal’s sway', () => {
    const tip = rayleigh(
      cantilever({ x: 0, y: 2, mass: 10 }, { member: { divisions: 4 } }),
      values({ 'B.x': 2 }),
    );
    expect(tip.iterates[0].omega ** 2 / ((3 * E * I) / 80)).toBeCloseTo(1, 10);
    const portal = {
      kind: 'frame',
      nodes: [
        { id: 'A', x: 0, y: 0, fix: FIXED },
        { id: 'B', x: 0, y: 3, mass: 1 },
        { id: 'C', x: 4, y: 3, mass: 1 },
        { id: 'D', x: 4, y: 0, fix: FIXED },
      ],
      sections: [steel()],
      members: ['AB', 'BC', 'DC'].map(([from, to]) => ({ from, to, section: 's', divisions: 4 })),
    };
    expect(Object.keys(rayleigh(portal).exact.shape)).toEqual(['B.x']);
  });

  it('is never below ω₁, and falls with every step', () => {
    check(
      fc.property(networks, between(0.1, 2), between(-2, 2), (model, m0, m1) => {
        const { iterates, exact } = rayleigh(model, values({ m0, m1 }), 6);
        const omegas = [...iterates.map(({ omega }) => omega), exact.omega];
        omegas.slice(1).forEach((omega, i) => expect(omega).toBeLessThan(omegas[i] * (1 + 1e-12)));
      }),
    );
  });
});

describe('inverse iteration', () => {
  it('follows the hand calculation with the flexibility min(i, j)', () => {
    const { iterates } = rayleigh(THREE, LINE, 2);
    expect(iterates[0]).toMatchObject({ generalizedStiffness: 3, generalizedMass: 14, ratio: null });
    expectSeries(Object.values(iterates[1].shape), [6 / 14, 11 / 14, 1], 1e-14);
    expectSeries(Object.values(iterates[2].shape), [31 / 70, 56 / 70, 1], 1e-14);
    expectSeries(
      [iterates[1].ratio, iterates[2].ratio, iterates[1].omega ** 2],
      [3 / 14, 1 / 5, 70 / 353],
      1e-14,
    );
  });

  it('converges to 2 sin(π/14), at the rate of the second mode', () => {
    const { iterates, exact, convergence } = rayleigh(THREE, LINE, 20);
    const [first, second] = [1, 3].map((n) => 2 * Math.sin((n * Math.PI) / 14));
    expectSeries([iterates[20].omega, exact.omega], [first, first], 1e-14);
    expect(convergence).toEqual({ mode: 2, factor: expect.closeTo((first / second) ** 2, 12) });
    expect(iterates[9].shapeError / iterates[8].shapeError).toBeCloseTo(convergence.factor, 4);
  });

  it('says when the shape is orthogonal to the first mode', () => {
    const { iterates, warnings } = rayleigh(
      THREE,
      values(Object.fromEntries([1, 2, 3].map((i) => [`floor${i}`, Math.sin((3 * i * Math.PI) / 7)]))),
      3,
    );
    expect(iterates[3].omega).toBeCloseTo(2 * Math.sin((3 * Math.PI) / 14), 10);
    expect(warnings.join()).toMatch(/orthogonal to mode 1.*tends to mode 2/);
  });

  it('works on a large model', () => {
    const { iterates, exact } = rayleigh(shearBuilding(5000, 1, 1), undefined, 8);
    expect(iterates[8].omega / (2 * Math.sin(Math.PI / 20_002))).toBeCloseTo(1, 8);
    expect(Object.keys(exact.shape).length).toBeLessThanOrEqual(30);
  });
});

describe('a bad shape', () => {
  it.each([
    [THREE, values({ floor1: 0 }), /analysis.shape: This shape moves no mass/],
    [THREE, values({ roof: 1 }), /values.roof: There is no DOF/],
    [THREE, formula('y'), /Only a frame has an x and a y/],
    [THREE, { kind: 'weights', direction: 'y' }, /No mass moves along y/],
    [MAST, formula('y^2/H'), /analysis.shape.x: The name "H", at position 5/],
    [MAST, formula('1/y'), /no finite value at x = 0, y = 0/],
    [MAST, formula(), /moves no mass/],
    [{ ...THREE, links: THREE.links.slice(1) }, LINE, /mechanism/],
  ])('is named', (model, shape, message) => {
    expect(() => rayleigh(model, shape)).toThrow(message);
  });

  it.each([
    ['y', /turns the frame at x = 0, y = 0/],
    ['1 + y^2', /moves the frame at x = 0, y = 0/],
  ])('that breaks a support, as %s does, gets a warning', (text, message) => {
    expect(rayleigh(MAST, formula(text)).warnings.join()).toMatch(message);
  });
});
