/**
 * The roots of the amplification matrix, followed as ωΔt grows. Two of them, the principal pair, start
 * out as the exact ones; any other is spurious. Following them tells the two kinds apart where all are
 * real, and lets the principal root turn past half a circle, as that of RK4 does.
 */
import type { Integrator } from '../integrators/scheme';
import { argument, magnitude, minus, plus, scaled, type Complex } from '../../math/complex/complex';
import { bisect } from '../../math/roots';
import { logSpace } from '../../math/linalg/vector';
import { maxBy } from '../../math/lists';
import { exactRoots, rootsAt } from './amplification';

export interface Roots {
  /** The principal root and its partner; once they are real, the larger first. */
  principal: [Complex, Complex];
  spurious: Complex[];
  /** Ω̄: how far the principal root has turned. Null where it is real. */
  turn: number | null;
}

/** Up to this ωΔt the roots are known by their likeness to the exact ones. */
const START = 0.25;

/** The march's stride in ln ωΔt, and a shorter one for where the principal root crosses the real axis. */
const STRIDE = 0.07;
const SHORT_STRIDE = STRIDE / 25;

const oscillates = ({ re, im }: Complex) => im > 1e-12 * Math.abs(re);

/** Extrapolated from smaller ωΔt. The turn is taken on the branch nearest to it. */
interface Expected {
  im: number;
  turn: number;
  spurious: number;
  principal: readonly Complex[];
}

/** With at most one spurious root, a complex pair is the principal one. */
const FEW_ROOTS = 3;

/** Round-off splits a multiple root at zero into several of about this size, or smaller. */
const SPLIT_ZERO = 1e-4;

/** Of many roots, the principal ones are those nearest to where they were. */
function classifyMany(roots: Complex[], expected: Expected): Roots {
  const [first, second = first] = expected.principal;
  const least = SPLIT_ZERO * Math.min(1, magnitude(second));
  const sizeable = roots.filter((root) => magnitude(root) > least);
  const candidates = sizeable.length >= 2 ? sizeable : roots;
  const nearestTo = (place: Complex, among: Complex[]) =>
    maxBy(among, (root) => -magnitude(minus(root, place)));
  const nearest = nearestTo(first, candidates);
  const others = candidates.filter((root) => root !== nearest);
  const reals = others.filter(({ im }) => im === 0);
  const partner =
    nearest.im === 0
      ? nearestTo(second, reals.length > 0 ? reals : others)
      : nearestTo({ ...nearest, im: -nearest.im }, others);
  const pair = [nearest, partner];
  return { ...classify(pair, expected), spurious: roots.filter((root) => !pair.includes(root)) };
}

function classify(roots: Complex[], expected: Expected): Roots {
  if (roots.length > FEW_ROOTS) return classifyMany(roots, expected);
  const upper = roots.find(oscillates);
  if (!upper) {
    const distance = ({ re }: Complex) => Math.abs(re - expected.spurious);
    const ranked = roots.toSorted((a, b) => distance(b) - distance(a));
    const [first, second = first] = ranked.slice(0, 2).sort((a, b) => magnitude(b) - magnitude(a));
    return { principal: [first, second], spurious: ranked.slice(2), turn: null };
  }
  const lower = { re: upper.re, im: -upper.im };
  const principal: Roots['principal'] = expected.im < 0 ? [lower, upper] : [upper, lower];
  const angle = argument(principal[0]);
  return {
    principal,
    spurious: roots.filter((root) => root !== upper && !(root.im < 0 && root.re === upper.re)),
    turn: angle + 2 * Math.PI * Math.max(0, Math.round((expected.turn - angle) / (2 * Math.PI))),
  };
}

/** The roots at each ωΔt, given in any order. */
export function followRoots(integrator: Integrator, omegaDts: readonly number[], ratio: number): Roots[] {
  const results = new Array<Roots>(omegaDts.length);
  const unfollowed = (omegaDt: number) =>
    classify(rootsAt(integrator, omegaDt, ratio), {
      im: 1,
      turn: 0,
      spurious: 0,
      principal: exactRoots(omegaDt, ratio),
    });
  const spuriousOf = ({ spurious }: Roots) => spurious[0]?.re ?? 0;
  let reached = START / Math.max(1, ratio);
  let last = unfollowed(reached);
  let slope = { re: 0, im: 0, spurious: 0 };

  function at(omegaDt: number): Roots {
    const ahead = Math.log(omegaDt / reached);
    if (ahead < 0 || integrator.scheme.isExact) return unfollowed(omegaDt);
    return classify(rootsAt(integrator, omegaDt, ratio), {
      im: last.turn === null ? 1 : last.principal[0].im + ahead * slope.im,
      turn: last.turn ?? 0,
      spurious: spuriousOf(last) + ahead * slope.spurious,
      principal: last.turn === null ? last.principal : [plus(last.principal[0], scaled(slope, ahead))],
    });
  }

  for (const index of [...omegaDts.keys()].sort((a, b) => omegaDts[a] - omegaDts[b])) {
    for (;;) {
      const stride = Math.abs(last.principal[0].im) < 3 * STRIDE * Math.abs(slope.im) ? SHORT_STRIDE : STRIDE;
      if (reached * Math.exp(stride) > omegaDts[index]) break;
      const next = at(reached * Math.exp(stride));
      slope = {
        re: (next.principal[0].re - last.principal[0].re) / stride,
        im: (next.principal[0].im - last.principal[0].im) / stride,
        spurious: (spuriousOf(next) - spuriousOf(last)) / stride,
      };
      last = next;
      reached *= Math.exp(stride);
    }
    results[index] = at(omegaDts[index]);
  }
  return results;
}

/** The ωΔt at which the principal pair meets on the real axis and stops oscillating, if it does. */
export function bifurcation(integrator: Integrator, ratio: number): number | null {
  if (ratio >= 1 || integrator.scheme.isExact) return null;
  const scan = logSpace(0.01, 1e4, 73);
  const hasMany = rootsAt(integrator, 1, ratio).length > FEW_ROOTS;
  const pairsAt = (omegaDt: number) =>
    rootsAt(integrator, omegaDt, ratio).filter(
      (root) => oscillates(root) && !(hasMany && magnitude(root) < SPLIT_ZERO),
    ).length;
  const first = hasMany
    ? followRoots(integrator, scan, ratio).findIndex(({ turn }) => turn === null)
    : scan.findIndex((omegaDt) => pairsAt(omegaDt) === 0);
  if (first < 1) return null;
  const pairs = pairsAt(scan[first - 1]);
  return bisect(scan[first - 1], scan[first], (omegaDt) => pairsAt(omegaDt) >= pairs);
}
