import type { Example } from '../../catalogue/example';
import type { FrameModel } from '../../scenario/schema/model-schema';
import { hht, RESPONSE } from '../../scenario/examples/shorthand';
import { PATH, USUAL_PATH, type PathSettings } from './study';

const STATIC = { ...RESPONSE, methods: [hht(-0.1)] };

function path(settings: Partial<PathSettings>) {
  const [analysis, ...otherAnalyses] = PATH.analyses({ ...USUAL_PATH, ...settings });
  return { analysis, otherAnalyses };
}

const steady = (at: string, scale: number) => [{ at, scale, history: { kind: 'constant' as const } }];

const TRUSS: FrameModel = {
  kind: 'frame',
  geometry: 'large',
  nodes: [
    { id: 'A', x: -2, y: 0, fix: ['x', 'y'] },
    { id: 'B', x: 0, y: 0.6, mass: 0.5 },
    { id: 'C', x: 2, y: 0, fix: ['x', 'y'] },
  ],
  sections: [{ id: 'bar', E: 1e7, A: 1e-3, I: 0, density: 1 }],
  members: ['A', 'C'].map((from) => ({ from, to: 'B', section: 'bar', type: 'truss' })),
};

/** A cantilever, 1 m long, with EI = 1 N·m². */
const strip = (divisions: number): FrameModel => ({
  kind: 'frame',
  geometry: 'large',
  nodes: [
    { id: 'A', x: 0, y: 0, fix: ['x', 'y', 'rz'] },
    { id: 'B', x: 1, y: 0 },
  ],
  sections: [{ id: 'strip', E: 1e7, A: 1e-3, I: 1e-7, density: 1000 }],
  members: [{ from: 'A', to: 'B', section: 'strip', divisions }],
});

export const STATIC_EXAMPLES: Example[] = [
  {
    id: 'snapping-truss',
    summary: 'Load control jumps at a limit point',
    scenario: {
      ...STATIC,
      title: 'Snapping truss',
      note: 'Two bars are pressed flat, and snap through. Past the limit point they carry less as they move further, so a rising load makes them jump.',
      units: 'kN-m',
      model: TRUSS,
      loads: steady('B.y', -150),
      time: { step: 0.002, duration: 1 },
      watch: ['B.y'],
      ...path({ control: 'load', steps: 30, until: { at: 'B.y', displacement: -1.4 } }),
    },
  },
  {
    id: 'snap-back',
    summary: 'Displacement control fails as well',
    scenario: {
      ...STATIC,
      title: 'Truss under a soft spring',
      note: 'As the truss gives way the spring unloads, and its top D has to move back up. So the path turns back in both load and displacement.',
      units: 'kN-m',
      model: {
        ...TRUSS,
        nodes: [...TRUSS.nodes, { id: 'D', x: 0, y: 2, fix: ['x'], mass: 0.5 }],
        links: [{ from: 'B', to: 'D', stiffness: 250, direction: 'y' }],
      },
      loads: steady('D.y', -120),
      time: { step: 0.002, duration: 1 },
      watch: ['D.y'],
      ...path({ control: 'displacement', until: { at: 'D.y', displacement: -1.9 } }),
    },
  },
  {
    id: 'lee-frame',
    summary: 'Snap-through and snap-back, by arc length',
    scenario: {
      ...STATIC,
      title: 'Lee frame',
      note: 'The benchmark for path following. It reaches its limit at 1.856 kN, and then snaps back.',
      units: 'kN-m',
      model: {
        kind: 'frame',
        geometry: 'large',
        nodes: [
          { id: 'A', x: 0, y: 0, fix: ['x', 'y'] },
          { id: 'B', x: 0, y: 1.2 },
          { id: 'P', x: 0.24, y: 1.2 },
          { id: 'C', x: 1.2, y: 1.2, fix: ['x', 'y'] },
        ],
        sections: [{ id: 'bar', E: 7.2e6, A: 6e-4, I: 2e-8, density: 1.2 }],
        members: [
          { from: 'A', to: 'B', section: 'bar', divisions: 10 },
          { from: 'B', to: 'P', section: 'bar', divisions: 2 },
          { from: 'P', to: 'C', section: 'bar', divisions: 8 },
        ],
      },
      loads: steady('P.y', -1),
      time: { step: 0.001, duration: 0.5 },
      watch: ['P.y'],
      ...path({ loadFactor: 2, until: { at: 'P.y', displacement: -0.935 } }),
    },
  },
  {
    id: 'elastica',
    summary: 'A cantilever bent far past small displacements',
    scenario: {
      ...STATIC,
      title: 'Elastica',
      note: 'Here λ is PL²/EI. At λ = 10 Mattiasson’s exact tip deflection is 0.8106 L, where linear theory gives 3.33 L.',
      model: strip(10),
      loads: steady('B.y', -1),
      time: { step: 0.005, duration: 3 },
      watch: ['B.y'],
      ...path({ control: 'load', loadFactor: 10, steps: 40, until: { at: 'B.y', displacement: -0.82 } }),
    },
  },
  {
    id: 'roll-up',
    summary: 'An end moment, through two full turns',
    scenario: {
      ...STATIC,
      title: 'Rolled cantilever',
      note: 'An end moment bends a beam into a circle. It closes at λ = 2π, and at 4π the beam is wound twice.',
      model: strip(20),
      loads: steady('B.rz', 1),
      time: { step: 0.005, duration: 3 },
      watch: ['B.rz'],
      ...path({ loadFactor: 4 * Math.PI, steps: 80, until: { at: 'B.rz', displacement: 4 * Math.PI } }),
    },
  },
];
