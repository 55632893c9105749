import type { Model } from './model-schema';

export const FREEDOMS = ['x', 'y', 'rz'] as const;

/** The DOFs of the masses and nodes that a model names. The model need not be sound. */
export function namedDofs(model: Model): string[] {
  if (model.kind === 'springs') return model.masses.map(({ id }) => id);
  if (model.kind === 'matrices') return model.M.map((_, i) => String(i + 1));
  const turning = new Set(
    model.members.flatMap(({ type, from, to }) => (type === 'truss' ? [] : [from, to])),
  );
  return model.nodes.flatMap(({ id, fix = [] }) =>
    FREEDOMS.filter((freedom) => !fix.includes(freedom) && (freedom !== 'rz' || turning.has(id))).map(
      (freedom) => `${id}.${freedom}`,
    ),
  );
}

/** The mass or node to which a DOF belongs, and the way in which it moves. */
export function splitDof(model: Model, dof: string): { owner: string; freedom: string } {
  const dot = model.kind === 'frame' ? dof.lastIndexOf('.') : -1;
  return dot < 0 ? { owner: dof, freedom: 'x' } : { owner: dof.slice(0, dot), freedom: dof.slice(dot + 1) };
}

export const isRotation = (model: Model, dof: string) => splitDof(model, dof).freedom === 'rz';
