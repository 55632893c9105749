/** Strength reduction on a sequence of meshes, each with twice the elements of the last and finest where that slipped. */
import { clamp } from '../../../math/scalars';
import { createBody } from '../../../engine/soil/slope/body';
import { createCorrector } from '../../../engine/soil/slope/corrector';
import { SLOPE_DEFAULTS, SLOPE_LIMITS } from '../../../engine/soil/slope/limits';
import { mechanismOf } from '../../../engine/soil/slope/mechanism';
import { meshLayout, type Mesh } from '../../../engine/soil/slope/mesh/mesh';
import { faceOf } from '../../../engine/soil/slope/mesh/mesh-size';
import { reduceByArcs, reduceBySteps, safetyFactorOf } from '../../../engine/soil/slope/reduction';
import { gradingAtSlip } from '../../../engine/soil/slope/mesh/slip-grading';
import type { Context } from '../../../model/context';
import type { PreparedSlope } from './prepared-slope';
import type { SlopeAnalysis } from '../study';

export interface MeshFactor {
  elements: number;
  safetyFactor: number | null;
  /** Since the mesh before, as a share of the factor. Null without two factors to compare. */
  change: number | null;
}

/** What strength reduction says of its own accuracy. */
export interface MeshStudy {
  /** The coarsest first. */
  meshes: MeshFactor[];
  /** The last `change`. A refinement about halves the error, so it is also an estimate of the change that remains. */
  meshChange: number | null;
}

/** Of the last mesh's elements. */
const SHARES = [1 / 8, 1 / 4, 1 / 2, 1];

/** Fewer elements than this cannot show where a slope slips. */
const FEWEST = 24;

/** An intricate outline can make a mesh larger than was asked. The next one must still be this many times as large. */
const LEAST_GROWTH = 1.5;

/** `step` is for stepping, and without it the path is followed by arc length. */
function reduceOn(
  { layout, soils, criterion }: PreparedSlope,
  mesh: Mesh,
  search: Parameters<typeof reduceByArcs>[1],
  step?: number,
) {
  const body = createBody(mesh, soils, criterion);
  // A wedge as high as the face and half as wide, of the heaviest soil, whose unit weight is 1.
  const corrector = createCorrector(body, (faceOf(layout)?.height ?? Infinity) ** 2 / 4);
  const reduction = step ? reduceBySteps(corrector, step, search) : reduceByArcs(corrector, search);
  const mechanism = reduction.outcome === 'stands' ? undefined : mechanismOf(body, reduction.path);
  return { mesh, body, corrector, reduction, mechanism, safetyFactor: safetyFactorOf(reduction) };
}

export type Collapse = ReturnType<typeof reduceOn>;

/** The coarser meshes are always solved by arc length, so both controls end on the same mesh. */
export function refineToCollapse(
  slope: PreparedSlope,
  { elements = SLOPE_DEFAULTS.elements, adaptive = SLOPE_DEFAULTS.adaptive }: SlopeAnalysis,
  { cache, onProgress }: Context,
  step?: number,
): { collapse: Collapse; study: MeshStudy } {
  const { layout, soils, inputs } = slope;
  const counts = (adaptive ? SHARES : [1])
    .map((share) => share * elements)
    .filter((count) => count >= FEWEST);
  const total = counts.reduce((sum, count) => sum + count);

  function refine(coarser: Collapse | undefined, count: number, stepped?: number): Collapse {
    const least = LEAST_GROWTH * (coarser?.mesh.regions.length ?? 0);
    const wanted = clamp(count, least, SLOPE_LIMITS.elements.most);
    const grading =
      coarser?.mechanism && gradingAtSlip(layout, soils, coarser.mesh, coarser.mechanism, wanted);
    const search = {
      ceiling: coarser?.safetyFactor ?? undefined,
      onProgress: (fraction: number) => onProgress((count - counts[0] + fraction * count) / total),
    };
    return reduceOn(slope, meshLayout(layout, wanted, grading), search, stepped);
  }

  const solved: Collapse[] = [];
  for (const [level, count] of counts.entries()) {
    const stepped = count === elements ? step : undefined;
    const key = [inputs, counts.slice(0, level + 1), stepped];
    solved.push(cache.get('slope collapse', key, () => refine(solved.at(-1), count, stepped)));
  }
  const meshes = solved.map(({ mesh, safetyFactor }, level) => {
    const before = level > 0 && solved[level - 1].safetyFactor;
    const change = before && safetyFactor ? 1 - before / safetyFactor : null;
    return { elements: mesh.regions.length, safetyFactor, change };
  });
  return {
    collapse: solved[solved.length - 1],
    study: { meshes, meshChange: meshes[meshes.length - 1].change },
  };
}
