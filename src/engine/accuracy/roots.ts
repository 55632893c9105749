/**
 * The roots of the amplification matrix, followed as ωΔt grows. Two of them, the principal pair, start
 * out as the exact ones; any other is spurious. Following them tells the two kinds apart where all are
 * real, and lets the principal root turn past half a circle, as that of RK4 does.
 */
import type { Integrator } from '../integrators/scheme';
import type { Complex } from '../linalg/eigen';
import { bisect } from '../linalg/roots';
import { logSpace } from '../linalg/vector';
import { modulus, rootsAt } from './amplification';

export interface Roots {
  /** The principal root and its partner; once they are real, the larger first. */
  principal: [Complex, Complex];
  spurious: Complex[];
  /** Ω̄: how far the principal root has turned. Null where it is real. */
  turn: number | null;
}

/** Up to this ωΔt the roots are known by their likeness to the exact ones. */
const START = 0.25;

/** The march's longest stride in ln ωΔt, and the most that a root near the negative axis may turn in one. */
const STRIDE = 0.07;
const STRIDE_TURN = 0.02;

const oscillates = ({ re, im }: Complex) => im > 1e-12 * Math.abs(re);

/** `expected` holds the turn and the spurious root as extrapolated from smaller ωΔt. */
function classify(roots: Complex[], expected: { turn: number; spurious: number }): Roots {
  const upper = roots.find(oscillates);
  if (!upper) {
    const distance = ({ re }: Complex) => Math.abs(re - expected.spurious);
    const ranked = roots.toSorted((a, b) => distance(b) - distance(a));
    const [first, second = first] = ranked.slice(0, 2).sort((a, b) => modulus(b) - modulus(a));
    return { principal: [first, second], spurious: ranked.slice(2), turn: null };
  }
  const angle = Math.atan2(upper.im, upper.re);
  const [forward, mirrored] = [angle, -angle].map(
    (a) => a + 2 * Math.PI * Math.round((expected.turn - a) / (2 * Math.PI)),
  );
  const isMirrored =
    expected.turn > Math.PI && Math.abs(mirrored - expected.turn) < Math.abs(forward - expected.turn);
  const lower = { re: upper.re, im: -upper.im };
  return {
    principal: isMirrored ? [lower, upper] : [upper, lower],
    spurious: roots.filter((root) => root !== upper && !(root.im < 0 && root.re === upper.re)),
    turn: isMirrored ? mirrored : forward,
  };
}

/** The roots at each ωΔt, given in any order. */
export function followRoots(integrator: Integrator, omegaDts: readonly number[], ratio: number): Roots[] {
  const results = new Array<Roots>(omegaDts.length);
  let reached = START / Math.max(1, ratio);
  let last = classify(rootsAt(integrator, reached, ratio), { turn: 0, spurious: 0 });
  let beforeLast = last;
  let lastStride = STRIDE;
  let stride = STRIDE;

  function at(omegaDt: number): Roots {
    const ahead = Math.log(omegaDt / reached) / lastStride;
    const extend = (from = 0, to = 0) => (ahead < 0 ? 0 : to + ahead * (to - from));
    return classify(rootsAt(integrator, omegaDt, ratio), {
      turn: last.turn === null ? 0 : extend(beforeLast.turn ?? last.turn, last.turn),
      spurious: extend(beforeLast.spurious[0]?.re, last.spurious[0]?.re),
    });
  }

  for (const index of [...omegaDts.keys()].sort((a, b) => omegaDts[a] - omegaDts[b])) {
    while (reached * Math.exp(stride) <= omegaDts[index]) {
      [beforeLast, last] = [last, at(reached * Math.exp(stride))];
      reached *= Math.exp(stride);
      lastStride = stride;
      const turned = Math.abs((last.turn ?? 0) - (beforeLast.turn ?? 0));
      const isNearAxis = Math.abs((last.turn ?? 0) - Math.PI) < 1;
      stride = isNearAxis ? Math.min(Math.max((stride * STRIDE_TURN) / turned, STRIDE / 50), STRIDE) : STRIDE;
    }
    results[index] = at(omegaDts[index]);
  }
  return results;
}

/** The ωΔt at which the principal pair meets on the real axis and stops oscillating, if it does. */
export function bifurcation(integrator: Integrator, ratio: number): number | null {
  if (ratio >= 1 || integrator.scheme.isExact) return null;
  const isComplex = (omegaDt: number) => rootsAt(integrator, omegaDt, ratio).some(oscillates);
  const scan = logSpace(0.01, 1e4, 73);
  const first = scan.findIndex((omegaDt) => !isComplex(omegaDt));
  return first > 0 ? bisect(scan[first - 1], scan[first], isComplex) : null;
}
