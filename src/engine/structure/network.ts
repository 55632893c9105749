import type { SparseVector } from '../linalg/vector';
import { alongX, assemble, type Structure } from './assembly';
import { link, pointMass } from './elements';

/** Masses on a line. A link's end is the index of a mass, or null for the ground. */
export interface Network {
  masses: { id: string; mass: number }[];
  links: { from: number | null; to: number | null; stiffness: number; damping: number }[];
}

export function assembleNetwork({ masses, links }: Network): Structure {
  const end = (index: number | null): SparseVector => (index === null ? [] : [[index, 1]]);
  return assemble(
    masses.map(({ id }) => id),
    [
      ...masses.map(({ mass }, i) => pointMass(end(i), mass)),
      ...links.map(({ from, to, stiffness, damping }, part) => ({
        ...link(end(from), end(to), stiffness, damping),
        part,
      })),
    ],
    alongX(masses.length),
  );
}
