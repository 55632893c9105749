/** What drawing does to a network of masses. Each function changes a draft in place. */
import { copyNumber, setSum } from './carried-expressions';
import { joins } from './contact-edits';
import { freshId, type Selection } from './edits';
import { GROUND } from '../model';
import type { Link, SpringsModel } from '../schema/model-schema';

const USUAL = { mass: 1, stiffness: 100, damping: 1 };

/** A mass like the last one, a storey higher and joined to nothing. Returns its name. */
export function addMass({ masses }: SpringsModel): string {
  const last = masses.at(-1);
  const id = freshId(last && /\d$/.test(last.id) ? last.id.replace(/\d+$/, '') : 'm', masses);
  const mass = { id, mass: USUAL.mass };
  if (last?.mass) copyNumber(mass, 'mass', last);
  if (last?.height !== undefined)
    setSum(mass, 'height', [
      [2, last, 'height'],
      [-1, masses.at(-2) ?? {}, 'height'],
    ]);
  masses.push(mass);
  return id;
}

/** Adds a mass, and a spring like the last one that joins it to the last mass. */
export function continueChain(model: SpringsModel): void {
  const link = { from: model.masses.at(-1)?.id ?? GROUND, to: addMass(model), stiffness: USUAL.stiffness };
  const last = model.links.findLast(({ stiffness }) => stiffness);
  if (last) copyNumber(link, 'stiffness', last);
  model.links.push(link);
}

/**
 * Adds a spring or a dashpot like the last one. It goes into a link that joins the same ends and lacks
 * it, if there is one. Returns the link's index.
 */
export function addLink(
  links: Link[],
  from: string,
  to: string,
  kind: 'stiffness' | 'damping',
  usual = USUAL[kind],
): number {
  const value = links.findLast((link) => link[kind] && link.direction !== 'rz')?.[kind] ?? usual;
  const index = links.findIndex((link) => !link[kind] && !link.law && joins(link, from, to));
  if (index < 0) return links.push({ from, to, [kind]: value }) - 1;
  links[index][kind] = value;
  return index;
}

export function moveMass({ masses }: SpringsModel, id: string, column: number): void {
  const from = masses.findIndex((mass) => mass.id === id);
  if (from >= 0 && column >= 0 && column < masses.length && column !== from)
    masses.splice(column, 0, ...masses.splice(from, 1));
}

/** Copies the selected masses with every link that they have, and the selected links. Returns the copy. */
export function duplicateInNetwork(model: SpringsModel, { points, links }: Selection): Selection {
  const copies = new Map<string, string>();
  for (const mass of model.masses.filter(({ id }) => points.includes(id))) {
    const id = addMass(model);
    model.masses[model.masses.length - 1] = { ...mass, id };
    copies.set(mass.id, id);
  }
  const copied = model.links
    .filter(({ from, to }, i) => links.includes(i) || copies.has(from) || copies.has(to))
    .map(
      (link) =>
        model.links.push({
          ...link,
          id: undefined,
          from: copies.get(link.from) ?? link.from,
          to: copies.get(link.to) ?? link.to,
        }) - 1,
    );
  return { points: [...copies.values()], members: [], links: copies.size > 0 ? [] : copied };
}
