/** What can be read off a model. It is apart from the schema so that the workers need no Zod. */
import type { FrameNode, Link, Member, Model } from './schema/model-schema';
import type { Contact } from './schema/nonlinear-schema';
import type { Scenario } from './schema/schema';
import { ENDS } from '../engine/structure/frame';
import { memberTypeOf } from '../engine/members/registry';
import { byFreedom, type Freedom } from '../engine/structure/assembly';
import type { LoadSpec, NodalLoad } from './schema/load-schema';

/** The name of the support at the end of a link. */
export const GROUND = 'ground';

/** The scenario's model, unless that is of the ground. */
export function structureIn({ model }: Pick<Scenario, 'model'>): Model | undefined {
  return model?.kind === 'soil-column' || model?.kind === 'slope' ? undefined : model;
}

export const linksOf = (model: Model): Link[] => (model.kind === 'matrices' ? [] : (model.links ?? []));

/** The members of a model, and then its links. */
export function partsOf(model: Model): (Member | Link)[] {
  return [...(model.kind === 'frame' ? model.members : []), ...linksOf(model)];
}

/** Without an id a part is named by its ends, and a second one between them also by its number. */
export function partNames(parts: readonly { id?: string; from: string; to: string }[]): string[] {
  const seen = new Set<string>();
  return parts.map(({ id, from, to }, i) => {
    if (id !== undefined) return id;
    const name = seen.has(`${from}-${to}`) ? `${from}-${to} (${i + 1})` : `${from}-${to}`;
    seen.add(name);
    return name;
  });
}

/** The masses or nodes of a model. */
export function pointsOf(model: Model): { id: string }[] {
  if (model.kind === 'matrices') return model.M.map((_, i) => ({ id: String(i + 1) }));
  return model.kind === 'springs' ? model.masses : model.nodes;
}

export function massOf({ mass = 0 }: FrameNode): Record<Freedom, number> {
  return typeof mass === 'number' ? { x: mass, y: mass, rz: 0 } : byFreedom((freedom) => mass[freedom] ?? 0);
}

export const isNodal = (load: LoadSpec): load is NodalLoad => 'at' in load;

export const nodalLoads = (loads: readonly LoadSpec[] = []) => loads.filter(isNodal);

export const contactsOf = (model: Model): Contact[] => (model.kind === 'frame' ? (model.contacts ?? []) : []);

/** The ends of a beam that have a plastic hinge. An end that is hinged outright has none. */
export const plasticEnds = ({ type, hinges, plasticHinges }: Member) =>
  ENDS.filter(
    (end) => memberTypeOf({ type }).bends && plasticHinges?.at.includes(end) && !hinges?.includes(end),
  );

export const isLarge = (model: Model) => model.kind === 'frame' && model.geometry === 'large';

export const mustBeWhole = (model: Model, member: Member) =>
  isLarge(model) && memberTypeOf(member).isWholeWhenLarge;

export const selfWeightOf = (model: Model) => (model.kind === 'frame' ? model.selfWeight : undefined);

export const hasPlasticHinge = (model: Model) =>
  model.kind === 'frame' && model.members.some((member) => plasticEnds(member).length > 0);

export function isNonlinear(model: Model): boolean {
  return (
    isLarge(model) ||
    !!selfWeightOf(model) ||
    hasPlasticHinge(model) ||
    contactsOf(model).length > 0 ||
    partsOf(model).some(({ law }) => law)
  );
}
