/** Problems of the size that a course sets for a hand calculation. */
import type { Example } from '../../catalogue/example';
import { newmark, RESPONSE, type Runnable } from '../../scenario/examples/shorthand';
import { shearBuilding } from '../../scenario/examples/models';
import { MASSES_AND_SPRINGS, parametric } from '../../scenario/examples/parametric';
import type { FrameModel } from '../../scenario/schema/model-schema';

const SWAYING = {
  ...RESPONSE,
  units: 'kN-m',
  damping: { kind: 'modal', ratio: 0.05 },
  time: { step: 0.01, duration: 4 },
  methods: [newmark(1 / 4)],
} satisfies Partial<Runnable>;

const push = (at: string, scale: number): Runnable['loads'] => [
  { at, scale, history: { kind: 'half-sine', duration: 0.3 } },
];

const weightOn = (...nodes: string[]): Runnable['loads'] =>
  nodes.map((node) => ({ at: `${node}.y`, scale: -1000, history: { kind: 'constant' } }));

const STEEL = { E: 200e6, A: 0.01, I: 1e-4, density: 7.85 };

const column = (height: number, divisions: number): FrameModel => ({
  kind: 'frame',
  nodes: [
    { id: 'A', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
    { id: 'B', x: 0, y: height },
  ],
  sections: [{ id: 'steel', ...STEEL }],
  members: [{ from: 'A', to: 'B', section: 'steel', divisions }],
});

const portal = (divisions: number): FrameModel => ({
  kind: 'frame',
  nodes: [
    { id: 'A', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
    { id: 'B', x: 0, y: 4, mass: 5 },
    { id: 'C', x: 6, y: 4, mass: 5 },
    { id: 'D', x: 6, y: 0, fix: ['x', 'y', 'rz'] },
  ],
  sections: [
    { id: 'column', ...STEEL },
    { id: 'beam', ...STEEL },
  ],
  members: [
    { from: 'A', to: 'B', section: 'column', divisions },
    { from: 'B', to: 'C', section: 'beam', divisions },
    { from: 'D', to: 'C', section: 'column', divisions },
  ],
});

export const HAND_EXAMPLES: Example[] = [
  {
    id: 'two-storey-modes',
    summary: 'Natural frequencies, mode shapes and their orthogonality',
    view: { modeTable: 'shapes' },
    scenario: parametric(
      {
        ...SWAYING,
        title: 'Two-storey shear frame',
        note: 'The lower floor has twice the mass, and its storey twice the stiffness. Then ω² is k/2m and 2k/m, and the shapes are (1/2, 1) and (−1, 1), whatever m and k are.',
        model: shearBuilding(2, 20, 8000),
        loads: push('floor2', 100),
        watch: ['floor2'],
        analysis: { kind: 'modes', normalise: { at: 'floor2' } },
      },
      { m: [20, 't'], k: [8000, 'kN/m'] },
      {
        'model/masses/0/mass': '2*m',
        'model/masses/1/mass': 'm',
        'model/links/0/stiffness': '2*k',
        'model/links/1/stiffness': 'k',
      },
    ),
  },
  {
    id: 'tower-flexibility',
    summary: 'Static condensation and the flexibility matrix',
    scenario: parametric(
      {
        ...SWAYING,
        title: 'Tower with two masses',
        note: 'The tower has no mass of its own. Its lateral flexibility is h³/6EI times the matrix with the rows (2, 5) and (5, 16).',
        model: {
          kind: 'frame',
          nodes: [
            { id: 'A', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
            { id: 'B', x: 0, y: 3, mass: 2 },
            { id: 'C', x: 0, y: 6, mass: 2 },
          ],
          sections: [{ id: 'tower', ...STEEL, density: 0 }],
          members: [
            { from: 'A', to: 'B', section: 'tower', divisions: 4 },
            { from: 'B', to: 'C', section: 'tower', divisions: 4 },
          ],
        },
        loads: push('C.x', 10),
        watch: ['C.x'],
        analysis: { kind: 'matrices', keep: 'x' },
      },
      { m: [2, 't'], EI: [20_000, 'kN·m²'], h: [3, 'm', 1, 6] },
      {
        'model/nodes/1/y': 'h',
        'model/nodes/1/mass': 'm',
        'model/nodes/2/y': '2*h',
        'model/nodes/2/mass': 'm',
        'model/sections/0/I': 'EI/200e6',
      },
    ),
  },
  {
    id: 'assembly',
    summary: 'The direct stiffness method: element matrices, assembled',
    view: { matrix: 'K' },
    scenario: {
      ...SWAYING,
      title: 'Assembly of a portal',
      note: 'Each member is one element. Choose one, and see its matrix turn into the global axes and add to the stiffness matrix K or the mass matrix M.',
      model: portal(1),
      loads: push('B.x', 50),
      watch: ['B.x'],
      analysis: { kind: 'matrices' },
    },
  },
  {
    id: 'matrix-iteration',
    summary: 'Rayleigh’s quotient, then inverse iteration (Stodola, Vianello)',
    scenario: parametric(
      {
        ...SWAYING,
        title: 'Matrix iteration',
        note: 'A straight line is a fair guess at the first mode. Drag the floors: no shape gives less than the true ω₁.',
        model: shearBuilding(3, 45, 30_000),
        loads: push('floor3', 200),
        watch: ['floor3'],
        analysis: {
          kind: 'rayleigh',
          shape: { kind: 'values', values: { floor1: 1, floor2: 2, floor3: 3 } },
        },
      },
      { m: [45, 't'], k: [30_000, 'kN/m'] },
      MASSES_AND_SPRINGS,
    ),
  },
  {
    id: 'rayleigh-cantilever',
    summary: 'Rayleigh’s method with an assumed shape function',
    scenario: parametric(
      {
        ...SWAYING,
        title: 'Rayleigh’s quotient of a cantilever',
        note: 'In units of √(EI/mL⁴), this cosine gives 3.66, the parabola (y/L)^2 gives 4.47, and the true value is 3.516.',
        model: column(10, 8),
        loads: push('B.x', 1),
        watch: ['B.x'],
        analysis: { kind: 'rayleigh', shape: { kind: 'formula', x: '1 - cos(pi*y/(2*L))' }, iterations: 2 },
      },
      { L: [10, 'm', 2, 20] },
      { 'model/nodes/1/y': 'L' },
    ),
  },
  {
    id: 'euler-column',
    summary: 'The critical buckling load of a cantilever',
    scenario: parametric(
      {
        ...SWAYING,
        title: 'Euler column',
        note: 'A cantilever buckles at π²EI/4L², so its effective length is 2L. The next modes need 9 and 25 times that load.',
        model: column(5, 10),
        loads: weightOn('B'),
        watch: ['B.y'],
        analysis: { kind: 'buckling' },
      },
      { P: [1000, 'kN'], L: [5, 'm', 2, 12], EI: [20_000, 'kN·m²'] },
      { 'model/nodes/1/y': 'L', 'model/sections/0/I': 'EI/200e6', 'loads/0/scale': '-P' },
    ),
  },
  {
    id: 'portal-buckling',
    summary: 'Sway buckling, and the effective length of a column',
    scenario: parametric(
      {
        ...SWAYING,
        title: 'Buckling of a portal',
        note: 'The beam’s I is r times the columns’. As r grows, the columns’ effective length factor falls from 2 towards 1.',
        model: portal(8),
        loads: weightOn('B', 'C'),
        watch: ['B.y'],
        analysis: { kind: 'buckling' },
      },
      { P: [1000, 'kN'], r: [1, undefined, 0.05, 10] },
      { 'model/sections/1/I': 'r*1e-4', 'loads/*/scale': '-P' },
    ),
  },
];
