import { clamp, toDigits } from '../../math/scalars';
import { LAWS, strengthOf, type LawKind, type LawSpec } from '../../engine/materials/registry';
import { setSum } from './carried-expressions';

/** Two digits, within what the format allows. */
export const startingValue = (value: number) => toDigits(clamp(value, 1e-20, 1e20), 2);

/** The same law, with each parameter that has a unit changed. */
function withSizes(
  law: LawSpec,
  change: (value: number, unit: readonly [number, number]) => number,
): LawSpec {
  const entries = Object.entries(law).map(([key, value]): [string, unknown] => {
    const unit = LAWS[law.kind].parameters[key]?.unit;
    return [key, unit && typeof value === 'number' ? change(value, unit) : value];
  });
  return Object.fromEntries(entries) as LawSpec;
}

/** A law for a spring of stiffness k that begins to tell at about this stretch. It keeps the strength of the law before it. */
export function startingLaw(kind: LawKind, k: number, stretch: number, before?: LawSpec): LawSpec {
  const kept = strengthOf(before);
  const hardening = (before && 'hardening' in before ? before.hardening : undefined) ?? 0;
  const law = { kind, ...LAWS[kind].start({ k, stretch, force: kept ?? k * stretch, hardening }) } as LawSpec;
  return withSizes(law, (value) => (value === kept ? value : startingValue(value)));
}

/** The law of a piece of a bar, such that the pieces in a row follow the law of the whole. */
export function lawOfPiece(law: LawSpec, share: number): LawSpec {
  const piece = { ...law };
  for (const [key, { unit: [, power] = [0, 0] }] of Object.entries(LAWS[law.kind].parameters))
    if (power !== 0 && key in law) setSum(piece, key, [[share ** power, law, key]]);
  return piece;
}
