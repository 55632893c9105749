/** Starting points for a model of one's own. Each moves as soon as it is made. */
import { toDigits } from '../../math/scalars';
import { STARTER_PULSE } from '../edits/edits';
import type { FrameModel, Model } from '../schema/model-schema';
import { roundDown } from '../numbers';
import { materialIn, usualSection, withShape } from '../edits/cross-sections';
import { UNIT_SYSTEMS } from '../units';
import type { Runnable } from './example';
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
    { m: [mass, 't'], zeta: zeta(5) },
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

const BAY: TemplateField[] = [
  { key: 'span', label: 'Span (m)', value: 5 },
  { key: 'height', label: 'Height (m)', value: 3 },
  { key: 'mass', label: 'Mass a node (t)', value: 5 },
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
    ],
    build({ count, mass, stiffness }) {
      const model = shearBuilding(count, mass, stiffness);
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
      { key: 'mass', label: 'Tip mass (t)', value: 0.2 },
    ],
    build({ length, elements, mass }) {
      const start: Start = {
        model: oneMember(length, elements, 'beam', { mass }),
        units: 'kN-m',
        time: timeFor(cantileverPeriod(length, mass)),
        loads: [{ at: 'B.y', scale: -5, history: { kind: 'constant' } }],
        watch: ['B.y'],
      };
      return parametric(
        start,
        { L: [length, 'm', length / 2, 2 * length], m: [mass, 't'] },
        { 'model/nodes/1/x': 'L', 'model/nodes/1/mass': 'm' },
      );
    },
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
        loads: [{ at: 'B.x', scale: 100, history: { kind: 'constant' } }],
        watch: ['B.x'],
      };
    },
  },
];
