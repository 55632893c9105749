/** What the β–γ plane and the stability map write on their regions. */
import type { Mark } from '../../../ui/charts/figure';

/** Each has its name, and then a shorter one. */
export const REGIONS = {
  always: { color: 'good', captions: ['Stable at any step', 'Any step'] },
  conditional: { color: 'caution', captions: ['Stable at small steps', 'Small steps'] },
  never: { color: 'bad', captions: ['Unstable'] },
};

export const regionName = (x: number, y: number, region: (typeof REGIONS)['never']): Mark => ({
  x,
  y,
  radius: 0,
  side: 'above',
  ...region,
});

/** A named method. */
export const presetMark = (x: number, y: number, name: string): Mark => ({
  x,
  y,
  radius: 3,
  color: 'ink-soft',
  captions: [name, name.replace('acceleration', 'accel.'), name.split(/[ –]/)[0]],
});
