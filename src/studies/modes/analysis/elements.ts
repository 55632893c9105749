/** A structure's elements as a textbook lists them: each with a name, and with its own axes if it lies along a line. */
import { joined } from '../../../engine/elements/matrices';
import { memberTypeOf } from '../../../engine/members/registry';
import { freePart, supportIndex, type Element } from '../../../engine/structure/assembly';
import type { Station } from '../../../engine/structure/frame';
import { getOrCompute } from '../../../math/lists';
import type { ModelStructure } from '../../../model/structure';
import { linksOf, partNames, partsOf, plasticEnds } from '../../../scenario/model';
import type { Member, Model } from '../../../scenario/schema/model-schema';

export const LOCAL_AXES = ['u₁', 'v₁', 'θ₁', 'u₂', 'v₂', 'θ₂'];

/** Which of those each coordinate is: of a beam, of a bar, and of the mass that swings with a bar. */
const [BEAM, BAR, SWING] = [
  [0, 3, 1, 2, 4, 5],
  [0, 3, 1, 4],
  [1, 4],
];

export interface Line {
  ends: [Station, Station];
  /** Of the motions of both ends along x and y and in rotation. */
  motions: string[];
  /** For each coordinate, its index in `LOCAL_AXES`. */
  axes: number[];
}

export interface ListedElement {
  name: string;
  /** With the supports still in its coordinates. */
  element: Element;
  /** Among the structure's elements. */
  index: number;
  /** The index of its member or link, among the model's parts. */
  part?: number;
  line?: Line;
}

const motionsAt = (point: string, turning = point) => [`${point}.x`, `${point}.y`, `${turning}.rz`];

/** An element's coordinates before rigid members made some DOFs follow others, and the names of their indices. */
export function unconstrained(
  model: Model,
  { given, dofs, supports, constraints }: ModelStructure,
  element: number,
) {
  function nameOf(index: number): string {
    if (index >= 0) return (constraints?.dofs ?? dofs)[index];
    const { owner, direction } = supports[supportIndex(index)];
    return model.kind === 'frame' ? `${owner}.${direction}` : owner;
  }
  return { coordinates: (constraints?.elements ?? given)[element].coordinates, nameOf };
}

type Indexed = Pick<ListedElement, 'element' | 'index' | 'part'>;

function ofMember(member: Member, name: string, stations: Station[], own: Indexed[]): ListedElement[] {
  const last = stations.length - 1;
  const released = [...(member.hinges ?? []), ...plasticEnds(member)];
  function motionsOf(i: number): string[] {
    const end = i === 0 ? 'from' : i === last ? 'to' : undefined;
    if (!end) return motionsAt(`${name}:${i}`);
    return motionsAt(member[end], released.includes(end) ? `${name}:${i}` : undefined);
  }
  const line = (from: number, to: number, axes: number[]): Line => ({
    ends: [stations[from], stations[to]],
    motions: [from, to].flatMap(motionsOf),
    axes,
  });
  const isBeam = memberTypeOf(member).bends;
  if (!isBeam && last === 1) {
    const element = { ...own[0].element, ...own.map((each) => each.element).reduce(joined) };
    return [{ ...own[0], name, element, line: line(0, 1, BAR) }];
  }
  return own.map((each, i) => {
    if (i < last) {
      const place = last > 1 ? `, element ${i + 1} of ${last}` : '';
      return { ...each, name: name + place, line: line(i, i + 1, isBeam ? BEAM : BAR.slice(0, 2)) };
    }
    return isBeam
      ? { ...each, name: `${name}, plastic hinge ${i - last + 1}` }
      : { ...each, name: `${name}, transverse mass`, line: line(0, last, SWING) };
  });
}

/** The members' elements, then the links, then the point masses that move. Typed matrices have none. */
export function listElements(model: Model, structure: ModelStructure): ListedElement[] {
  if (model.kind === 'matrices') return [];
  const { given, mesh } = structure;
  const names = partNames(partsOf(model));
  const byPart = new Map<number | undefined, Indexed[]>();
  given.forEach((element, index) =>
    getOrCompute(byPart, element.part, () => []).push({ element, index, part: element.part }),
  );
  const [members, nodes] = model.kind === 'frame' ? [model.members, model.nodes] : [[], []];
  const stationOf = new Map(nodes.map(({ id }, i) => [id, mesh?.nodes[i]]));

  const ofMembers = members.flatMap((member, i) =>
    ofMember(member, names[i], mesh?.members[i] ?? [], byPart.get(i) ?? []),
  );
  const ofLinks = linksOf(model).flatMap(({ from, to, direction = 'axial' }, i) => {
    const part = members.length + i;
    const [start, end] = [stationOf.get(from), stationOf.get(to)];
    const motions = [...motionsAt(from), ...motionsAt(to)];
    return (byPart.get(part) ?? []).map((each): ListedElement => {
      const axes = BAR.slice(0, each.element.coordinates.length);
      const isAxial = direction === 'axial' && start && end;
      return {
        ...each,
        name: `Link ${names[part]}`,
        line: isAxial ? { ends: [start, end], motions, axes } : undefined,
      };
    });
  });
  const ofMasses = (byPart.get(undefined) ?? [])
    .filter(({ element }) => freePart(element.coordinates[0]).length > 0)
    .map((each) => {
      const { coordinates, nameOf } = unconstrained(model, structure, each.index);
      return { ...each, name: `Mass at ${nameOf(coordinates[0][0][0])}` };
    });
  return [...ofMembers, ...ofLinks, ...ofMasses];
}
