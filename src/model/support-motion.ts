/**
 * A support that moves by d(t) carries the structure along statically, by R·d with K R = −K_fs. What is left,
 * y = u − R·d, is the response of the fixed structure to the load −(M R + M_fs) d″.
 */
import { InputError } from '../math/errors';
import { bilinear, product } from '../math/linalg/sparse';
import { addSparse, denseVector, maxAbs, mix } from '../math/linalg/vector';
import { staticSolver } from '../engine/modal/modes';
import { delayed, integrated, type History } from '../engine/loads/history';
import type { Load } from '../engine/structure/system';
import { toHistory } from '../scenario/history';
import type { Scenario } from '../scenario/schema/schema';
import { gravityOf } from '../scenario/units';
import { quote } from '../scenario/schema/validation';
import type { PreparedModel } from './prepared-model';

export interface SupportMotion {
  /** Its index among the structure's reactions. */
  support: number;
  /** The support's acceleration is size · history. */
  size: number;
  history: History;
  /** The history's first and second integral from rest. */
  integral: (t: number, times: 1 | 2) => number;
  /** R, for a unit displacement of the support. */
  quasiStatic: Float64Array;
  load: Load;
}

export function supportMotions(
  scenario: Scenario,
  { structure: { M, C, reactions }, pencil }: PreparedModel,
): { motions: SupportMotion[]; warnings: string[] } {
  const { supportMotions: given = [] } = scenario;
  if (given.length === 0) return { motions: [], warnings: [] };
  const solver = staticSolver(pencil());
  const held = reactions.map(({ owner, direction }) => `${owner}.${direction}`);
  let strainsDashpots = false;

  const motions = given.map(({ at, scale = 1, delay = 0, history: spec }, i): SupportMotion => {
    const support = scenario.model?.kind === 'frame' ? held.indexOf(at) : -1;
    if (support < 0) {
      const known =
        scenario.model?.kind === 'frame'
          ? `The supports hold ${held.slice(0, 8).join(', ') || 'nothing'}.`
          : 'Only a frame has separate supports.';
      throw new InputError(`No support holds ${quote(at)}. ${known}`, `supportMotions[${i}].at`);
    }
    const row = reactions[support];
    const quasiStatic = denseVector(M.size, mix([-1, row.K]));
    solver.solve(quasiStatic);
    strainsDashpots ||= row.C.length > 0 || bilinear(quasiStatic, C, quasiStatic) > 1e-12 * maxAbs(C.values);

    const size = scale * (row.direction === 'rz' ? 1 : gravityOf(scenario));
    const inertia = product(M, quasiStatic);
    addSparse(inertia, 1, row.M);
    const history = delayed(toHistory(spec, scenario.time?.duration, `supportMotions[${i}].history`), delay);
    return {
      support,
      size,
      history,
      integral: integrated(history),
      quasiStatic,
      load: { history, pattern: inertia.map((value) => -size * value) },
    };
  });
  return {
    motions,
    warnings: strainsDashpots
      ? ['Dashpots act on the dynamic part of the motion only, not on what the supports carry along.']
      : [],
  };
}
