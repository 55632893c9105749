import { bucklingModes } from '../../../engine/modal/buckling';
import { evenForce, geometricStiffness, type AxialForce } from '../../../engine/modal/geometric-stiffness';
import { assembleMatrix } from '../../../engine/structure/assembly';
import { InputError } from '../../../math/errors';
import { createSolver } from '../../../math/solvers/solver';
import type { Context } from '../../../model/context';
import { placeStaticLoads, staticLoad } from '../../../model/loads';
import { roundOffWarnings } from '../../../model/model-checks';
import { reportedDofs } from '../../../model/sampling';
import { namedDofs } from '../../../scenario/dofs';
import type { Scenario } from '../../../scenario/schema/schema';
import { USUAL_BUCKLING_MODES } from '../limits';
import type { BucklingAnalysis } from '../study';
import { loadedStruts, type Strut } from './axial-forces';
import { bucklingWarnings } from './buckling-warnings';
import { compressedParts, isCompressed, type CompressedPart } from './compressed-parts';
import { requireHeld } from './held';
import { leadingDof, scaledAt } from './scaling';
import { asDrawn } from './subject';

/** Without `watch`, the shapes are given at the DOFs of the nodes, if those are no more than this. */
const REPORTED_DOFS = 60;

function geometricMatrix(size: number, struts: Strut[], forceOf: (strut: Strut) => AxialForce) {
  const elements = struts.map((strut) => ({
    coordinates: strut.coordinates,
    K: geometricStiffness(strut.deflection, strut.length, forceOf(strut)),
  }));
  return assembleMatrix(size, elements, 'K');
}

function atBuckling({ name, N, length, isBeam, euler }: CompressedPart, loadFactor: number) {
  const factor = isBeam && euler < Infinity ? Math.sqrt(euler / loadFactor) : null;
  return {
    name,
    axialForce: N,
    criticalForce: loadFactor * N,
    /** Of a pinned column that buckles under that force. Null for what does not bend. */
    effectiveLength: factor && factor * length,
    effectiveLengthFactor: factor,
  };
}

export function analyseBuckling(
  scenario: Scenario,
  analysis: BucklingAnalysis,
  { cache, withDetail }: Context,
) {
  const subject = asDrawn(scenario, cache);
  const { model, structure } = subject;
  const { K, dofs, mesh } = structure;
  if (model.kind !== 'frame')
    throw new InputError(
      `Buckling needs a frame. A model of ${model.kind} has no geometry for an axial force to act on.`,
      'model.kind',
    );
  const loads = placeStaticLoads(scenario, structure);
  if (loads.length === 0)
    throw new InputError('Buckling needs a load. Add one that compresses a member.', 'loads');
  requireHeld(subject, 'it has no stiffness to lose by buckling');

  const { solve } = cache.get('buckling solver', model, () => createSolver(K));
  const u = staticLoad(scenario, structure);
  solve(u);
  const struts = loadedStruts(subject, loads, u);
  const geometric = geometricMatrix(K.size, struts, ({ force }) => force);
  const softening = geometricMatrix(K.size, struts.filter(isCompressed), ({ least }) => evenForce(least));
  const found = bucklingModes({ K, solve, geometric, softening }, analysis.count ?? USUAL_BUCKLING_MODES);
  const leading = leadingDof(model, structure);
  const shapes = found.map(({ shape }) => scaledAt(shape, leading(shape)));
  const factors = found.map(({ loadFactor }) => loadFactor);
  const parts = compressedParts(model, struts);

  const named = new Set(namedDofs(model));
  const watch = reportedDofs(
    scenario,
    structure,
    named.size <= REPORTED_DOFS ? dofs.filter((dof) => named.has(dof)) : [],
  );
  return {
    warnings: [
      ...bucklingWarnings(model, { parts, hasAxialForce: struts.length > 0, factors, asked: analysis.count }),
      ...roundOffWarnings(subject),
    ],
    modes: factors.map((loadFactor, i) => ({
      mode: i + 1,
      loadFactor,
      /** At the watched DOFs, scaled to a largest translation of 1. */
      shape: Object.fromEntries(watch.map(([name, index]) => [name, shapes[i][index]])),
    })),
    members: factors.length > 0 ? parts.map((part) => atBuckling(part, factors[0])) : [],
    ...(withDetail && { detail: { dofs, mesh, shapes } }),
  };
}

export type BucklingResult = ReturnType<typeof analyseBuckling>;
