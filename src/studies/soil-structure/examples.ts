import type { Example } from '../../catalogue/example';
import { UNIT_SYSTEMS } from '../../scenario/units';
import { newmark, type Runnable } from '../../scenario/examples/shorthand';
import { noise, shearBuilding } from '../../scenario/examples/models';
import { sampleStructure } from '../../scenario/examples/sample-section';
import { sampleSite } from '../../scenario/examples/sample-site';

const structure = sampleStructure(UNIT_SYSTEMS['kN-m']);

/** The first mode of this building has the sample structure's mass and period. */
const ON_SOFT_SOIL = {
  version: 1,
  units: 'kN-m',
  model: shearBuilding(3, 547, 1_744_000),
  damping: { kind: 'modal', ratio: 0.05 },
  methods: [newmark(1 / 4)],
  watch: ['floor3'],
  site: sampleSite(UNIT_SYSTEMS['kN-m']),
  ground: { history: noise(), scale: 0.05, label: 'White noise' },
  time: { step: 0.01, duration: 20 },
  analysis: { kind: 'soil-structure' },
} satisfies Runnable;

export const SECTION_EXAMPLES: Example[] = [
  {
    id: 'building-on-soil',
    summary: 'The soil lengthens its period and carries its energy away',
    scenario: {
      ...ON_SOFT_SOIL,
      title: 'A stiff building on soft soil',
      note: 'Watch its waves leave, then fix the sides and watch them stand.',
      section: { structure },
    },
  },
  {
    id: 'narrow-section',
    summary: 'Transmitting sides can stand right beside the footing',
    view: { section: { chart: 'damping' } },
    scenario: {
      ...ON_SOFT_SOIL,
      title: 'How wide must a mesh be?',
      note: 'Drag the width: only the transmitting row of the table holds still.',
      section: { width: 36, structure },
    },
  },
];
