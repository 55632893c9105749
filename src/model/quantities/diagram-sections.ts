/** The cross-sections at which a force diagram is read. */
import { memberTypeOf } from '../../engine/members/registry';
import { BESIDE, type Sections } from '../../engine/structure/diagram';
import { sumOf } from '../../math/lists';
import { partNames } from '../../scenario/model';
import type { SectionForce } from '../../scenario/quantities';
import type { FrameModel } from '../../scenario/schema/model-schema';
import type { PlacedLoad } from '../loads';
import type { ModelStructure } from '../structure';

/** The equal parts of a member, from the finest to the coarsest. */
const PARTS = [20, 10, 4, 2, 1];

/** A member with a load along it keeps this many, whatever the budget. */
const LOADED_PARTS = 4;

const evenly = (parts: number) => Array.from({ length: parts + 1 }, (_, i) => i / parts);

function placesOf(parts: number, jumps: number[]): number[] {
  const clear = evenly(parts).filter((at) => jumps.every((jump) => Math.abs(at - jump) > 2 * BESIDE));
  const sides = jumps.flatMap((at) => [at - BESIDE, at + BESIDE]).filter((at) => at > 0 && at < 1);
  return [...new Set([0, ...clear, ...sides, 1])].sort((a, b) => a - b);
}

/** As many as `most` allows, but always the members' ends and both sides of each point load. */
export function sectionsOf(
  model: FrameModel,
  { members = [] }: ModelStructure,
  loads: readonly PlacedLoad[],
  force: SectionForce,
  most: number,
): Sections {
  const needs = model.members.map((member, i) => {
    const own = loads.flatMap((load) => ('member' in load && load.member === i ? load.load : []));
    const { isLumped, inertia, divisions } = members[i];
    const { bends } = memberTypeOf(member);
    const isLoaded =
      own.some(({ strain }) => strain === undefined) ||
      loads.some((load) => 'route' in load && load.members.includes(i));
    const points = own.flatMap(({ at }) => at ?? []);
    const lumps = isLumped && inertia[0] > 0 && force !== 'M' ? evenly(divisions) : [];
    return (parts: number): number[] => {
      if (!bends && force !== 'N') return [];
      const count = isLoaded ? Math.max(parts, LOADED_PARTS) : bends ? parts : 1;
      return placesOf(count, divisions < count ? [...points, ...lumps] : points);
    };
  });
  const parts = PARTS.find((each) => sumOf(needs, (placesAt) => placesAt(each).length) <= most) ?? 1;
  return { force, places: needs.map((placesAt) => placesAt(parts)) };
}

/** As quantities. */
export function sectionNames(model: FrameModel, { force, places }: Sections): string[] {
  return partNames(model.members).flatMap((name, i) => places[i].map((at) => `${name}.${force}@${at}`));
}
