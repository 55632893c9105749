import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stateAt } from '../../../engine/soil/curves';
import { maxAbs } from '../../../math/linalg/vector';
import { noise } from '../../../scenario/examples/models';
import { sampleSite } from '../../../scenario/examples/sample-site';
import { SYNTHETIC_MOTIONS, synthesise } from '../../../records/synthetic';
import { gravityOf, UNIT_SYSTEMS } from '../../../scenario/units';
import { Cache } from '../../../model/context';
import { between, check, expectSeries, solve } from '../../tests/fixtures/helpers';
import { resultTable } from '../../../catalogue/analysers';

const SAMPLE = sampleSite(UNIT_SYSTEMS['N-m']);
const RECORD = {
  kind: 'samples',
  step: 0.01,
  values: Array.from(synthesise(SYNTHETIC_MOTIONS[0]).channels[0].values),
};
const PULSE = { history: { kind: 'half-sine', duration: 0.2 }, scale: 0.1 };

const uniform = (dampingRatio, rockVelocity = 1000, thickness = 30) => ({
  kind: 'soil-column',
  layers: [{ thickness, unitWeight: 18, shearVelocity: 150, curve: 'linear' }],
  curves: [{ id: 'linear', strain: [1e-6], modulusRatio: [1], dampingRatio: [dampingRatio] }],
  bedrock: { unitWeight: 24, shearVelocity: rockVelocity, dampingRatio: 0 },
});

const respond = (model, ground, settings = {}, more = {}, options = {}) =>
  solve({ model, ground, analysis: { kind: 'site-response', ...settings }, ...more }, options);

describe('an undamped layer on elastic rock', () => {
  /** Each passage of the pulse is −(1 − α)/(1 + α) times the one before, 2H/Vs later. */
  function echoes({ surface, step }, alpha, crossing) {
    const pulse = (t) => (t > 0 && t < 0.2 ? 0.1 * Math.sin((Math.PI * t) / 0.2) : 0);
    return surface.acceleration.map((_, i) => {
      const n = Math.floor((i * step - crossing) / (2 * crossing));
      return n < 0
        ? 0
        : (2 / (1 + alpha)) * ((alpha - 1) / (alpha + 1)) ** n * pulse(i * step - (2 * n + 1) * crossing);
    });
  }

  it.each([
    ['that leaks', 1000, 30],
    ['that rings long after the record', 8000, 30],
    ['that takes longer to cross than the record lasts', 150, 1500],
  ])('%s gives the train of echoes, with nothing wrapped round', (_, rockVelocity, thickness) => {
    const result = respond(uniform(0, rockVelocity, thickness), PULSE);
    expectSeries(
      result.surface.acceleration,
      echoes(result, (18 * 150) / (24 * rockVelocity), thickness / 150),
      1e-3,
    );
    expect(result.warnings).toEqual([]);
  });

  it('warns if it rings for longer than can be padded, and is refused if it would for ever', () => {
    expect(respond(uniform(0, 1e6), PULSE).warnings.join()).toMatch(/still rings/);
    expect(() => respond(uniform(0), PULSE, { input: 'within' })).toThrow(/analysis.input.*ring for ever/);
  });
});

describe('the iteration', () => {
  it('ends with each layer on its curves', () => {
    check(
      fc.property(between(0.01, 0.25), between(0.4, 0.8), (scale, strainRatio) => {
        const { status, layers } = respond(
          SAMPLE,
          { ...PULSE, scale },
          { strainRatio, tolerance: 1e-6, maxIterations: 100 },
        );
        expect(status).toBe('converged');
        layers.forEach(({ modulusRatio, dampingRatio, peakStrain }, m) => {
          const state = stateAt(
            SAMPLE.curves.find(({ id }) => id === SAMPLE.layers[m].curve),
            strainRatio * peakStrain,
          );
          expect([modulusRatio, dampingRatio]).toEqual([
            expect.closeTo(state.modulusRatio, 5),
            expect.closeTo(state.dampingRatio, 5),
          ]);
        });
      }),
      5,
    );
  });

  it('gives the same surface from the within motion that an outcrop’s causes', () => {
    const settings = { tolerance: 1e-5, maxIterations: 100 };
    const first = respond(SAMPLE, { history: RECORD, scale: 0.3 }, { ...settings, output: { depth: 24 } });
    const history = { kind: 'samples', step: first.step, values: Array.from(first.output.acceleration) };
    const second = respond(
      SAMPLE,
      { history },
      { ...settings, input: 'within', output: { depth: 24, kind: 'outcrop' } },
    );
    expectSeries(second.surface.acceleration, first.surface.acceleration, 1e-3);
    expectSeries(second.output.acceleration, first.input.acceleration, 1e-3);
  });

  it('does not depend on the units', () => {
    const inches = UNIT_SYSTEMS['kip-in'];
    const inInches = ({ unitWeight, shearVelocity }) => ({
      unitWeight: (unitWeight * inches.metres ** 3) / inches.newtons,
      shearVelocity: shearVelocity / inches.metres,
    });
    const model = {
      ...SAMPLE,
      layers: SAMPLE.layers.map((layer) => ({
        ...layer,
        ...inInches(layer),
        thickness: layer.thickness / inches.metres,
      })),
      bedrock: { ...SAMPLE.bedrock, ...inInches(SAMPLE.bedrock) },
    };
    expectSeries(
      respond(model, PULSE, {}, { units: 'kip-in' }).surface.acceleration,
      respond(SAMPLE, PULSE).surface.acceleration,
      1e-9,
    );
  });

  it('warns when it stops early, strains too far or has too thick a layer', () => {
    const early = respond(SAMPLE, PULSE, { maxIterations: 2 });
    expect([early.status, early.warnings.join()]).toEqual([
      'not-converged',
      expect.stringMatching(/After 2 iterations/),
    ]);
    expect(respond(SAMPLE, { ...PULSE, scale: 10 }).warnings.join()).toMatch(
      /unreliable.*past the end of its curve/,
    );
    expect(
      respond({ ...SAMPLE, layers: [{ ...SAMPLE.layers[1], thickness: 30 }] }, PULSE).warnings.join(),
    ).toMatch(/Split it/);
  });
});

describe('the result’s own checks', () => {
  it('find what halving the layers does to the peak, though no layer is thick beside the others', () => {
    const ground = { history: noise(), scale: 0.4 };
    const layers = SAMPLE.layers.flatMap((layer) =>
      Array(2).fill({ ...layer, thickness: layer.thickness / 2 }),
    );
    const [whole, halved] = [SAMPLE, { ...SAMPLE, layers }].map((model) => respond(model, ground));
    const change = halved.surface.peakAcceleration / whole.surface.peakAcceleration - 1;
    expect(change).toBeGreaterThan(0.1);
    expect(Math.abs(whole.layeringChange - change)).toBeLessThan(0.02);
    expect(whole.warnings).toEqual([expect.stringMatching(/raises the surface’s peak.*Split layers 1, 2/)]);
  });

  it('do not let a loose tolerance pass for convergence', () => {
    expect(respond(SAMPLE, PULSE, { tolerance: 1 }).warnings[0]).toMatch(/Lower the tolerance/);
  });

  it('doubt a curve in per cent that a layer follows, and rock that is damped in per cent', () => {
    const inPerCent = (curve) => ({ ...curve, strain: curve.strain.map((strain) => 100 * strain) });
    const curves = [
      ...SAMPLE.curves.slice(0, 2).map(inPerCent),
      SAMPLE.curves[2],
      { ...inPerCent(SAMPLE.curves[1]), id: 'unused' },
    ];
    expect(
      respond({ ...SAMPLE, curves, bedrock: { ...SAMPLE.bedrock, dampingRatio: 0.5 } }, PULSE).warnings,
    ).toEqual([
      expect.stringMatching(/"sand".*typed in per cent.*same goes for "clay"\.$/),
      expect.stringMatching(/rock has 50 % damping/),
    ]);
  });
});

describe('time stepping on springs', () => {
  const stepped = (model, scale, input) =>
    respond(model, { history: RECORD, scale }, { input, timeStepping: true });

  it('converges on the waves at second order where the rock’s dashpot is the only damping', () => {
    const [coarse, fine] = [50, 100].map((count) => {
      const model = uniform(0, 1000, 30 / count);
      const step = 0.32 / count;
      const values = Array.from({ length: 2.5 * count }, (_, i) =>
        Math.exp(-(((i * step - 0.4) / 0.08) ** 2)),
      );
      const layers = Array(count).fill(model.layers[0]);
      return respond(
        { ...model, layers },
        { history: { kind: 'samples', step, values } },
        { timeStepping: true },
      ).timeStepping.misfit;
    });
    expect(fine).toBeLessThan(0.003);
    expect(Math.log2(coarse / fine)).toBeCloseTo(2, 1);
  });

  it.each(['outcrop', 'within'])('gives the peak of the softened sample under an %s motion', (input) => {
    const { timeStepping, surface } = stepped(SAMPLE, 0.5, input);
    expect(Math.abs(timeStepping.peakAcceleration / surface.peakAcceleration - 1)).toBeLessThan(0.05);
    expect(timeStepping.misfit).toBeLessThan(0.15);
  });

  it('is the same as a scenario of its own', () => {
    const { detail, timeStepping } = respond(SAMPLE, PULSE, { timeStepping: true }, {}, { withDetail: true });
    const [run] = solve({ ...detail.springs, ground: PULSE }).runs;
    expect(maxAbs(run.dofs.surface.totalAcceleration) / gravityOf({})).toBeCloseTo(
      timeStepping.peakAcceleration,
      3,
    );
  });
});

describe('the input', () => {
  const time = { step: 0.01, duration: 20 };

  it('as a long sine reaches the steady state of the transfer function', () => {
    const { surface, step } = respond(
      uniform(0),
      { history: { kind: 'sine', frequency: 1.25 } },
      {},
      { time },
    );
    expect(maxAbs(surface.acceleration.subarray(18 / step, 20 / step))).toBeCloseTo(
      (24 * 1000) / (18 * 150),
      3,
    );
  });

  it('as a table is the same as its samples', () => {
    const { step, values } = noise();
    const table = { kind: 'table', points: values.map((value, i) => [i * step, value]) };
    const [first, second] = [table, noise()].map(
      (history) => respond(uniform(0.05), { history }).surface.acceleration,
    );
    expectSeries(first, second, 1e-9);
  });

  it('is `bedrockMotion` where there is one, and has the spectrum of the Spectra lab', () => {
    const bedrockMotion = { history: noise(), scale: 0.1 };
    const { input, periods } = respond(uniform(0.05), PULSE, {}, { bedrockMotion });
    const { pseudoAcceleration } = solve({
      ground: bedrockMotion,
      analysis: { kind: 'record-spectrum', periods, dampingRatio: 0.05 },
    });
    expectSeries(input.spectrum, pseudoAcceleration, 1e-4);
  });

  it('is not taken from the cache after its duration has changed', () => {
    const [cache, ground] = [new Cache(), { history: { kind: 'sine', frequency: 1.25 } }];
    const peakStrain = (duration, options) =>
      respond(uniform(0.02), ground, {}, { time: { ...time, duration } }, options).layers[0].peakStrain;
    peakStrain(1, { cache });
    expect(peakStrain(3, { cache })).toBe(peakStrain(3, {}));
  });

  it('of zeros gives zeros', () => {
    const result = respond(SAMPLE, { ...PULSE, scale: 0 }, { timeStepping: true });
    expect([result.surface.peakAcceleration, result.timeStepping.misfit, result.warnings]).toEqual([
      0,
      0,
      [],
    ]);
  });

  it('with a spike that its samples miss is warned of', () => {
    const points = [
      [0, 0],
      [1.001, 0],
      [1.002, 1],
      [1.003, 0],
      [4, 0],
    ];
    expect(respond(uniform(0.05), { history: { kind: 'table', points } }).warnings.join()).toMatch(
      /falls between samples/,
    );
  });
});

it('the table has a column for each series', () => {
  const result = respond(SAMPLE, PULSE, { output: { depth: 8 } });
  const { header, rows } = resultTable({ analysis: { kind: 'site-response' } }, result);
  expect(rows[2][header.indexOf('modulusRatio')]).toBe(result.layers[2].modulusRatio);
  expect(rows[50][header.indexOf('output acceleration')]).toBe(result.output.acceleration[50]);
});

const withCurve = (change) => ({ ...uniform(0.05), curves: [{ ...uniform(0.05).curves[0], ...change }] });

it.each([
  [/ground.history.*"constant"/, SAMPLE, { history: { kind: 'constant' } }],
  [/ground.history.*"pulse" history needs/, SAMPLE, { history: { kind: 'pulse', duration: 1e9 } }],
  [/needs "time"/, SAMPLE, { history: { kind: 'sine', frequency: 1 } }],
  [/needs "ground"/, SAMPLE, undefined],
  [/model.layers: .*one layer/, { ...SAMPLE, layers: [] }, PULSE],
  [/model.layers\[0\].curve.*"sand"/, { ...SAMPLE, curves: [] }, PULSE],
  [/model.layers: A wave takes 200 s/, uniform(0.05, 1000, 30_000), PULSE],
  [/curves\[1\].id/, { ...SAMPLE, curves: [SAMPLE.curves[0], SAMPLE.curves[0]] }, PULSE],
  [/1 strain but 2 values/, withCurve({ modulusRatio: [1, 1] }), PULSE],
  [/not a percentage/, withCurve({ dampingRatio: [5] }), PULSE],
  [/must ascend/, withCurve({ strain: [1e-3, 1e-4], modulusRatio: [1, 1], dampingRatio: [0, 0] }), PULSE],
  [/output.depth.*below the top of the rock/, SAMPLE, PULSE, { output: { depth: 25 } }],
])('bad input is refused: %s', (message, model, ground, settings) => {
  expect(() => respond(model, ground, settings)).toThrow(message);
});
