/** Where the unknown is w = y + ι d, the ledger's strain and damping terms are those of w. This makes them those of y. */
import type { EnergyBalance } from '../../engine/integrators/energy';
import type { State, System } from '../../engine/structure/system';
import { bilinear, product } from '../../math/linalg/sparse';
import { difference, dot } from '../../math/linalg/vector';
import { withLeads, type CarriedMotion } from '../carried-motion';
import { timeOf, type TimeGrid } from '../../engine/integrators/time-grid';

/** A nonlinear model's materials know their true strain already. */
export function createLeadEnergy(
  { C, K }: System,
  motions: readonly CarriedMotion[],
  grid: TimeGrid,
  isLinear: boolean,
) {
  const [strains, dampings]: number[][] = [[], []];
  let last: { u: Float64Array; drag: Float64Array }[] | undefined;
  return {
    record(k: number, w: State): void {
      const t = timeOf(grid, k);
      const y = { u: withLeads(w.u, -1, motions, t, 0), v: withLeads(w.v, -1, motions, t, 1) };
      const now = [y, w].map(({ u, v }) => ({ u: u.slice(), drag: product(C, v) }));
      const [ofY, ofW] = now.map(({ u, drag }, i) => {
        const before = last?.[i] ?? { u, drag };
        const change = difference(u, before.u);
        return (dot(change, drag) + dot(change, before.drag)) / 2;
      });
      dampings.push((dampings.at(-1) ?? 0) + ofY - ofW);
      strains.push(isLinear ? (bilinear(y.u, K, y.u) - bilinear(w.u, K, w.u)) / 2 : 0);
      last = now;
    },

    /** The method's own share is the same for both, so the input takes up the difference. */
    correct: (balance: EnergyBalance): EnergyBalance => ({
      ...balance,
      strain: balance.strain.map((energy, k) => energy + (strains[k] ?? 0)),
      damping: balance.damping.map((energy, k) => energy + (dampings[k] ?? 0)),
      input: balance.input.map((energy, k) => energy + (strains[k] ?? 0) + (dampings[k] ?? 0)),
    }),
  };
}
