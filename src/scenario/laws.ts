import type { LawSpec } from '../engine/structure/laws';

export const LAW_NAMES: Record<LawSpec['kind'], string> = {
  bilinear: 'Bilinear',
  cubic: 'Cubic',
  'bouc-wen': 'Bouc–Wen',
  gap: 'Gap',
  friction: 'Coulomb friction',
};

/** A law for a spring of stiffness k that begins to tell at about this stretch. It keeps the strength of the law before it. */
export function startingLaw(kind: LawSpec['kind'], k: number, stretch: number, before?: LawSpec): LawSpec {
  const force = strengthOf(before) ?? startingValue(k * stretch);
  const hardening = before && 'yieldForce' in before ? before.hardening : 0.05;
  switch (kind) {
    case 'bilinear':
    case 'bouc-wen':
      return { kind, yieldForce: force, hardening };
    case 'friction':
      return { kind, slipForce: force };
    case 'cubic':
      return { kind, coefficient: startingValue((k || 1) / (2 * stretch) ** 2) };
    case 'gap':
      return { kind, gap: startingValue(stretch) };
  }
}

/** Two digits, within what the format allows. */
export const startingValue = (value: number) => Number(Math.min(Math.max(value, 1e-20), 1e20).toPrecision(2));

/** The force at which a law yields or slips. */
export function strengthOf(law?: LawSpec): number | undefined {
  if (law?.kind === 'friction') return law.slipForce;
  return law && 'yieldForce' in law ? law.yieldForce : undefined;
}

/** The law of a piece of a bar, such that the pieces in a row follow the law of the whole. */
export function lawOfPiece(law: LawSpec | undefined, share: number): LawSpec | undefined {
  if (law?.kind === 'gap') return { ...law, gap: law.gap * share };
  return law?.kind === 'cubic' ? { ...law, coefficient: law.coefficient / share ** 3 } : law;
}
