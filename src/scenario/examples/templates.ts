/** Starting points for a model of one's own. Each moves as soon as it is made. */
import { sumOf } from '../../math/lists';
import { toDigits } from '../../math/scalars';
import { STARTER_LOADS, STARTER_PULSE } from '../edits/starters';
import type { FrameModel, Model } from '../schema/model-schema';
import { roundDown, roundCoordinate } from '../numbers';
import { materialIn, usualSection, withShape } from '../edits/cross-sections';
import { UNIT_SYSTEMS } from '../units';
import type { Runnable } from './shorthand';
import { oscillator, regularFrame, shearBuilding } from './models';
import { DAMPING_RATIO, MASSES_AND_SPRINGS, parametric, zeta } from './parametric';

export interface TemplateField {
  key: string;
  label: string;
  value: number;
  /** For a count, the most that it may be. */
  most?: number;
  mayBeZero?: boolean;
}

type Start = Pick<
  Runnable,
  | 'model'
  | 'time'
  | 'units'
  | 'damping'
  | 'loads'
  | 'ground'
  | 'initial'
  | 'watch'
  | 'parameters'
  | 'expressions'
>;

export interface Template {
  name: string;
  fields: TemplateField[];
  build: (values: Record<string, number>) => Start;
}

/** Some periods, with enough steps in each for the higher modes too. */
export function timeFor(period: number): Runnable['time'] {
  return { step: roundDown(period / 50, 1), duration: toDigits(8 * period, 1) };
}

/** A model under a ground pulse, for about this first period. */
function shaken(model: Model, period: number, units: Start['units']): Start {
  const history = { kind: 'half-sine', duration: toDigits(period / 2, 1) } as const;
  return { model, units, time: timeFor(period), ground: { scale: 0.2, history, label: STARTER_PULSE } };
}

const chainPeriod = (count: number, mass: number, stiffness: number) =>
  Math.PI / (Math.sqrt(stiffness / mass) * Math.sin(Math.PI / (4 * count + 2)));

/** Of a building. */
const USUAL_DAMPING: Start['damping'] = { kind: 'modal', ratio: 0.05 };

const CONCRETE = usualSection('concrete', UNIT_SYSTEMS['kN-m']);
const STEEL = {
  id: 'steel',
  ...materialIn('steel', UNIT_SYSTEMS['kN-m']),
  ...withShape({ kind: 'tube', diameter: 0.2, thickness: 0.01 }),
};

/** The slider of a mass of 0 must not reach below it. */
const massParameter = (mass: number): [number, string, number?, number?] =>
  mass > 0 ? [mass, 't'] : [0, 't', 0, 10];

function grid(sizes: Record<string, number>): Start {
  const { bays, storeys, span, height, mass } = sizes;
  const model = regularFrame(CONCRETE, { ...sizes, divisions: bays * storeys > 4 ? 1 : 4 });
  // As a shear building whose beams give way a little.
  const stiffness = (12 * CONCRETE.E * CONCRETE.I) / height ** 3 / (1 + span / height);
  const period = chainPeriod(storeys, mass + CONCRETE.density * CONCRETE.A * (span + height), stiffness);
  // Modal damping needs every mode, which a large frame is slow to give.
  const damping: Start['damping'] =
    bays * storeys > 40 ? { kind: 'rayleigh', ratio: 0.05, modes: [1, 3] } : USUAL_DAMPING;
  const start = { ...shaken(model, period, 'kN-m'), damping, watch: [`A${storeys}.x`] };
  return parametric(
    start,
    { m: massParameter(mass), zeta: zeta(5) },
    { 'model/nodes/*/mass': 'm', ...DAMPING_RATIO },
  );
}

function oneMember(length: number, divisions: number, type: 'beam' | 'truss', tip: object): FrameModel {
  return {
    kind: 'frame',
    nodes: [
      { id: 'A', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
      { id: 'B', x: length, y: 0, ...tip },
    ],
    sections: [STEEL],
    members: [{ from: 'A', to: 'B', section: STEEL.id, divisions, type }],
  };
}

const cantileverPeriod = (length: number, tipMass: number, { E, A, I, density } = STEEL) =>
  2 * Math.PI * Math.sqrt(((tipMass + 0.24 * density * A * length) * length ** 3) / (3 * E * I));

/** For a beam of which only EI is given. Its mass is given apart. */
const BENDING = { id: 'beam', E: CONCRETE.E, A: 1, I: 1, density: 0 };
const FLEXURAL_RIGIDITY = { 'model/sections/0/I': `EI/${BENDING.E.toExponential().replace('+', '')}` };

function tower({ count, height, mass, rigidity }: Record<string, number>): Start {
  const levels = Array.from({ length: count }, (_, i) => ({
    id: `m${i + 1}`,
    x: 0,
    y: roundCoordinate((i + 1) * height),
    mass,
  }));
  const model: FrameModel = {
    kind: 'frame',
    nodes: [{ id: 'base', x: 0, y: 0, fix: ['x', 'y', 'rz'] }, ...levels],
    sections: [BENDING],
    members: levels.map(({ id }, i) => ({
      from: levels[i - 1]?.id ?? 'base',
      to: id,
      section: BENDING.id,
      rigid: 'axial',
    })),
  };
  // Dunkerley's formula.
  const period = 2 * Math.PI * Math.sqrt(sumOf(levels, ({ y }) => (mass * y ** 3) / (3 * rigidity)));
  return parametric(
    { ...shaken(model, period, 'kN-m'), damping: USUAL_DAMPING, watch: [`m${count}.x`] },
    { m: [mass, 't'], EI: [rigidity, 'kN·m²'], zeta: zeta(5) },
    { 'model/nodes/*/mass': 'm', ...FLEXURAL_RIGIDITY, ...DAMPING_RATIO },
  );
}

/** Simply supported. The run lasts for the crossing and two periods more, whatever the speed. */
function bridge({ span, rigidity, mass, force, speed, ratio }: Record<string, number>): Start {
  const period = ((2 * span ** 2) / Math.PI) * Math.sqrt(mass / rigidity);
  const half = { section: BENDING.id, divisions: 4, massPerLength: mass };
  const model: FrameModel = {
    kind: 'frame',
    nodes: [
      { id: 'A', x: 0, y: 0, fix: ['x', 'y'] },
      { id: 'mid', x: span / 2, y: 0 },
      { id: 'B', x: span, y: 0, fix: ['y'] },
    ],
    sections: [BENDING],
    members: [
      { from: 'A', to: 'mid', ...half },
      { from: 'mid', to: 'B', ...half },
    ],
  };
  const start: Start = {
    model,
    units: 'kN-m',
    damping: USUAL_DAMPING,
    time: timeFor(period / 2),
    loads: [
      {
        kind: 'moving',
        along: ['A-mid', 'mid-B'],
        speed,
        direction: 'y',
        scale: -force,
        history: { kind: 'constant' },
      },
    ],
    watch: ['mid.y'],
  };
  // At this speed the force crosses in half a period.
  const critical = (2 * span) / period;
  const [slowest, fastest] = [Math.min(speed, critical / 20), Math.max(speed, 1.5 * critical)];
  return parametric(
    start,
    {
      P: [force, 'kN'],
      L: [span, 'm', span / 2, 2 * span],
      EI: [rigidity, 'kN·m²'],
      zeta: zeta(ratio),
      // A sweep opens on the last parameter.
      v: [speed, 'm/s', toDigits(slowest, 1), toDigits(fastest, 2)],
    },
    {
      'loads/0/speed': 'v',
      'loads/0/scale': '-P',
      'model/nodes/1/x': 'L/2',
      'model/nodes/2/x': 'L',
      'time/duration': `L/v + ${toDigits(2 * period, 1)}`,
      ...FLEXURAL_RIGIDITY,
      ...DAMPING_RATIO,
    },
  );
}

const BAY: TemplateField[] = [
  { key: 'span', label: 'Span (m)', value: 5 },
  { key: 'height', label: 'Height (m)', value: 3 },
  { key: 'mass', label: 'Mass a node (t)', value: 5, mayBeZero: true },
];

export const BLANKS: Template[] = [
  {
    name: 'Masses and springs',
    fields: [],
    build: () => shaken({ kind: 'springs', masses: [], links: [] }, 0.6, 'N-m'),
  },
  {
    name: 'Frame',
    fields: [],
    build: () =>
      parametric(
        {
          ...shaken({ kind: 'frame', nodes: [], sections: [CONCRETE], members: [] }, 0.25, 'kN-m'),
          damping: USUAL_DAMPING,
        },
        { zeta: zeta(5) },
        DAMPING_RATIO,
      ),
  },
  {
    name: 'Matrices',
    fields: [],
    build: () => ({
      ...shaken(
        {
          kind: 'matrices',
          M: [
            [2, 0],
            [0, 1],
          ],
          K: [
            [6, -2],
            [-2, 4],
          ],
        },
        4,
        'N-m',
      ),
      watch: ['2'],
    }),
  },
];

export const TEMPLATES: Template[] = [
  {
    name: 'Oscillator',
    fields: [
      { key: 'mass', label: 'Mass (kg)', value: 1 },
      { key: 'stiffness', label: 'Stiffness (N/m)', value: 100 },
      { key: 'ratio', label: 'Damping ratio (%)', value: 5, mayBeZero: true },
    ],
    build: ({ mass, stiffness, ratio }) =>
      parametric(
        {
          ...shaken(oscillator(mass, stiffness), chainPeriod(1, mass, stiffness), 'N-m'),
          damping: USUAL_DAMPING,
          watch: ['m'],
        },
        { m: [mass, 'kg'], k: [stiffness, 'N/m'], zeta: zeta(ratio) },
        { ...MASSES_AND_SPRINGS, ...DAMPING_RATIO },
      ),
  },
  {
    name: 'Chain',
    fields: [
      { key: 'count', label: 'Masses', value: 4, most: 5000 },
      { key: 'mass', label: 'Mass (kg)', value: 1 },
      { key: 'stiffness', label: 'Stiffness (N/m)', value: 100 },
    ],
    build({ count, mass, stiffness }) {
      const model = { ...shearBuilding(count, mass, stiffness, 'm'), drawAs: undefined };
      const start = { ...shaken(model, chainPeriod(count, mass, stiffness), 'N-m'), watch: [`m${count}`] };
      return parametric(start, { m: [mass, 'kg'], k: [stiffness, 'N/m'] }, MASSES_AND_SPRINGS);
    },
  },
  {
    name: 'Shear building',
    fields: [
      { key: 'count', label: 'Storeys', value: 3, most: 200 },
      { key: 'mass', label: 'Floor mass (t)', value: 50 },
      { key: 'stiffness', label: 'Stiffness (kN/m)', value: 50_000 },
      { key: 'height', label: 'Storey height (m)', value: 3 },
    ],
    build({ count, mass, stiffness, height }) {
      const model = shearBuilding(count, mass, stiffness);
      model.masses.forEach((floor, i) => (floor.height = roundCoordinate((i + 1) * height)));
      return parametric(
        {
          ...shaken(model, chainPeriod(count, mass, stiffness), 'kN-m'),
          damping: USUAL_DAMPING,
          watch: [`floor${count}`],
        },
        { m: [mass, 't'], k: [stiffness, 'kN/m'], zeta: zeta(5) },
        { ...MASSES_AND_SPRINGS, ...DAMPING_RATIO },
      );
    },
  },
  {
    name: 'Cantilever',
    fields: [
      { key: 'length', label: 'Length (m)', value: 5 },
      { key: 'elements', label: 'Elements', value: 8, most: 200 },
      { key: 'mass', label: 'Tip mass (t)', value: 0.2, mayBeZero: true },
    ],
    build({ length, elements, mass }) {
      const start: Start = {
        model: oneMember(length, elements, 'beam', { mass }),
        units: 'kN-m',
        time: timeFor(cantileverPeriod(length, mass)),
        loads: [STARTER_LOADS.Cantilever],
        watch: ['B.y'],
      };
      return parametric(
        start,
        { L: [length, 'm', length / 2, 2 * length], m: massParameter(mass) },
        { 'model/nodes/1/x': 'L', 'model/nodes/1/mass': 'm' },
      );
    },
  },
  {
    name: 'Massless tower',
    fields: [
      { key: 'count', label: 'Masses', value: 2, most: 100 },
      { key: 'height', label: 'Spacing (m)', value: 4 },
      { key: 'mass', label: 'Mass (t)', value: 5 },
      { key: 'rigidity', label: 'EI (kN·m²)', value: 1e5 },
    ],
    build: tower,
  },
  {
    name: 'Bridge',
    fields: [
      { key: 'span', label: 'Span (m)', value: 30 },
      { key: 'rigidity', label: 'EI (kN·m²)', value: 1.5e7 },
      { key: 'mass', label: 'Mass (t/m)', value: 10 },
      { key: 'force', label: 'Force (kN)', value: 200 },
      { key: 'speed', label: 'Speed (m/s)', value: 30 },
      { key: 'ratio', label: 'Damping ratio (%)', value: 2, mayBeZero: true },
    ],
    build: bridge,
  },
  { name: 'Portal', fields: BAY, build: (values) => grid({ ...values, bays: 1, storeys: 1 }) },
  {
    name: 'Bays × storeys',
    fields: [
      { key: 'bays', label: 'Bays', value: 2, most: 25 },
      { key: 'storeys', label: 'Storeys', value: 3, most: 100 },
      ...BAY,
    ],
    build: grid,
  },
  {
    name: 'Axial bar',
    fields: [
      { key: 'length', label: 'Length (m)', value: 10 },
      { key: 'elements', label: 'Elements', value: 40, most: 5000 },
    ],
    build({ length, elements }) {
      const crossing = length / Math.sqrt(STEEL.E / STEEL.density);
      return {
        model: { ...oneMember(length, elements, 'truss', { fix: ['y'] }), massMatrix: 'lumped' },
        units: 'kN-m',
        time: {
          step: roundDown((0.9 * crossing) / elements, 2),
          duration: toDigits(8 * crossing, 2),
        },
        loads: [STARTER_LOADS['Axial bar']],
        watch: ['B.x'],
      };
    },
  },
];
