/** A model's structure with the mass that brings its highest frequency down to ω, and an account of that mass. */
import {
  conventionalScaling,
  massAlong,
  selectiveFactor,
  selectiveScaling,
  withAddedMass,
  type AddedMass,
} from '../../../engine/accuracy/mass-scaling';
import type { Direction } from '../../../engine/structure/assembly';
import { InputError } from '../../../math/errors';
import { maxBy, sumOf } from '../../../math/lists';
import type { Dynamics } from '../../../model/dynamics';
import { contactsOf, partNames, partsOf } from '../../../scenario/model';

/** As shares of the model's whole mass, in the direction in which that grows most. */
function accountOf({ model, structure }: Dynamics, added: AddedMass[], measure: 'rigid' | 'diagonal') {
  const names =
    model.kind === 'matrices'
      ? ['The matrices']
      : [...partNames(partsOf(model)), ...contactsOf(model).map((_, i) => `Contact ${i + 1}`)];
  function sharesAlong(direction: Direction): number[] {
    const whole = sumOf(structure.given, (element) => massAlong(structure, element, direction).rigid);
    const shares = names.map(() => 0);
    for (const each of whole > 0 ? added : [])
      shares[each.part ?? 0] += Math.max(0, massAlong(structure, each, direction)[measure]) / whole;
    return shares;
  }
  const shares = maxBy([sharesAlong('x'), sharesAlong('y')], (each) => sumOf(each));
  return names.map((part, i) => ({ part, addedShare: shares[i] }));
}

export function conventionallyScaled(dynamics: Dynamics, omega: number) {
  if (dynamics.model.kind === 'matrices')
    throw new InputError(
      'Conventional scaling works element by element, and typed matrices have no elements. Use selective scaling.',
      'analysis.scaling',
    );
  const added = conventionalScaling(dynamics.structure, omega);
  const parts = accountOf(dynamics, added, 'rigid');
  const addedMass = sumOf(parts, ({ addedShare }) => addedShare);
  return {
    structure: withAddedMass(dynamics.drawn, added),
    isScaled: added.length > 0,
    addedMass,
    parts,
    lambda: null,
  };
}

/** λK resists strain alone, so the ground's acceleration and gravity find no more mass to act on. */
export function selectivelyScaled(dynamics: Dynamics, omega: number) {
  const { drawn, structure, modeCount } = dynamics;
  const lambda = selectiveFactor(modeCount < structure.dofs.length ? Infinity : dynamics.omegaMax(), omega);
  const added = selectiveScaling(structure, lambda);
  return {
    structure: { ...withAddedMass(drawn, added), inertia: drawn.inertia },
    isScaled: added.length > 0,
    addedMass: 0,
    parts: accountOf(dynamics, added, 'diagonal'),
    lambda,
  };
}
