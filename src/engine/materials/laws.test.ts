import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { AVERAGE, between, check, oneMass, solve } from '../../studies/tests/fixtures/helpers';
import { lawSchema } from '../../scenario/schema/law-schema';
import { startingLaw } from '../../scenario/edits/laws';
import { createLaw, LAW_KINDS } from './registry';

/** The response at each stretch of a path, with the energy dissipated so far. */
function follow(spec, path, k = 1) {
  const { stateSize, trial } = createLaw(k, spec);
  let [trialState, dissipated] = [new Float64Array(stateSize), 0];
  return path.map((stretch) => {
    const response = { trialState: trialState.slice(), resultant: 0, stored: 0, dissipated: 0 };
    const slope = trial(stretch, trialState, response);
    [trialState, dissipated] = [response.trialState, dissipated + response.dissipated];
    return { force: response.resultant, stored: response.stored, slope, dissipated };
  });
}

function expectForces(spec, ...points) {
  const found = follow(
    spec,
    points.map(([stretch]) => stretch),
  );
  points.forEach(([, force], i) => expect(found[i].force).toBeCloseTo(force, 12));
}

it.each(LAW_KINDS)('a new %s law in the page is one that the format commits', (kind) => {
  const law = startingLaw(kind, 300, 0.0123);
  expect(lawSchema.parse(law)).toEqual(law);
});

describe('Clough’s law', () => {
  const PLASTIC = { kind: 'clough', yieldForce: 1 };
  const TRILINEAR = {
    ...PLASTIC,
    backbone: [
      [3, 1.4],
      [7, 1],
    ],
    degradation: 0.4,
  };

  it('follows its backbone, and is level past it', () => {
    expectForces(TRILINEAR, [0.5, 0.5], [2, 1.2], [5, 1.2], [20, 1]);
    expectForces(TRILINEAR, [-5, -1.2]);
  });

  it('unloads elastically, and reloads towards the yield point or the furthest point of the other side', () => {
    expectForces(PLASTIC, [4, 1], [3.5, 0.5], [1, -0.5], [-1, -1], [-2, -1], [-1, 0], [1.5, 0.5], [4, 1]);
  });

  it('returns along the unloading line after a partial unloading', () => {
    expectForces(PLASTIC, [4, 1], [1, -0.5], [1.25, -0.25], [1.1, -0.4], [0, -0.75]);
  });

  it('unloads with the slope k / ductility^α', () => {
    expectForces({ ...PLASTIC, degradation: 0.5 }, [4, 1], [3, 0.5], [2, 0]);
  });

  // The equivalent damping ratio of a steady cycle is (1 − μ^(α − 1))/π.
  it.each([0, 0.5])('dissipates the known energy in a steady cycle for α = %f', (degradation) => {
    const mu = 4;
    const [, , before, , after] = follow({ ...PLASTIC, degradation }, [mu, -mu, mu, -mu, mu]);
    expect((after.dissipated - before.dissipated) / (2 * Math.PI * mu)).toBeCloseTo(
      (1 - mu ** (degradation - 1)) / Math.PI,
      12,
    );
  });

  it('answers one long increment as it does many short ones, and never gives out energy', () => {
    const property = fc.property(fc.array(between(-9, 9), { minLength: 1, maxLength: 12 }), (path) => {
      const fine = path.flatMap((to, i) =>
        Array.from({ length: 7 }, (_, j) => to + (((path[i - 1] ?? 0) - to) * (6 - j)) / 7),
      );
      const [long, short] = [path, fine].map((each) => follow(TRILINEAR, each));
      expect(short.at(-1).force).toBeCloseTo(long.at(-1).force, 10);
      expect(short.at(-1).dissipated).toBeCloseTo(long.at(-1).dissipated, 10);
      short.forEach(({ dissipated }, i) =>
        expect(dissipated - (short[i - 1]?.dissipated ?? 0)).toBeGreaterThan(-1e-12),
      );
    });
    check(property, 200);
  });

  it.each([
    [[[0.02, 1200]], /backbone: The stretch of point 1 must be above 1/],
    [[[2, 1200]], /backbone: Point 1 makes the backbone steeper/],
  ])('refuses the backbone %j, which is not in multiples of yield', (backbone, message) => {
    const model = oneMass(1, 1);
    model.links[0].law = { ...PLASTIC, backbone };
    expect(() => solve({ model, analysis: { kind: 'modes' } })).toThrow(message);
  });
});

it('a mass on a spring and a tension-only link spends half a period at each frequency', () => {
  const model = oneMass(1, 100);
  model.links.push({ from: 'ground', to: 'm', stiffness: 300, law: { kind: 'tension-only' } });
  const period = Math.PI / 10 + Math.PI / 20;
  const [{ dofs }] = solve({
    model,
    initial: { displacement: { m: 0.1 } },
    time: { step: period / 1000, duration: period },
    methods: [AVERAGE],
  }).runs;
  expect(Math.min(...dofs.m.u)).toBeCloseTo(-0.2, 4);
  expect(dofs.m.u.at(-1)).toBeCloseTo(0.1, 4);
  expect(solve({ model, analysis: { kind: 'modes' } }).warnings[1]).toMatch(/tension-only part/);
});
