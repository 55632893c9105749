import type { StaticDetail } from '../analysis/static-problem';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { dofUnits } from '../../../ui/dof-units';

export interface PlottedDof {
  name: string;
  /** −1 for a DOF that is charted with its sign turned, so that a deflection grows along the axis. */
  sign: number;
  title: string;
}

export function plottedDof(scenario: Runnable, name: string, end: number): PlottedDof {
  return {
    name,
    sign: end < 0 ? -1 : 1,
    title: `${end < 0 ? '−' : ''}${name} (${dofUnits(scenario, name).u})`,
  };
}

/** Empty while the result is still that of another model. */
export function seriesOf({ dofs, poses }: StaticDetail, { name, sign }: Omit<PlottedDof, 'title'>): number[] {
  const dof = dofs.indexOf(name);
  return dof < 0 ? [] : poses.map((u) => sign * u[dof]);
}
