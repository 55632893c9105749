/** Cuts a member in two, such that the frame, its loads and its quantities stay what they were. */
import { toDigits } from '../../math/scalars';
import { FREEDOMS } from '../../engine/structure/assembly';
import { isNodal, partNames } from '../model';
import { parseNumber } from '../numbers';
import { legsOf } from '../routes';
import type { LoadSpec } from '../schema/load-schema';
import { setSum } from './carried-expressions';
import { moveContacts } from './contact-edits';
import { lawOfPiece } from './laws';
import { plasticHingesAt, type FrameScenario } from './member-edits';
import { innerDof, keepingReferences, mapDofs, mapLoads, mapQuantities, stemOf } from './references';

export type MemberLoadSpec = Extract<LoadSpec, { on: string }>;

const placeOnPiece = (place: number, from: number, to: number) => toDigits((place - from) / (to - from), 12);

/** The share of a member's load that lies between two fractions of its length, as a load on that piece. */
export function loadOnPiece(load: MemberLoadSpec, on: string, from: number, to: number): MemberLoadSpec[] {
  const piece = { ...load, on };
  if (from === 0 && to === 1) return [piece];
  if (piece.kind === 'point') {
    const { position } = piece;
    const isOn = position >= from && (position < to || to === 1);
    return isOn ? [{ ...piece, position: placeOnPiece(position, from, to) }] : [];
  }
  if (load.kind === 'distributed' && load.end !== undefined) {
    const interpolate = (key: string, place: number) =>
      setSum(piece, key, [
        [1 - place, load, 'scale'],
        [place, load, 'end'],
      ]);
    if (from > 0) interpolate('scale', from);
    if (to < 1) interpolate('end', to);
  }
  return [piece];
}

/** The stations inside a member move when it is cut. A load on one keeps its place as a point load. */
function leaveStations(scenario: FrameScenario, index: number): void {
  const { members } = scenario.model;
  const [member, on] = [members[index], partNames(members)[index]];
  const inside = (dof: string) => [innerDof(dof)].find((inner) => inner?.stem === stemOf(member));
  mapLoads(scenario, (load) => {
    if (!isNodal(load)) return [load];
    const { at, ...rest } = load;
    const inner = inside(at);
    if (!inner) return [load];
    const direction = FREEDOMS.find((freedom) => freedom === inner.freedom) ?? 'axial';
    const position = Math.min(1, inner.station / (member.divisions ?? 1));
    return [{ ...rest, kind: 'point', on, direction, position }];
  });
  mapDofs(scenario, (dof) => (inside(dof) ? undefined : dof));
  mapQuantities(scenario, (name) => (name.startsWith(`${stemOf(member)}:`) ? undefined : name));
}

/** `node` lies at this fraction of the member's length. The first piece keeps the member's place and its id. */
export function splitMember(scenario: FrameScenario, index: number, node: string, fraction: number): void {
  const { model } = scenario;
  const member = model.members[index];
  const pieceAt = (end: 'from' | 'to', share: number) => ({
    ...member,
    [end === 'from' ? 'to' : 'from']: node,
    hinges: member.hinges?.includes(end) ? [end] : undefined,
    plasticHinges: plasticHingesAt(member, [end]),
    law: member.law && lawOfPiece(member.law, share),
  });
  const pieces = [pieceAt('from', fraction), { ...pieceAt('to', 1 - fraction), id: undefined }];
  const byName = new Map(partNames(model.members).map((name, i) => [name, model.members[i]]));
  const reversals = new Map(
    scenario.loads?.map((load) => [
      load,
      load.kind === 'moving' ? legsOf(load.along.flatMap((name) => byName.get(name) ?? [])) : [],
    ]),
  );

  leaveStations(scenario, index);
  moveContacts(model, member, pieces);
  keepingReferences(scenario, () => {
    Object.assign(member, pieces[0]);
    model.members.push(pieces[1]);
  });

  const names = partNames(model.members);
  const [first, second] = [names[index], names[names.length - 1]];
  mapLoads(scenario, (load) => {
    if (load.kind === 'moving' && load.along.includes(first))
      load.along = load.along.flatMap((name, leg) =>
        name !== first ? name : reversals.get(load)?.[leg] ? [second, first] : [first, second],
      );
    if (!('on' in load) || load.on !== first) return [load];
    return [...loadOnPiece(load, first, 0, fraction), ...loadOnPiece(load, second, fraction, 1)];
  });
  mapQuantities(scenario, (name) => {
    const [, owner, force, typed = ''] = /^(.*)\.([NVM])@([^@]*)$/s.exec(name) ?? [];
    const place = parseNumber(typed);
    if (owner !== first || place === undefined) return name;
    return place < fraction
      ? `${first}.${force}@${placeOnPiece(place, 0, fraction)}`
      : `${second}.${force}@${placeOnPiece(place, fraction, 1)}`;
  });
}
