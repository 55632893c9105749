import { GROUND } from '../../../scenario/model';
import type { SpringsModel } from '../../../scenario/schema/model-schema';

/** A mass as a floor: its tower from the left, its level from 0, and the index of the link that carries it. */
export interface Floor {
  tower: number;
  level: number;
  storey: number;
}

/**
 * The masses as floors, if they form chains from the ground, in order, and every other link is a gap between
 * two chains or to the ground.
 */
export function floorsOf({ masses, links }: SpringsModel): Floor[] | undefined {
  const storeys = [...links.keys()].filter((i) => links[i].law?.kind !== 'gap');
  if (storeys.length !== masses.length) return undefined;
  const floors: Floor[] = [];
  for (const [i, { id }] of masses.entries()) {
    const carrying = (below: string) =>
      storeys.find((link) => [id, below].every((end) => [links[link].from, links[link].to].includes(end)));
    const previous = floors.at(-1);
    const [stacked, grounded] = [previous && carrying(masses[i - 1].id), carrying(GROUND)];
    if (previous && stacked !== undefined)
      floors.push({ tower: previous.tower, level: previous.level + 1, storey: stacked });
    else if (grounded !== undefined)
      floors.push({ tower: (previous?.tower ?? -1) + 1, level: 0, storey: grounded });
    else return undefined;
  }
  const towerOf = (end: string) => floors.find((_, i) => masses[i].id === end)?.tower;
  const fits = links.every(({ from, to, law }) => law?.kind !== 'gap' || towerOf(from) !== towerOf(to));
  return fits ? floors : undefined;
}

/** The height of the storey below each floor, if every floor is given a height above the one below. */
export function storeyHeights({ masses }: SpringsModel, floors: Floor[]): number[] | undefined {
  const rises = masses.map(
    ({ height = NaN }, i) => height - (floors[i].level > 0 ? (masses[i - 1].height ?? NaN) : 0),
  );
  return rises.every((rise) => rise > 0) ? rises : undefined;
}
