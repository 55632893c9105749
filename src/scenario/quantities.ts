/** The names of quantities. Every study takes the same ones. The model need not be sound. */
import { InputError } from '../math/errors';
import { present } from '../math/lists';
import { strengthOf } from '../engine/materials/registry';
import { memberTypeOf } from '../engine/members/registry';
import type { Freedom } from '../engine/structure/assembly';
import { REACTION_NAMES } from '../engine/structure/numbering';
import { dofTest, isRotation } from './dofs';
import { GROUND, linksOf, partNames, partsOf } from './model';
import { parseNumber } from './numbers';
import type { Link, Member, Model } from './schema/model-schema';
import { quote } from './schema/validation';
import type { Units } from './units';
import { hasHeights, storeyName, storeysOf, type Storey } from './storeys';

export const RATES = ['velocity', 'acceleration', 'totalAcceleration'] as const;
export const TOTALS = ['baseShear', 'overturningMoment', 'transmittedForce'] as const;
export const MEASURES = ['force', 'stretch', 'ductility', 'drift', 'driftRatio'] as const;
export const STOREY_MEASURES = ['shear', 'drift', 'driftRatio'] as const;

export type SectionForce = 'N' | 'V' | 'M';
export type Measure = (typeof MEASURES)[number];

/** A `part` is an index among the members and then the links. */
export type Quantity =
  | { kind: 'motion'; dof: string; rate?: (typeof RATES)[number] }
  | { kind: 'reaction'; owner: string; direction: Freedom }
  | { kind: 'section'; part: number; force: SectionForce; at: number }
  | { kind: 'part'; part: number; measure: Measure }
  | { kind: 'storey'; storey: Storey; measure: (typeof STOREY_MEASURES)[number] }
  | { kind: (typeof TOTALS)[number] };

const isOneOf = <T extends string>(known: readonly T[], text: string): text is T =>
  known.some((each) => each === text);

/** Above the base: of a node, or of a mass that has been given one. */
function heightOf(model: Model, id: string): number | undefined {
  if (model.kind === 'frame') return model.nodes.find((node) => node.id === id)?.y;
  return id === GROUND
    ? 0
    : model.kind === 'springs'
      ? model.masses.find((mass) => mass.id === id)?.height
      : undefined;
}

/** How far a part's second end lies above its first, or 0 if that is not known. */
export const riseOf = (model: Model, { from, to }: Member | Link) =>
  (heightOf(model, to) ?? NaN) - (heightOf(model, from) ?? NaN) || 0;

/** The supports, with the names of their reactions. */
export function supportsOf(model: Model): { name: string; owner: string; direction: Freedom }[] {
  const grounded = linksOf(model).filter(({ from, to }) => from === GROUND || to === GROUND);
  if (model.kind !== 'frame')
    return present(grounded.length > 0 && { name: GROUND, owner: GROUND, direction: 'x' as const });
  const directions = new Set(
    grounded.flatMap(({ direction = 'axial' }) => (direction === 'axial' ? [] : direction)),
  );
  return [...model.nodes, { id: GROUND, fix: [...directions] }].flatMap(({ id, fix = [] }) =>
    fix.map((direction) => ({ name: `${id}.${REACTION_NAMES[direction]}`, owner: id, direction })),
  );
}

/** Why a part has no such measure, in words that follow its name. */
export function lackOf(model: Model, part: Member | Link, measure: Measure): string | undefined {
  const isBeam = 'section' in part && memberTypeOf(part).bends;
  if (measure === 'ductility' && !strengthOf(part.law))
    return 'has no law that yields, so it has no ductility';
  if (measure === 'force' && isBeam) return 'is a beam. Ask for N, V or M at a place along it, as in M@0.5';
  if (measure === 'drift' && model.kind === 'frame' && !riseOf(model, part))
    return 'has its ends at one height, so it has no drift';
  if (measure === 'driftRatio' && !riseOf(model, part))
    return 'needs ends at two different heights for a drift ratio';
  return undefined;
}

/** Returns the function that reads a name, and throws an InputError for one that this model has not. */
export function quantityParser(model: Model): (name: string) => Quantity {
  const [isFree, supports, parts] = [dofTest(model), supportsOf(model), partsOf(model)];
  const isDof = (dof: string) =>
    isFree(dof) || supports.some(({ owner, direction }) => dof === `${owner}.${direction}`);
  const indices = new Map(partNames(parts).map((name, i) => [name, i]));

  let storeys: Storey[] | undefined;

  function ofPart(owner: string, part: number, suffix: string): Quantity {
    const spec = parts[part];
    if (isOneOf(MEASURES, suffix)) {
      const lack = lackOf(model, spec, suffix);
      if (lack) throw new InputError(`${quote(owner)} ${lack}.`);
      return { kind: 'part', part, measure: suffix };
    }
    const [force, place = ''] = suffix.split('@');
    if (!('section' in spec) || !isOneOf(['N', 'V', 'M'] as const, force))
      throw new InputError(
        `${quote(owner)} has no ${quote(suffix)}. A link has ${MEASURES.join(', ')}, and a member also N, V and M, as in M@0.5.`,
      );
    const at = parseNumber(place) ?? NaN;
    if (!(at >= 0 && at <= 1))
      throw new InputError(
        `Give the place as a fraction of the length from 0 to 1, as in ${owner}.${force}@0.5.`,
      );
    if (force !== 'N' && !memberTypeOf(spec).bends)
      throw new InputError(`${quote(owner)} is a truss bar, which has only N.`);
    return { kind: 'section', part, force, at };
  }

  return (name) => {
    if (isDof(name)) return { kind: 'motion', dof: name };
    if (name === 'overturningMoment' && !hasHeights(model))
      throw new InputError('The overturning moment needs the height of every mass.');
    if (isOneOf(TOTALS, name)) return { kind: name };
    const support = supports.find((each) => each.name === name || `${each.name}.Rx` === name);
    if (support) return { kind: 'reaction', ...support };
    const [, owner = '', suffix] = /^(.*?)\.([^.@]+(?:@[^@]*)?)$/s.exec(name) ?? [];
    if (isDof(owner) && isOneOf(RATES, suffix)) return { kind: 'motion', dof: owner, rate: suffix };
    const part = indices.get(owner);
    if (part !== undefined) return ofPart(owner, part, suffix);
    const storey = /^storey\d+$/.test(owner)
      ? (storeys ??= storeysOf(model)).find((_, i) => storeyName(i) === owner)
      : undefined;
    if (storey && isOneOf(STOREY_MEASURES, suffix)) {
      if (suffix === 'driftRatio' && !hasHeights(model))
        throw new InputError('A drift ratio needs the height of every mass.');
      return { kind: 'storey', storey, measure: suffix };
    }
    const [first] = indices.keys();
    const example =
      first && (model.kind === 'frame' && model.members.length > 0 ? `${first}.N@0.5` : `${first}.force`);
    throw new InputError(
      `There is no quantity ${quote(name)}. Name a DOF, or one such as ${present(supports.at(0)?.name, example, 'baseShear').join(', ')}.`,
    );
  };
}

/** A ratio has none. */
export function unitOf(model: Model, quantity: Quantity, { length, force }: Units): string {
  const [motion, load] = [
    (turns: boolean) => (turns ? 'rad' : length),
    (turns: boolean) => (turns ? `${force}·${length}` : force),
  ];
  switch (quantity.kind) {
    case 'motion':
      return (
        motion(isRotation(model, quantity.dof)) +
        (quantity.rate ? (quantity.rate === 'velocity' ? '/s' : '/s²') : '')
      );
    case 'reaction':
      return load(quantity.direction === 'rz');
    case 'section':
      return load(quantity.force === 'M');
    case 'storey':
      return { shear: force, drift: length, driftRatio: '' }[quantity.measure];
    case 'part': {
      const part = partsOf(model)[quantity.part];
      const turns = 'direction' in part && part.direction === 'rz';
      return { stretch: motion(turns), force: load(turns), drift: length, ductility: '', driftRatio: '' }[
        quantity.measure
      ];
    }
    default:
      return load(quantity.kind === 'overturningMoment');
  }
}
