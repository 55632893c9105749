/**
 * Modal and Rayleigh damping are built on the stiffness before yield, and go on acting on a part that slips. To that
 * slip they are a dashpot c = ψᵀ C ψ, where ψ is the structure's static response to a unit of it. This compares the
 * work of that dashpot over a run with the work of the part's own force.
 */
import { bilinear } from '../../math/linalg/sparse';
import { denseVector, mix } from '../../math/linalg/vector';
import { LAWS, strengthOf } from '../../engine/materials/registry';
import type { InternalForce } from '../../engine/nonlinear/internal-force';
import { formatNumber } from '../../scenario/numbers';
import type { Dynamics } from '../dynamics';
import { loopingElements } from './nonlinear-record';

/**
 * The share of a part's own force that damping may add unremarked. An elastoplastic oscillator with 5 % damping stays
 * below the first. The stiffness of a friction link only stands for sticking, so no damping belongs to it.
 */
const TOLERATED = { yielding: 0.5, sliding: 0.1 };

/** Each part that is examined takes a static solve. */
const MOST_PARTS = 8;

export function createYieldingCheck(dynamics: Dynamics, { responses }: InternalForce) {
  const { drawn, structure } = dynamics;
  const tallies = loopingElements(dynamics).flatMap(({ name, index, owner, isHinge }) => {
    const k = drawn.springs[index].K?.[0][0];
    if (!owner || !k) return [];
    const law = isHinge && 'section' in owner ? owner.plasticHinges?.law : owner.law;
    if (!law || !strengthOf(law)) return [];
    return {
      name,
      index,
      k,
      pieces: 'section' in owner && !isHinge ? (owner.divisions ?? 1) : 1,
      ownDashpot: isHinge ? 0 : k * (owner.rayleigh?.stiffness ?? 0),
      tolerated: TOLERATED[LAWS[law.kind].slides ? 'sliding' : 'yielding'],
      slip: NaN,
      /** Of the part's force, and of a unit dashpot. */
      work: 0,
      viscousWork: 0,
    };
  });

  /** After a step of the length dt. */
  function record(dt: number): void {
    for (const tally of tallies) {
      const { deformation, resultant } = responses[tally.index];
      const slip = deformation / tally.pieces - resultant / tally.k;
      const change = slip - tally.slip || 0;
      const isSlipping = Math.abs(change * tally.k) > 1e-6 * Math.abs(resultant);
      tally.slip = slip;
      if (!isSlipping) continue;
      tally.work += Math.abs(resultant * change);
      tally.viscousWork += change ** 2 / dt;
    }
  }

  function addedShare({ index, k, ownDashpot, work, viscousWork }: (typeof tallies)[number]): number {
    const [from, to] = drawn.springs[index].coordinates;
    const forces = mix([-k, from], [k, to]).filter(([dof]) => dof >= 0);
    const motion = denseVector(structure.dofs.length, forces);
    dynamics.conditioning().solve(motion);
    const built = bilinear(motion, dynamics.matrices().C, motion) - bilinear(motion, structure.C, motion);
    return ((built + ownDashpot) * viscousWork) / work;
  }

  function warnings(): string[] {
    const [worst] = tallies
      .filter(({ work }) => work > 0)
      .sort((a, b) => b.work - a.work)
      .slice(0, MOST_PARTS)
      .map((tally) => ({ ...tally, share: addedShare(tally) }))
      .filter(({ share, tolerated }) => share > tolerated)
      .sort((a, b) => b.share - a.share);
    return worst
      ? [
          `The damping holds ${worst.name} back while it yields or slips, with about ${formatNumber(worst.share, 2)} times the part’s own force, because it is built on the stiffness before that. The slip is too small and the forces too large. Give the parts that stay elastic their own damping instead.`,
        ]
      : [];
  }
  return { record, warnings };
}
