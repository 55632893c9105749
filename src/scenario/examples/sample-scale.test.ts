import { expect, it } from 'vitest';
import { sampleSite } from './sample-site';
import { gravityOf, UNIT_SYSTEMS } from '../units';
import { sampleScale } from './sample-scale';

it.each(Object.entries(UNIT_SYSTEMS))(
  'a site and its gravity give away that it is in %s',
  (units, system) => {
    const { metres, newtons } = sampleScale({ gravity: gravityOf({ units }), site: sampleSite(system) });
    expect(metres).toBeCloseTo(system.metres, 12);
    expect(newtons).toBe(system.newtons);
  },
);
