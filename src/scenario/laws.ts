import type { LawSpec } from '../engine/structure/laws';

export const LAW_NAMES: Record<LawSpec['kind'], string> = {
  bilinear: 'Bilinear',
  cubic: 'Cubic',
  'bouc-wen': 'Bouc–Wen',
  gap: 'Gap',
  friction: 'Coulomb friction',
};
