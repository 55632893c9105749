/** The engine takes any consistent units. A unit system only labels them, and says what g is. */
export interface Units {
  length: string;
  force: string;
  mass: string;
}

/** The size of a unit of length and of force. */
export interface UnitScale {
  metres: number;
  newtons: number;
}

export const STANDARD_GRAVITY = 9.80665;

const POUND = 0.45359237 * STANDARD_GRAVITY;

export const UNIT_SYSTEMS = {
  'N-m': { length: 'm', force: 'N', mass: 'kg', metres: 1, newtons: 1 },
  'kN-m': { length: 'm', force: 'kN', mass: 't', metres: 1, newtons: 1000 },
  'N-mm': { length: 'mm', force: 'N', mass: 't', metres: 0.001, newtons: 1 },
  'kip-in': { length: 'in', force: 'kip', mass: 'kip·s²/in', metres: 0.0254, newtons: 1000 * POUND },
  'kip-ft': { length: 'ft', force: 'kip', mass: 'kip·s²/ft', metres: 0.3048, newtons: 1000 * POUND },
  'lb-in': { length: 'in', force: 'lb', mass: 'lb·s²/in', metres: 0.0254, newtons: POUND },
};

export type UnitSystemId = keyof typeof UNIT_SYSTEMS;

interface WithUnits {
  units?: UnitSystemId;
  gravity?: number;
}

export function gravityOf({ units = 'N-m', gravity }: WithUnits): number {
  return gravity ?? STANDARD_GRAVITY / UNIT_SYSTEMS[units].metres;
}

/** A scenario that names no system is taken as SI, unless its gravity shows that it is not. */
export function unitsOf(scenario: WithUnits): Units {
  if (scenario.units) return UNIT_SYSTEMS[scenario.units];
  const isMetric = Math.abs(gravityOf(scenario) / STANDARD_GRAVITY - 1) < 0.025;
  return isMetric ? UNIT_SYSTEMS['N-m'] : { length: 'length', force: 'force', mass: 'mass' };
}

export const scaleOf = ({ units = 'N-m' }: WithUnits): UnitScale => UNIT_SYSTEMS[units];
