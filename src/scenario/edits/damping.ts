import { partsOf } from '../model';
import type { WithModel } from './references';

/** Viscous damping of any kind. A law that yields or slips dissipates energy too, but does not count. */
export function hasDamping({ model, damping }: WithModel): boolean {
  const parts = [...partsOf(model), ...(model.kind === 'springs' ? model.masses : [])];
  const numbers = [
    ...(damping?.kind === 'rayleigh' ? [damping.mass, damping.stiffness] : (damping?.ratios ?? [])),
    damping?.ratio,
    ...parts.flatMap((part) => [
      'damping' in part && part.damping,
      part.rayleigh?.mass,
      part.rayleigh?.stiffness,
    ]),
    ...(model.kind === 'matrices' ? (model.C?.flat() ?? []) : []),
  ];
  return numbers.some(Boolean);
}
