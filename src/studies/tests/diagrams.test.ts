import { describe, expect, it } from 'vitest';
import { analyse } from '../../catalogue/analyse';
import { restoreScenario } from '../../catalogue/restore';
import { curvesAt, curvesOf, landmarksOf } from '../../engine/structure/diagram';
import { beam, CLAMP, EI, frame, PIN, ROLLER } from './fixtures/frames';
import { AVERAGE, EXACT, expectSeries } from './fixtures/helpers';

function detailOf(scenario, analysis, diagram) {
  const restored = restoreScenario({ version: 1, analysis, ...scenario });
  return analyse({ ...restored, analysis: { ...analysis, diagram } }, { withDetail: true }).detail;
}

const pathOf = (scenario, force) =>
  detailOf(scenario, { kind: 'static-path', control: 'load', steps: 2 }, force);

function atFullLoad(scenario, force) {
  const { diagram } = pathOf(scenario, force).forces;
  return curvesOf(diagram, diagram.states.at(-1));
}

const runsOf = (scenario, force, method = 0) =>
  detailOf({ methods: [EXACT], ...scenario }, { kind: 'response' }, force && { force, method }).methods.map(
    ({ recorded }) => recorded,
  );

const follows = (curve, exact, tolerance = 1e-9) =>
  expectSeries(
    curve.map(({ value }) => value),
    curve.map(({ at }) => exact(at)),
    tolerance,
  );

const lineLoad = (scale) => ({ on: 'A-B', kind: 'distributed', direction: 'y', scale });

describe('on a static path', () => {
  it('a propped beam under a line load has a parabola, with 9wL²/128 at 5L/8', () => {
    const [curve] = atFullLoad({ model: beam(4, CLAMP, ROLLER), loads: [lineLoad(-800)] }, 'M');
    follows(curve, (s) => 12800 * (-1 / 8 + (5 * s) / 8 - s ** 2 / 2));
    const [clamp, , span] = landmarksOf(curve, 1e-6);
    expectSeries([clamp.value, span.value, 1000 * span.at], [-1600, 900, 625], 1e-9);
  });

  it('the shear jumps at a point load, and the moment has its corner there', () => {
    const scenario = {
      model: beam(6, PIN, ROLLER, { divisions: 2 }),
      loads: [{ on: 'A-B', kind: 'point', position: 1 / 3, direction: 'y', scale: -900 }],
    };
    const [[shear], [moment]] = ['V', 'M'].map((force) => atFullLoad(scenario, force));
    follows(shear, (s) => (s < 1 / 3 ? 600 : -300));
    expect(shear.filter(({ at }) => Math.abs(at - 1 / 3) < 1e-6)).toHaveLength(2);
    expect(landmarksOf(moment, 1e-6)[2].value).toBeCloseTo(1200, 4);
  });

  it('the rigid beam of a portal carries the moments of its columns', () => {
    const model = frame(
      { A: [0, 0, CLAMP], B: [0, 3], C: [6, 3], D: [6, 0, CLAMP] },
      { 'A-B': { rigid: 'axial' }, 'B-C': { rigid: 'full' }, 'D-C': { rigid: 'axial' } },
    );
    follows(atFullLoad({ model, loads: [{ at: 'B.x', scale: 1000 }] }, 'M')[1], (s) => 750 * (1 - 2 * s));
  });

  it('a bar that has yielded carries its strength, and has no moment', () => {
    const model = frame(
      { A: [0, 0, PIN], B: [1, 0, ROLLER], C: [2, 0, PIN] },
      {
        'A-B': { type: 'truss', law: { kind: 'bilinear', yieldForce: 200, hardening: 0 } },
        'B-C': { type: 'truss' },
      },
    );
    const scenario = { model, loads: [{ at: 'B.x', scale: 1000 }] };
    const stated = atFullLoad(scenario, 'N').flatMap((curve) => landmarksOf(curve, 1e-6));
    expectSeries(
      stated.map(({ value }) => value),
      [200, -800],
      1e-9,
    );
    expect(atFullLoad(scenario, 'M')).toEqual([[], []]);
  });

  it('a settlement moves its support, and has reactions only if the beam is indeterminate', () => {
    const supportMotions = [
      { at: 'B.y', quantity: 'displacement', scale: -0.01, history: { kind: 'constant' } },
    ];
    const [propped, simple] = [CLAMP, PIN].map((fix) =>
      pathOf({ model: beam(4, fix, ROLLER), supportMotions }, 'M'),
    );
    const prop = (3 * EI * 0.01) / 4 ** 3;
    expectSeries(
      propped.forces.reactions.map(({ values }) => values.at(-1)),
      [0, prop, 4 * prop, -prop],
      1e-9,
    );
    expect(propped.poses.at(-1).at(-1)).toBe(-0.01);
    expect(simple.forces.diagram.peak).toBe(0);
  });
});

describe('in a run', () => {
  const column = frame(
    { A: [0, 0, CLAMP], B: [0, 2, undefined, { mass: { x: 1000 } }] },
    { 'A-B': {} },
    { density: 0 },
  );
  const omega = Math.sqrt((3 * EI) / 8 / 1000);
  const sudden = { model: column, loads: [{ at: 'B.x', scale: 500 }] };

  it('only the method on show records a diagram', () => {
    const scenario = { ...sudden, methods: [EXACT, AVERAGE], time: { step: 0.01, duration: 0.1 } };
    expect(runsOf(scenario, 'M', 1).map(({ diagram }) => !!diagram)).toEqual([false, true]);
    expect(runsOf(scenario).map(({ diagram }) => !!diagram)).toEqual([false, false]);
  });

  it('a sudden load has an envelope of twice its static moment, though no frame is at a peak', () => {
    // Every odd step is at a peak, and the run is so long that only even ones are kept.
    const step = Math.PI / omega;
    const [{ diagram }] = runsOf({ ...sudden, time: { step, duration: 60_000 * step } }, 'M');
    expect(diagram.interval).toBe(2 * step);
    expect(Math.abs(curvesAt(diagram, 10 * step)[0][0].value)).toBeLessThan(1e-6);
    follows(curvesOf(diagram, diagram.least)[0], (s) => -2000 * (1 - s));
  });

  it('the moment of a vibrating beam includes the inertia along it', () => {
    const [{ diagram }] = runsOf(
      {
        model: beam(5, PIN, ROLLER, { divisions: 8 }),
        initial: { mode: { number: 1, at: 'A-B:4.y', displacement: -0.01 } },
        watch: ['A.rz'],
        time: { step: 0.001, duration: 0.01 },
      },
      'M',
    );
    follows(curvesAt(diagram, 0)[0], (s) => EI * 0.01 * (Math.PI / 5) ** 2 * Math.sin(Math.PI * s), 1e-4);
  });

  it('a force that crosses a massless beam carries the corner and the jump along', () => {
    const scenario = {
      model: frame({ A: [0, 0, PIN], B: [10, 0, ROLLER, { mass: { x: 1 } }] }, { 'A-B': {} }, { density: 0 }),
      loads: [{ kind: 'moving', along: ['A-B'], speed: 10, direction: 'y', scale: -100 }],
      methods: [AVERAGE],
      time: { step: 0.01, duration: 1 },
    };
    const [shear, moment] = ['V', 'M'].map((force) => runsOf(scenario, force)[0].diagram);
    const under = (diagram) =>
      curvesAt(diagram, 0.33)[0].flatMap(({ at, value }) => (Math.abs(at - 0.33) < 1e-9 ? value : []));
    expectSeries(under(shear), [67, -33], 1e-9);
    expectSeries(under(moment), [221.1, 221.1], 1e-9);
    follows(curvesOf(moment, moment.most)[0], (s) => 1000 * s * (1 - s));
  });
});
