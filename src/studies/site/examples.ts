import type { Example } from '../../catalogue/example';
import { UNIT_SYSTEMS } from '../../scenario/units';
import { newmark, type Runnable } from '../../scenario/examples/shorthand';
import { noise, shearBuilding } from '../../scenario/examples/models';
import { sampleSite } from '../../scenario/examples/sample-site';

const site = sampleSite(UNIT_SYSTEMS['kN-m']);

/** A building stands by, for the surface's motion to shake. */
const BUILDING = {
  version: 1,
  units: 'kN-m',
  model: shearBuilding(5, 45, 55_000),
  damping: { kind: 'rayleigh', ratio: 0.05, modes: [1, 3] },
  methods: [newmark(1 / 4)],
  watch: ['floor5'],
  analysis: { kind: 'site-response' },
} satisfies Partial<Runnable>;

export const SITE_EXAMPLES: Example[] = [
  {
    id: 'soft-site',
    summary: 'Soil amplifies weak shaking, and softens under strong',
    view: { site: { layer: 3 } },
    scenario: {
      ...BUILDING,
      title: 'Soft clay on rock',
      note: 'Drag the peak: the harder the rock shakes, the softer the soil and the less it amplifies.',
      site,
      ground: { history: noise(), scale: 0.10101, label: 'White noise' },
      time: { step: 0.01, duration: 20 },
    },
  },
  {
    id: 'uniform-layer',
    summary: 'A pulse echoes between the surface and the rock',
    scenario: {
      ...BUILDING,
      title: 'Echoes in a uniform layer',
      note: 'A pulse takes H/Vs = 0.2 s to rise. Each echo is upside down, and weaker for what leaks away.',
      site: {
        kind: 'soil-column',
        layers: [{ thickness: 30, unitWeight: 18, shearVelocity: 150, curve: 'linear' }],
        curves: [{ id: 'linear', strain: [1e-6], modulusRatio: [1], dampingRatio: [0.02] }],
        bedrock: { ...site.bedrock, dampingRatio: 0 },
      },
      ground: { history: { kind: 'half-sine', duration: 0.15 }, scale: 0.1, label: 'Half-sine pulse' },
      time: { step: 0.005, duration: 4 },
    },
  },
];
