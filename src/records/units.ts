import { STANDARD_GRAVITY } from '../scenario/units';

/** In m/s². */
export const ACCELERATION_UNITS = {
  g: STANDARD_GRAVITY,
  'm/s2': 1,
  'cm/s2': 0.01,
  gal: 0.01,
  'in/s2': 0.0254,
  'mm/s2': 0.001,
  'ft/s2': 0.3048,
  mg: STANDARD_GRAVITY / 1000,
  '%g': STANDARD_GRAVITY / 100,
};

export type AccelerationUnit = keyof typeof ACCELERATION_UNITS;

export const UNIT_NAMES = Object.keys(ACCELERATION_UNITS) as AccelerationUnit[];

export const unitText = (unit: AccelerationUnit) => unit.replace('2', '²');
