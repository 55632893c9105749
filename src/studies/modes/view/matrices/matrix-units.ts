import { isRotation } from '../../../../scenario/dofs';
import type { Runnable } from '../../../../scenario/examples/shorthand';
import { unitsOf } from '../../../../scenario/units';

export type Quantity = 'K' | 'M' | 'C' | 'flexibility';

/** Of an entry between two translations, a translation and a rotation, and two rotations. */
function unitsFor(scenario: Runnable, quantity: Quantity): string[] {
  const { force: F, length: L, mass } = unitsOf(scenario);
  const m = mass.includes('/') ? `(${mass})` : mass;
  return {
    K: [`${F}/${L}`, F, `${F}·${L}`],
    C: [`${F}·s/${L}`, `${F}·s`, `${F}·${L}·s`],
    M: [mass, `${m}·${L}`, `${m}·${L}²`],
    flexibility: [`${L}/${F}`, `1/${F}`, `1/(${F}·${L})`],
  }[quantity];
}

/** The units of a matrix on these DOFs, or on an element's own axes: in a line, and entry by entry. */
export function matrixUnits(scenario: Runnable, quantity: Quantity, dofs: readonly string[]) {
  const units = unitsFor(scenario, quantity);
  const isFrame = scenario.model.kind === 'frame';
  const turns = (dof: string) => isRotation(scenario.model, dof) || (isFrame && /^θ[₁₂]$/.test(dof));
  const isAngular = dofs.every(turns);
  return {
    main: units[isAngular ? 2 : 0],
    others: !isAngular && dofs.some(turns) && `${units[1]} with one rotation, ${units[2]} with two`,
    at: (row: number, column: number) => units[+turns(dofs[row]) + +turns(dofs[column])],
  };
}
