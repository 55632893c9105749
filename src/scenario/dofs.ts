/** The DOFs of a model, by name. The model need not be sound. */
import { plasticEnds, pointsOf } from './model';
import type { FrameModel, Model } from './schema/model-schema';
import { FREEDOMS } from '../engine/structure/assembly';
import { memberTypeOf } from '../engine/members/registry';

/** The nodes that have a rotation: those that a beam or a rotational spring holds on to. */
export function turningNodes({ members, links = [] }: FrameModel): Set<string> {
  const rigidEnds = members.flatMap((member) =>
    (['from', 'to'] as const).flatMap((end) =>
      memberTypeOf(member).bends && !member.hinges?.includes(end) ? member[end] : [],
    ),
  );
  return new Set([
    ...rigidEnds,
    ...links.flatMap(({ from, to, direction }) => (direction === 'rz' ? [from, to] : [])),
  ]);
}

/** Those of the masses and nodes; not those inside members. */
export function namedDofs(model: Model): string[] {
  if (model.kind !== 'frame') return pointsOf(model).map(({ id }) => id);
  const turning = turningNodes(model);
  return model.nodes.flatMap(({ id, fix = [] }) =>
    FREEDOMS.filter((freedom) => !fix.includes(freedom) && (freedom !== 'rz' || turning.has(id))).map(
      (freedom) => `${id}.${freedom}`,
    ),
  );
}

/** Returns the test of whether a DOF exists, inside a member too. */
export function dofTest(model: Model): (dof: string) => boolean {
  const named = new Set(namedDofs(model));
  return (dof) => {
    if (named.has(dof) || model.kind !== 'frame') return named.has(dof);
    const [, name, place, freedom] = /^(.*):(\d+)\.(\w+)$/s.exec(dof) ?? [];
    return model.members.some((member) => {
      const { from, to, id = `${from}-${to}`, divisions = 1, hinges = [] } = member;
      if (name !== id || +place > divisions || !memberTypeOf(member).innerFreedoms.includes(freedom))
        return false;
      return (
        +place % divisions > 0 ||
        (freedom === 'rz' && [...hinges, ...plasticEnds(member)].includes(+place === 0 ? 'from' : 'to'))
      );
    });
  };
}

/** The DOF to watch when none is chosen: the last mass, or the sway of the highest node. Rigid members leave only `remaining`. */
export function usualDof(model: Model, remaining?: readonly string[]): string | undefined {
  const kept = remaining && new Set(remaining);
  const dofs = namedDofs(model).filter((dof) => kept?.has(dof) ?? true);
  if (model.kind !== 'frame') return dofs.at(-1);
  const free = new Set(dofs);
  return (
    model.nodes
      .toSorted((a, b) => b.y - a.y)
      .map(({ id }) => `${id}.x`)
      .find((dof) => free.has(dof)) ?? dofs.at(-1)
  );
}

/** The mass or node to which a DOF belongs, and the way in which it moves. */
export function splitDof(model: Model, dof: string): { owner: string; freedom: string } {
  const dot = model.kind === 'frame' ? dof.lastIndexOf('.') : -1;
  return dot < 0 ? { owner: dof, freedom: 'x' } : { owner: dof.slice(0, dot), freedom: dof.slice(dot + 1) };
}

export const isRotation = (model: Model, dof: string) => splitDof(model, dof).freedom === 'rz';

/** Stops watching the DOFs that an edit has removed, and keeps one. Only the analysis knows which DOFs rigid members leave. */
export function mendWatch(scenario: { model: Model; watch?: string[] }): void {
  const { model, watch = [] } = scenario;
  const kept = watch.filter(dofTest(model));
  const hasRigid = model.kind === 'frame' && model.members.some(({ rigid }) => rigid);
  if (kept.length === 0) scenario.watch = hasRigid ? undefined : [usualDof(model) ?? []].flat();
  else if (kept.length !== watch.length) scenario.watch = kept;
}
