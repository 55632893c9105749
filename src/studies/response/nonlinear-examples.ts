import type { Example } from '../../catalogue/example';
import type { IterationKind } from '../../engine/nonlinear/iteration';
import type { ScenarioMethod } from '../../scenario/schema/method-schema';
import type { FrameModel, SpringsModel } from '../../scenario/schema/model-schema';
import { hht, newmark, RESPONSE, type Runnable } from '../../scenario/examples/shorthand';
import { noise, oscillator, shearBuilding } from '../../scenario/examples/models';
import { HALF_SINE } from './stepping-examples';
import type { LawSpec } from '../../engine/materials/registry';
import { DAMPING_RATIO, parametric, zeta } from '../../scenario/examples/parametric';

const average = (kind: IterationKind): ScenarioMethod => ({ ...newmark(1 / 4), iteration: { kind } });

const ENERGY_MOMENTUM: ScenarioMethod = { scheme: 'energy-momentum' };

function withLaws(model: SpringsModel, lawOf: (index: number) => LawSpec): SpringsModel {
  return { ...model, links: model.links.map((link, i) => ({ ...link, law: lawOf(i) })) };
}

const SHAKEN = {
  ...RESPONSE,
  units: 'kN-m',
  ground: { scale: 0.6, history: noise(), label: 'synthetic noise' },
} as const;

const superstructure = shearBuilding(3, 45, 90_000);
const [tall, low] = [shearBuilding(4, 45, 30_000, 'A'), shearBuilding(3, 30, 60_000, 'B')];

const bar: FrameModel = {
  kind: 'frame',
  nodes: [
    { id: 'A', x: 0, y: 0, fix: ['y'] },
    { id: 'B', x: 1, y: 0, fix: ['y'] },
  ],
  sections: [{ id: 'soft', E: 1e7, A: 0.001, I: 0, density: 1000 }],
  members: [{ from: 'A', to: 'B', section: 'soft', type: 'truss', divisions: 12 }],
  massMatrix: 'lumped',
  contacts: [{ node: 'B', with: { kind: 'line', x: 1.05, y: 0, angle: 90 }, penalty: 1.5e5 }],
};
const barDofs = ['A.x', ...Array.from({ length: 11 }, (_, i) => `A-B:${i + 1}.s`), 'B.x'];

export const NONLINEAR_EXAMPLES: Example[] = [
  {
    id: 'elastoplastic',
    summary: 'A textbook table, and every iteration of it',
    lab: 'integrate',
    view: { inspect: true, pausedAt: 0.4 },
    scenario: parametric<Runnable>(
      {
        ...HALF_SINE,
        title: 'Elastoplastic oscillator',
        note: 'Chopra, Dynamics of Structures, examples 5.5 and 5.6. The spring yields in step 4 and unloads in step 8.',
        model: withLaws(oscillator(0.2533, 10), () => ({ kind: 'bilinear', yieldForce: 7.5 })),
        methods: [average('newton'), average('operator-splitting')],
      },
      { fy: [7.5, 'kip', 1, 20], zeta: zeta(5) },
      { 'model/links/0/law/yieldForce': 'fy', ...DAMPING_RATIO },
    ),
  },
  {
    id: 'duffing',
    summary: 'A spring that stiffens, and four ways to iterate',
    lab: 'integrate',
    view: { quantity: 'iterations' },
    scenario: parametric<Runnable>(
      {
        ...RESPONSE,
        title: 'Duffing oscillator',
        note: 'All four find the same motion, at different costs. Inspect a step to see how fast each closes in.',
        model: withLaws(oscillator(1, 10), () => ({ kind: 'cubic', coefficient: 40 })),
        initial: { displacement: { m: 1 } },
        time: { step: 0.05, duration: 3 },
        methods: (['newton', 'modified-newton', 'initial-stiffness', 'bfgs'] as const).map(average),
        watch: ['m'],
      },
      { k3: [40, 'N/m³', 0, 200] },
      { 'model/links/0/law/coefficient': 'k3' },
    ),
  },
  {
    id: 'yielding-building',
    summary: 'Hysteresis, and Newton against operator splitting',
    lab: 'integrate',
    view: { quantity: 'loops' },
    scenario: parametric<Runnable>(
      {
        ...SHAKEN,
        title: 'Yielding building',
        note: 'The area inside a storey’s loop is energy that yielding takes out. Operator splitting gets close without iterating.',
        model: withLaws(shearBuilding(4, 45, 30_000), (i) => ({
          kind: 'bilinear',
          yieldForce: 300 - 50 * i,
          hardening: 0.05,
        })),
        damping: { kind: 'rayleigh', ratio: 0.03, modes: [1, 3] },
        time: { step: 0.02, duration: 22 },
        methods: [average('newton'), average('operator-splitting')],
        watch: ['floor4'],
      },
      { ag: [0.6, 'g', 0, 1.5], zeta: zeta(3) },
      { 'ground/scale': 'ag', ...DAMPING_RATIO },
    ),
  },
  {
    id: 'base-isolation',
    summary: 'A Bouc–Wen bearing takes the motion',
    lab: 'integrate',
    view: { quantity: 'loops' },
    scenario: parametric<Runnable>(
      {
        ...SHAKEN,
        title: 'Base-isolated building',
        note: 'The bearing under the base slab yields at 5 % of the weight, and the storeys ride on it almost rigidly.',
        model: {
          ...superstructure,
          masses: [{ id: 'base', mass: 45 }, ...superstructure.masses],
          links: [
            {
              from: 'ground',
              to: 'base',
              stiffness: 12_000,
              law: { kind: 'bouc-wen', yieldForce: 88, hardening: 0.1 },
            },
            ...superstructure.links.map((link, i) => ({
              ...link,
              from: i === 0 ? 'base' : link.from,
              damping: 200,
            })),
          ],
        },
        time: { step: 0.02, duration: 22 },
        methods: [hht(-0.1)],
        watch: ['floor3'],
      },
      { kb: [12_000, 'kN/m'], fy: [88, 'kN'] },
      { 'model/links/0/stiffness': 'kb', 'model/links/0/law/yieldForce': 'fy' },
    ),
  },
  {
    id: 'pounding',
    summary: 'Two buildings and a gap that is too small',
    lab: 'integrate',
    view: { quantity: 'a' },
    scenario: parametric<Runnable>(
      {
        ...SHAKEN,
        title: 'Pounding buildings',
        note: 'The roof of the stiff building strikes the third floor of the other. Each blow is a spike of acceleration.',
        model: {
          ...tall,
          masses: [...tall.masses, ...low.masses],
          links: [
            ...tall.links,
            ...low.links,
            { from: 'A3', to: 'B3', stiffness: 300_000, law: { kind: 'gap', gap: 0.03 } },
          ],
        },
        damping: { kind: 'rayleigh', ratio: 0.05, modes: [1, 4] },
        time: { step: 0.005, duration: 10 },
        methods: [hht(-0.1)],
        watch: ['B3'],
      },
      { gap: [0.03, 'm', 0, 0.15] },
      { 'model/links/*/law/gap': 'gap' },
    ),
  },
  {
    id: 'bar-impact',
    summary: 'Penalty contact, and a wave that runs there and back',
    lab: 'integrate',
    view: { quantity: 'loops' },
    scenario: parametric<Runnable>(
      {
        ...RESPONSE,
        title: 'Bar hitting a wall',
        note: 'A continuous bar would press with ρcAv = 500\u00a0N for 2L/c = 0.02\u00a0s. The ripples are the mesh’s, so the fine step has them too.',
        model: bar,
        initial: { velocity: Object.fromEntries(barDofs.map((dof) => [dof, 5])) },
        time: { step: 2e-4, duration: 0.04 },
        methods: [newmark(1 / 4), hht(-0.3)],
        watch: ['B.x'],
      },
      { kp: [1.5e5, 'N/m'] },
      { 'model/contacts/0/penalty': 'kp' },
    ),
  },
  {
    id: 'stiff-pendulum',
    summary: 'Where the trapezoidal rule gains energy',
    lab: 'integrate',
    view: { quantity: 'energy' },
    scenario: {
      ...RESPONSE,
      title: 'Stiff pendulum',
      note: 'Stable at any step holds for linear models only. Here average acceleration pumps energy into the bar’s stretch.',
      model: {
        kind: 'frame',
        geometry: 'large',
        selfWeight: 'sudden',
        nodes: [
          { id: 'A', x: 0, y: 0, fix: ['x', 'y'] },
          { id: 'B', x: 3, y: 0, mass: 10 },
        ],
        sections: [{ id: 'rod', E: 2e11, A: 1e-4, I: 0, density: 0 }],
        members: [{ from: 'A', to: 'B', section: 'rod', type: 'truss' }],
      },
      time: { step: 0.1, duration: 12 },
      methods: [newmark(1 / 4), { scheme: 'bathe' }],
      watch: ['B.x'],
    },
  },
  {
    id: 'whirling-mass',
    summary: 'Energy–momentum holds where the trapezoidal rule fails',
    lab: 'integrate',
    view: { quantity: 'energy' },
    scenario: parametric<Runnable>(
      {
        ...RESPONSE,
        title: 'Whirling mass',
        note: 'Nothing does work on this mass, yet average acceleration makes energy. Select energy–momentum, which makes none.',
        model: {
          kind: 'frame',
          geometry: 'large',
          nodes: [
            { id: 'A', x: 0, y: 0, fix: ['x', 'y'] },
            { id: 'B', x: 1, y: 0, mass: 1 },
          ],
          sections: [{ id: 'cord', E: 1e8, A: 1e-4, I: 0, density: 0 }],
          members: [{ from: 'A', to: 'B', section: 'cord', type: 'truss' }],
        },
        initial: { velocity: { 'B.y': 7 } },
        time: { step: 0.1, duration: 3 },
        methods: [newmark(1 / 4), ENERGY_MOMENTUM],
        watch: ['B.y'],
      },
      { v0: [7, 'm/s', 1, 12] },
      { 'initial/velocity/B.y': 'v0' },
    ),
  },
  {
    id: 'swinging-beam',
    summary: 'A flexible pendulum, with its energy conserved',
    lab: 'integrate',
    view: { quantity: 'u' },
    scenario: {
      ...RESPONSE,
      title: 'Swinging beam',
      note: 'A thin steel strip falls from the horizontal and bends as it swings. Add average acceleration, and see it fail at this step.',
      model: {
        kind: 'frame',
        geometry: 'large',
        selfWeight: 'sudden',
        massMatrix: 'lumped',
        nodes: [
          { id: 'A', x: 0, y: 0, fix: ['x', 'y'] },
          { id: 'B', x: 3, y: 0 },
        ],
        sections: [{ id: 'strip', E: 2e11, A: 2e-4, I: 2.7e-10, density: 7850 }],
        members: [{ from: 'A', to: 'B', section: 'strip', divisions: 8 }],
      },
      time: { step: 0.05, duration: 3.5 },
      methods: [ENERGY_MOMENTUM],
      watch: ['B.y'],
    },
  },
];
