import { describe, expect, it } from 'vitest';
import { EXAMPLES } from '../../catalogue/examples';
import { restoreScenario } from '../../catalogue/restore';
import { convertUnits } from '../../scenario/conversion/convert-units';
import { isRotation } from '../../scenario/dofs';
import { TEMPLATES } from '../../scenario/examples/templates';
import { withParameter, written } from '../../scenario/parameters/expressions';
import { scaleOf, UNIT_SYSTEMS } from '../../scenario/units';
import { AVERAGE, expectSeries, oneMass, solve } from './fixtures/helpers';

const otherThan = ({ units }) => (units === 'kip-in' ? 'N-mm' : 'kip-in');

/** The periods, and the motion or the static path in metres and radians. */
function expectSameResults(given) {
  const kind = given.analysis.kind === 'static-path' ? 'static-path' : 'response';
  const { step, duration } = given.time;
  const scenario = {
    ...given,
    time: { step, duration: Math.min(duration, 150 * step) },
    expressions: given.expressions?.filter(({ at }) => at[0] !== 'time'),
  };
  const [before, after] = [scenario, convertUnits(scenario, otherThan(scenario))].map((each) => {
    const inSI = (dof, series) =>
      Array.from(series, (u) => u * (isRotation(each.model, dof) ? 1 : scaleOf(each).metres));
    if (kind === 'static-path') return [solve(each).loadFactor];
    const { modes } = solve({ ...each, analysis: { kind: 'modes', count: 3, atMost: true } });
    const { runs } = solve({ ...each, methods: [AVERAGE], analysis: { kind } });
    return [
      modes.map(({ omega }) => omega),
      ...Object.entries(runs[0].dofs).map(([dof, { u }]) => inSI(dof, u)),
    ];
  });
  before.forEach((series, i) => series.some(Boolean) && expectSeries(after[i], series, 1e-6));
}

const structures = EXAMPLES.filter(({ scenario }) => !scenario.site && !scenario.slope && !scenario.section);

it.each(structures)('the example $id is the same in other units', ({ scenario }) =>
  expectSameResults(scenario),
);

it.each(TEMPLATES)('the template $name is the same in other units', ({ fields, build }) => {
  const built = build(Object.fromEntries(fields.map(({ key, value }) => [key, value])));
  expectSameResults({ version: 1, ...built, analysis: { kind: 'response' } });
});

it.each(EXAMPLES.filter(({ scenario }) => scenario.site ?? scenario.slope))(
  'the soil of the example $id keeps its dimensionless groups',
  ({ scenario }) => {
    const groups = ({ site, slope, section, ...rest }) => {
      const { metres, newtons } = scaleOf(rest);
      const soils = [...(site ? [...site.layers, site.bedrock] : []), ...(slope?.soils ?? [])];
      const height = slope?.regions[0].outline[2].reduce((sum, x) => sum + Math.abs(x), 0);
      return [
        ...soils.map(({ unitWeight }) => (unitWeight * newtons) / metres ** 3 / 1e4),
        ...(site?.layers.map((layer) => layer.thickness / layer.shearVelocity) ?? []),
        ...(slope?.soils.map((soil) => soil.cohesion / soil.unitWeight / height) ?? []),
        section?.structure
          ? section.structure.mass / site.bedrock.unitWeight / section.structure.width ** 2
          : 0,
      ];
    };
    expectSeries(groups(convertUnits(scenario, 'kip-ft')), groups(scenario), 1e-12);
  },
);

it('every kind of load, start, mass and support motion is converted', () => {
  const ramp = { kind: 'formula', expression: 't^2/100' };
  const on = { on: 'B-C', direction: 'y' };
  expectSameResults(
    restoreScenario({
      version: 1,
      gravity: 10,
      units: 'kN-m',
      model: {
        kind: 'frame',
        nodes: [
          { id: 'A', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
          { id: 'B', x: 0, y: 3, mass: { x: 2, y: 1, rz: 4 } },
          { id: 'C', x: 4, y: 3, mass: 1 },
        ],
        sections: [{ id: 's', E: 1e5, A: 0.2, I: 0.01, density: 2, G: 1e4, shearArea: 0.1 }],
        members: [
          { from: 'A', to: 'B', section: 's', divisions: 2 },
          { from: 'B', to: 'C', section: 's', massPerLength: 0.5 },
        ],
        links: [{ from: 'ground', to: 'C', direction: 'rz', stiffness: 300, damping: 20 }],
      },
      loads: [
        { kind: 'distributed', ...on, scale: -1, end: -2 },
        { kind: 'point', ...on, position: 0.3, direction: 'rz', scale: 3 },
        { kind: 'strain', on: 'A-B', scale: 0.002 },
        { kind: 'moving', along: ['B-C'], speed: 5, direction: 'y', scale: 4 },
        { at: 'B.rz', scale: 2 },
      ],
      ground: { quantity: 'displacement', history: ramp },
      supportMotions: [
        { at: 'A.y', quantity: 'displacement', history: ramp },
        { at: 'A.rz', quantity: 'displacement', scale: 0.5, history: ramp },
        { at: 'A.x', history: ramp },
      ],
      initial: {
        velocity: { 'B.x': 0.1, 'B.rz': 0.1 },
        static: { displacement: { 'B.x': 0.01 }, loads: [{ at: 'C.y', scale: 1 }] },
        mode: { number: 1, at: 'C.y', displacement: 0.02 },
      },
      watch: ['C.x', 'C.y', 'B.rz'],
      time: { step: 0.01, duration: 1 },
      analysis: { kind: 'response' },
    }),
  );
});

describe('expressions', () => {
  const scenario = restoreScenario({
    version: 1,
    units: 'N-m',
    parameters: [
      { id: 'm', value: 2, min: 1, max: 4, unit: 'kg' },
      { id: 'T', value: 0.5 },
      { id: 'k', value: 'm*(2*pi/T)^2' },
      { id: 'd', value: 30, unit: 'mm' },
      { id: 'a', value: 3 },
    ],
    model: oneMass('m', 'k', 'a'),
    loads: [{ at: 'm', scale: 'a', history: { kind: 'formula', expression: 'sin(m*t)' } }],
    initial: { displacement: { m: 'd/1000' }, velocity: { m: 'm + 1' } },
    time: { step: 0.01, duration: 1 },
    analysis: { kind: 'sweep', parameter: 'm', quantity: 'm', range: [1, 4] },
  });
  const converted = convertUnits(scenario, 'N-mm');

  it('stay as they are where their parameters can be converted, and are scaled where not', () => {
    const { parameters, model, loads, initial, analysis } = written(converted);
    expect(parameters).toEqual([
      { id: 'm', value: 0.002, min: 0.001, max: 0.004, unit: 't' },
      ...written(scenario).parameters.slice(1),
    ]);
    expect(model).toEqual(oneMass('m', 'k', '0.001*(a)'));
    expect(loads[0]).toMatchObject({ scale: 'a', history: { expression: 'sin((m/0.001)*t)' } });
    expect(initial).toEqual({
      displacement: { m: '1000*(d/1000)' },
      velocity: { m: '1000*((m/0.001) + 1)' },
    });
    expect(analysis.range).toEqual([0.001, 0.004]);
    expectSameResults(withParameter(scenario, 'a', 1));
  });

  it.each(Object.keys(UNIT_SYSTEMS))('come back from %s', (units) => {
    const { model, parameters } = written(convertUnits(convertUnits(scenario, units), 'N-m'));
    expect(model).toEqual(written(scenario).model);
    expect(parameters[0].unit).toBe('kg');
    expect(parameters[0].value).toBeCloseTo(2, 12);
  });
});
