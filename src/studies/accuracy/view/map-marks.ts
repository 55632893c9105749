/** What the β–γ plane and the stability map write on their regions. */
import type { Preset } from '../../../engine/integrators/scheme';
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

/** The named methods. The names of the leftmost stand on their left. */
export function presetMarks(presets: readonly Preset[], across: string, up: string): Mark[] {
  const leftmost = Math.min(...presets.map(({ values }) => values[across]));
  return presets.map(({ name, values }) => ({
    x: values[across],
    y: values[up],
    radius: 3,
    color: 'ink-soft',
    captions: [name, name.replace('acceleration', 'accel.'), name.split(' ')[0]],
    side: values[across] === leftmost ? 'left' : 'right',
  }));
}
