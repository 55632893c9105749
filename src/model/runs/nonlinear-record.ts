/** What a nonlinear run records beside the motion: its effort, and the loops of its links, bars and contacts. */
import { LAWS, type LawSpec } from '../../engine/materials/registry';
import { memberTypeOf } from '../../engine/members/registry';
import type { NonlinearStepping } from '../../engine/nonlinear/stepping';
import { contactsOf, partNames, partsOf } from '../../scenario/model';
import type { Dynamics } from '../dynamics';
import { recordOf } from '../../math/lists';

const EFFORT = ['iterations', 'factorisations', 'substeps', 'residual'] as const;

/** For each step. `residual` is the largest out-of-balance force that the step leaves. */
export type ConvergenceHistory = Record<(typeof EFFORT)[number], Float64Array>;

export interface Loop {
  /** What the deformation is. */
  measure: 'stretch' | 'rotation' | 'penetration';
  deformation: Float64Array;
  force: Float64Array;
}

/** The elements that have a loop to show. */
export function loopingElements({ model, structure: { springs } }: Dynamics) {
  const parts = partsOf(model);
  const names = [
    ...partNames(parts),
    ...contactsOf(model).map(({ node }, i) => `contact ${i + 1} at ${node}`),
  ];
  const counts = new Map<number, number>();
  return springs.flatMap(({ behaviour, part }, index) => {
    if (part === undefined || !behaviour?.hasLoop) return [];
    const owner = parts.at(part);
    const count = (counts.get(part) ?? 0) + 1;
    counts.set(part, count);
    const isHinge = owner && 'section' in owner && memberTypeOf(owner).bends;
    // The elements of a divided bar are many, and its first stands for them.
    if (count > 1 && !isHinge) return [];
    const turns = isHinge || (owner && 'direction' in owner && owner.direction === 'rz');
    const measure: Loop['measure'] = !owner ? 'penetration' : turns ? 'rotation' : 'stretch';
    return { name: isHinge ? `${names[part]}, hinge ${count}` : names[part], measure, index, owner, isHinge };
  });
}

const opens = (law?: LawSpec) => law && LAWS[law.kind].opens;

export function createNonlinearRecord(
  dynamics: Dynamics,
  { report, internal }: NonlinearStepping,
  steps: number,
  withHysteresis: boolean,
) {
  const series = () => new Float64Array(steps + 1);
  const effort = recordOf(EFFORT, series);
  const elements = withHysteresis ? loopingElements(dynamics) : [];
  const loops = elements.map(({ measure }): Loop => ({ measure, deformation: series(), force: series() }));

  const parts = partsOf(dynamics.model);
  const stops = dynamics.structure.springs.flatMap(({ part = -1 }, e) =>
    part >= parts.length || opens(parts[part]?.law)
      ? { response: internal.responses[e], wasOpen: false }
      : [],
  );
  let hasImpacts = false;

  function record(k: number): void {
    for (const stop of stops) {
      const isOpen = stop.response.resultant === 0;
      hasImpacts ||= k > 0 && isOpen !== stop.wasOpen;
      stop.wasOpen = isOpen;
    }
    effort.iterations[k] = report.iterations;
    effort.factorisations[k] = report.factorisations;
    effort.substeps[k] = report.substeps;
    effort.residual[k] = report.residual;
    for (let i = 0; i < loops.length; i++) {
      const { deformation, resultant } = internal.responses[elements[i].index];
      loops[i].deformation[k] = deformation;
      loops[i].force[k] = resultant;
    }
  }
  const hysteresis = Object.fromEntries(elements.map(({ name }, i) => [name, loops[i]]));
  return { record, hasImpacts: () => hasImpacts, series: { effort, ...(withHysteresis && { hysteresis }) } };
}
