import type { SectionStructure } from '../scenario/section-schema';
import type { UnitScale } from '../scenario/units';

const tidy = (value: number) => Number(value.toPrecision(3));

/** A stiff building of 1,500 t on a raft of 16 × 24 m, in units of this size. */
export const sampleStructure = ({ metres, newtons }: UnitScale): SectionStructure => ({
  mass: tidy((1.5e6 * metres) / newtons),
  period: 0.25,
  dampingRatio: 0.05,
  height: tidy(7 / metres),
  width: tidy(16 / metres),
  length: tidy(24 / metres),
});
