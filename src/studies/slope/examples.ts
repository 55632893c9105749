import type { Example } from '../../catalogue/example';
import type { Slope } from '../../scenario/schema/slope-schema';
import { UNIT_SYSTEMS } from '../../scenario/units';
import { newmark } from '../../scenario/examples/shorthand';
import { OSCILLATOR } from '../../scenario/examples/free-oscillator';
import { sampleSlope, undrainedSlope, uniformSlope } from './models';

/** An oscillator stands by, since the other labs need a structure. */
const example = (id: string, summary: string, title: string, note: string, slope: Slope): Example => ({
  id,
  summary,
  scenario: {
    ...OSCILLATOR,
    title,
    note,
    units: 'kN-m',
    slope,
    analysis: { kind: 'strength-reduction' },
    methods: [newmark(1 / 4)],
  },
});

export const SLOPE_EXAMPLES: Example[] = [
  example(
    'embankment',
    'Weaken the soil until a slip forms',
    'Embankment on clay',
    'Drag the toe to make it steeper, or weaken the clay, and watch the slip move.',
    sampleSlope(UNIT_SYSTEMS['kN-m']),
  ),
  example(
    'uniform-slope',
    'The benchmark of strength reduction',
    'A 2:1 slope',
    'Griffiths and Lane 1999, example 1. Bishop and Morgenstern’s charts give 1.380.',
    uniformSlope(),
  ),
  example(
    'undrained-slope',
    'Without friction, the slip runs deep',
    'Undrained slope',
    'Griffiths and Lane 1999: clay with cu/γH = 0.25. Taylor’s chart gives 1.47.',
    undrainedSlope(),
  ),
];
