import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { between, check } from '../../studies/tests/fixtures/helpers';
import { difference, dot, maxAbs } from '../../math/linalg/vector';
import { createLaw, LAW_KINDS } from '../materials/registry';
import { blankResponse, lawBehaviour } from './behaviour';
import { contactBehaviour } from './contact';
import { corotationalBar, corotationalBeam, STRAINS } from './corotational';

const LAWS = [
  { kind: 'bilinear', yieldForce: 1.3, hardening: 0.1 },
  { kind: 'cubic', coefficient: 7 },
  { kind: 'bouc-wen', yieldForce: 1.3, hardening: 0.1, exponent: 2, beta: 0.7 },
  {
    kind: 'clough',
    yieldForce: 0.6,
    backbone: [
      [2, 1.3],
      [5, 1.1],
    ],
    degradation: 0.3,
  },
  { kind: 'gap', gap: 0.05 },
  { kind: 'tension-only', slack: 0.05 },
  { kind: 'friction', slipForce: 1.3 },
];

it('every law of the registry is tested here', () => {
  expect(LAWS.map(({ kind }) => kind)).toEqual(LAW_KINDS);
});

const CHAIN = [-1, 0.5, 2].map((x) => ({ x, y: -0.1 }));
const contact = (law, touched = 'beam') =>
  contactBehaviour({ x: 0, y: -0.1 }, CHAIN, touched, { friction: 0, penalty: 30, smoothing: 0, ...law });

/** Name, behaviour and number of coordinates. */
const ELEMENTS = [
  ...LAWS.map((law) => [law.kind, lawBehaviour(createLaw(10, law), 2), 2]),
  ...STRAINS.map((strain) => [`${strain} bar`, corotationalBar(2, createLaw(10, LAWS[0]), strain), 4]),
  ['beam', corotationalBeam(2, 50, 3), 6],
  ['frictionless contact', contact({ kind: 'general', smoothing: 0.2 }), 11],
  ['contact with friction', contact({ kind: 'general', friction: 0.6 }), 11],
  ['contact with a bar', contact({ kind: 'general', friction: 0.6 }, 'bar'), 11],
  ['rough contact', contact({ kind: 'rough' }), 11],
  ['welded contact', contact({ kind: 'welded' }), 11],
];

/** The response to the last displacement, after the others have been committed in turn. */
function follow(behaviour, path) {
  let response = blankResponse(0, new Float64Array(behaviour.stateSize));
  for (const q of path) {
    const committed = response.trialState;
    response = blankResponse(q.length, new Float64Array(behaviour.stateSize));
    behaviour.respond(Float64Array.from(q), committed, response);
  }
  return response;
}

/** The responses at the ends of the path's last step, and the mean one over it. */
function overStep(behaviour, path) {
  const [from, to] = path.slice(-2).map((q) => Float64Array.from(q));
  const committed = follow(behaviour, path.slice(0, -1)).trialState;
  const [start, mean] = [0, 1].map(() => blankResponse(to.length, new Float64Array(behaviour.stateSize)));
  const averager = behaviour.averager();
  behaviour.respond(from, committed, start);
  averager.begin(from, start);
  behaviour.respond(to, committed, mean);
  averager.average(to, mean);
  return { start, mean, work: dot(mean.force, difference(to, from)) };
}

/** The offsets keep a sample off the kinks. */
const placesOf = (size) =>
  fc
    .array(between(-0.3, 0.3), { minLength: size, maxLength: size })
    .map((q) => q.map((value, i) => value + Math.sin(i + 1) * 1e-3));

describe.each(ELEMENTS)('%s', (_, behaviour, size) => {
  const places = placesOf(size);

  it('has a tangent that agrees with finite differences', () => {
    let engaged = 0;
    const property = fc.property(places, places, (before, now) => {
      const q = now.map((value, i) => value + 1e-4 * (i + 1) ** 2);
      const at = (j, h) => follow(behaviour, [q.map(() => 0), before, q.map((x, i) => x + h * +(i === j))]);
      const { tangent } = at(0, 0);
      engaged += +(maxAbs(tangent) > 0);
      for (let j = 0; j < size; j++) {
        const [up, down] = [at(j, 1e-7).force, at(j, -1e-7).force];
        for (let i = 0; i < size; i++) expect(tangent[i * size + j]).toBeCloseTo((up[i] - down[i]) / 2e-7, 3);
      }
    });
    check(property, 40);
    expect(engaged).toBeGreaterThan(5);
  });
});

describe.each(ELEMENTS.filter(([name, , size]) => size < 8 || name === 'frictionless contact'))(
  '%s',
  (_, behaviour, size) => {
    const places = placesOf(size);

    it('has a mean force whose work it stores or dissipates', () => {
      const property = fc.property(
        places,
        places,
        places,
        fc.integer({ min: 0, max: 12 }),
        (first, from, way, digits) => {
          const to = from.map((value, i) => value + way[i] / 10 ** digits);
          const { start, mean, work } = overStep(behaviour, [first, from, to]);
          expect(mean.stored + mean.dissipated - start.stored).toBeCloseTo(work, 12);
        },
      );
      check(property, 200);
    });
  },
);

describe.each(ELEMENTS.filter(([, , size]) => size < 8))('%s', (_, behaviour, size) => {
  it('has a tangent of its mean force which agrees with finite differences', () => {
    const property = fc.property(placesOf(size), placesOf(size), (from, now) => {
      const q = now.map((value, i) => value + 1e-2 * (i + 1) ** 2);
      const at = (j, h) => overStep(behaviour, [from, q.map((x, i) => x + h * +(i === j))]).mean;
      const { tangent } = at(0, 0);
      for (let j = 0; j < size; j++) {
        const [up, down] = [at(j, 1e-6).force, at(j, -1e-6).force];
        for (let i = 0; i < size; i++) expect(tangent[i * size + j]).toBeCloseTo((up[i] - down[i]) / 2e-6, 4);
      }
    });
    check(property, 40);
  });

  it('stores or dissipates the work that is done on it', () => {
    let response = follow(behaviour, [new Array(size).fill(0)]);
    let [last, work, lost, most] = [new Float64Array(size), 0, 0, 0];
    for (let k = 1; k <= 4000; k++) {
      const q = last.map((_, i) => 0.4 * Math.sin(((i + 1) * k) / 450));
      const next = blankResponse(size, new Float64Array(behaviour.stateSize));
      behaviour.respond(q, response.trialState, next);
      q.forEach((x, i) => (work += ((x - last[i]) * (next.force[i] + response.force[i])) / 2));
      [last, response, lost, most] = [q, next, lost + next.dissipated, Math.max(most, next.stored)];
    }
    // A law that ends slack holds nothing, and its error is set against the most that it held.
    expect((response.stored + lost - work) / (response.stored + lost || most)).toBeCloseTo(0, 3);
  });
});

it('a rigid rotation, through several turns, makes no force in a bar or a beam', () => {
  check(
    fc.property(between(-20, 20), between(-3, 3), (angle, shift) => {
      const [s, w] = [shift + 2 * (Math.cos(angle) - 1), 2 * Math.sin(angle) - shift];
      const beam = follow(corotationalBeam(2, 50, 3), [[shift, s, -shift, angle, w, angle]]);
      expect(maxAbs(beam.force)).toBeLessThan(1e-12);
      for (const strain of STRAINS) {
        const bar = follow(corotationalBar(2, createLaw(10), strain), [[shift, s, -shift, w]]);
        expect(maxAbs(bar.force)).toBeLessThan(1e-12);
      }
    }),
  );
});

it('a bar of twice its length pulls with EA times 1, 3 and (ln 2)/2, by its strain', () => {
  const forces = STRAINS.map(
    (strain) => follow(corotationalBar(2, createLaw(5), strain), [[0, 2, 0, 0]]).resultant,
  );
  [10, 30, 5 * Math.LN2].forEach((expected, i) => expect(forces[i]).toBeCloseTo(expected, 12));
});

it('a Bouc–Wen spring with n = 2 loads along tanh, and unloads elastically for β = 1/2', () => {
  const spring = lawBehaviour(createLaw(10, { kind: 'bouc-wen', yieldForce: 2 }));
  expect(follow(spring, [[0, 0.3]]).resultant).toBeCloseTo(2 * Math.tanh(1.5), 7);
  const unloaded = follow(spring, [
    [0, 0.3],
    [0, 0.2],
  ]);
  expect(unloaded.resultant).toBeCloseTo(2 * Math.tanh(1.5) - 1, 7);
});

it('a weld pulls, rough contact lets go, and a node past the end of a member touches nothing', () => {
  const node = (x, y) => [x, y, ...new Array(9).fill(0)];
  const pulled = (kind) => follow(contact({ kind }), [node(0, -0.1), node(0, 0.1), node(0.2, 0.1)]).force;
  expect([...pulled('welded').subarray(0, 2)].map((x) => +x.toFixed(9))).toEqual([6, 3]);
  expect(maxAbs(pulled('rough'))).toBe(0);
  expect(maxAbs(follow(contact({ kind: 'general' }), [node(2.5, -0.1)]).force)).toBe(0);
});
