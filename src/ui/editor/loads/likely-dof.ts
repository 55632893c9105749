import type { Runnable } from '../../../scenario/examples/shorthand';

/** Of these DOFs, the one for a new load or initial condition: a watched one, so that its effect shows. */
export const likelyDof = ({ watch = [] }: Runnable, dofs: string[]) =>
  watch.find((dof) => dofs.includes(dof)) ?? dofs.at(0);
