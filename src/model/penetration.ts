/** A penalty that the engine has chosen stands for a rigid contact, so it must not be what the model's motion is made of. */
import { peakIndex } from '../math/linalg/vector';
import type { InternalForce } from '../engine/nonlinear/internal-force';
import type { Structure } from '../engine/structure/assembly';
import { contactsOf } from '../scenario/model';
import type { Model } from '../scenario/schema/model-schema';
import { formatPercent } from '../scenario/numbers';

/** Of the largest displacement. Both count from the first state. */
const TOLERATED = 0.1;

export function createPenetrationCheck(
  model: Model,
  { dofs, springs }: Structure,
  { responses, sizes }: InternalForce,
) {
  const contacts = contactsOf(model);
  const depths = contacts.map(() => 0);
  const automatic = contacts.flatMap(({ penalty }, i) => (penalty ? [] : i));
  // The contacts are the last springs.
  const depthOf = (i: number) => Math.max(0, responses[springs.length - contacts.length + i].deformation);
  let first: { u: Float64Array; depths: number[] } | undefined;
  const motion = new Float64Array(dofs.length);
  let moved = 0;

  /** The internal force's last trial must be at u. */
  function record(u: Float64Array): void {
    if (automatic.length === 0) return;
    first ??= { u: u.slice(), depths: contacts.map((_, i) => depthOf(i)) };
    for (let i = 0; i < u.length; i++) motion[i] = u[i] - first.u[i];
    moved = Math.max(moved, sizes.ofMotion(motion));
    for (const i of automatic) depths[i] = Math.max(depths[i], depthOf(i) - first.depths[i]);
  }

  function warnings(): string[] {
    const worst = peakIndex(depths);
    // A structure that stands still moves by round-off alone.
    const isVisible = depths[worst] > Math.max(TOLERATED * moved, 1e-3 * (first?.depths[worst] ?? 0));
    return isVisible
      ? [
          `${contacts[worst].node} sinks into what it touches by ${formatPercent(depths[worst] / moved, 2)} of the largest displacement. Give that contact a larger penalty.`,
        ]
      : [];
  }
  return { record, warnings };
}
