/** The quantities of a model as a form offers them: by what they belong to, and in words. */
import { present } from '../math/lists';
import { memberTypeOf } from '../engine/members/registry';
import { namedDofs } from './dofs';
import { partNames, partsOf } from './model';
import { lackOf, MEASURES, RATES, STOREY_MEASURES, supportsOf, TOTALS } from './quantities';
import type { Model } from './schema/model-schema';
import { hasHeights, storeyName, storeysOf } from './storeys';

const WORDS: Record<string, string> = {
  baseShear: 'Base shear',
  overturningMoment: 'Overturning moment',
  transmittedForce: 'Transmitted force',
  velocity: 'Velocity',
  acceleration: 'Acceleration',
  totalAcceleration: 'Total acceleration',
  stretch: 'Stretch',
  force: 'Force',
  ductility: 'Ductility',
  drift: 'Drift',
  driftRatio: 'Drift ratio',
  shear: 'Shear',
  M: 'Moment M',
  V: 'Shear V',
  N: 'Axial force N',
};

/** A name that ends in @ is followed by a place along a member. */
export type Choice = readonly [name: string, text: string];

export interface Owner {
  text: string;
  choices: Choice[];
}

export function ownersOf(model: Model): Owner[] {
  const parts = partsOf(model);
  const of = (owner: string, suffixes: readonly string[], end = '') =>
    suffixes.map((suffix): Choice => [`${owner}.${suffix}${end}`, WORDS[suffix]]);
  const totals = TOTALS.filter((name) => name !== 'overturningMoment' || hasHeights(model));
  const reactions = supportsOf(model).map(({ name }): Choice => [name, name]);
  return present<Owner>(
    { text: 'The whole structure', choices: totals.map((name) => [name, WORDS[name]]) },
    reactions.length > 0 && { text: 'A support’s reaction', choices: reactions },
    ...partNames(parts).map((name, i) => {
      const part = parts[i];
      const isMember = 'section' in part;
      const measures = MEASURES.filter(
        (measure) => !lackOf(model, part, measure) && !(isMember && measure === 'force'),
      );
      const forces = !isMember ? [] : memberTypeOf(part).bends ? ['M', 'V', 'N'] : ['N'];
      const shown = measures.filter((measure) => measure !== 'drift' || model.kind === 'frame');
      return {
        text: `${isMember ? 'Member' : 'Link'} ${name}`,
        choices: [...of(name, forces, '@'), ...of(name, shown)],
      };
    }),
    ...storeysOf(model).map((_, i) => ({
      text: `Storey ${i + 1}`,
      choices: of(
        storeyName(i),
        STOREY_MEASURES.filter((measure) => measure !== 'driftRatio' || hasHeights(model)),
      ),
    })),
    ...namedDofs(model).map((dof) => ({
      text: `DOF ${dof}`,
      choices: [[dof, 'Displacement'] as const, ...of(dof, RATES)],
    })),
  );
}

/** What a course most often asks of such a model. */
export function usualQuantities(model: Model): string[] {
  const parts = partsOf(model);
  const ductilities = partNames(parts).flatMap((name, i) =>
    lackOf(model, parts[i], 'ductility') ? [] : `${name}.ductility`,
  );
  const isBuilding = storeysOf(model).length > 0;
  const [member] = partNames(parts).flatMap((name, i) =>
    'section' in parts[i] ? `${name}.${memberTypeOf(parts[i]).bends ? 'M' : 'N'}@` : [],
  );
  const isClamped =
    model.kind === 'frame' &&
    model.nodes.some(({ id, fix }) => id === parts.at(0)?.from && fix?.includes('rz'));
  // Where the first member ends at a free node, that is nearer the middle of a span than its own middle is.
  const goesOn =
    model.kind === 'frame' && model.nodes.some(({ id, fix }) => id === parts.at(0)?.to && !fix?.length);
  return present(
    ...ductilities.slice(0, 1),
    (isBuilding || model.kind !== 'frame') && 'baseShear',
    isBuilding && hasHeights(model) && 'overturningMoment',
    member && member + (isClamped ? 0 : goesOn ? 1 : 0.5),
    !isBuilding && model.kind !== 'frame' && 'transmittedForce',
  );
}

/** A DOF and a reaction keep their names. */
export function quantityText(name: string): string {
  const [, owner, suffix = name, place] = (/^(.*?)\.([^.@]+)(?:@([^@]*))?$/s.exec(name) ?? []) as (
    string | undefined
  )[];
  if (!Object.hasOwn(WORDS, suffix)) return name;
  if (!owner) return WORDS[suffix];
  if (place === undefined) return `${WORDS[suffix]} of ${owner.replace(/^storey(?=\d+$)/, 'storey ')}`;
  const end = { 0: 'the start', 1: 'the end' }[place];
  return `${suffix} at ${end ?? place} of ${owner}`;
}
