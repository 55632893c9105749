import { between, distance } from '../../../math/polygon';
import { linksOf, plasticEnds } from '../../../scenario/model';
import type { FrameModel, Link } from '../../../scenario/schema/model-schema';
import { memberTypeOf } from '../../../engine/members/registry';
import { supportPath } from './frame-geometry';
import type { Label } from '../diagram/labels';
import { beside, hatch, type Point } from '../glyphs';
import { LawBadge } from '../LawBadge';
import { LinkFigure } from '../LinkFigure';
import type { Excitation } from '../loads/excitation';
import { FrameLoads } from '../loads/FrameLoads';
import type { Looks } from '../scene';
import { Members } from './Members';
import { NodeMass } from './NodeMass';

/** More nodes than this are not named in the drawing, unless they stand out. */
const NAMED_NODES = 20;

const ANCHOR_DISTANCE = 52;

/** How far a gap is open in a sketch, in pixels. */
const SKETCHED_OPENING = 7;

interface Props {
  model: FrameModel;
  /** Where each node is at rest, and now; and the points along each member. All in pixels. */
  rest: Point[];
  nodes: Point[];
  members: Point[][];
  /** How far each link's gap is open, in pixels. */
  openings?: number[];
  excitation: Excitation;
  looks: Looks;
}

const wallAt = ([x, y]: Point, isLevel: boolean, half: number) =>
  isLevel ? hatch([x - half, y], [x + half, y]) : hatch([x, y + half], [x, y - half]);

/** Where a link runs. One to the ground ends on a wall of its own beside the node; a gap's is on the side where it closes. */
export function linkEnds(
  { from, to, direction, law }: Link,
  at: (id: string) => Point | undefined,
  restOf = at,
) {
  const [start, end] = [at(from), at(to)];
  const [restStart, restEnd] = [restOf(from), restOf(to)];
  if (start && end && restStart && restEnd) return { start, end, length: distance(restStart, restEnd) };
  const [node, home] = [start ?? end, restStart ?? restEnd];
  if (!node || !home) return undefined;
  const isFlipped = law?.kind === 'gap' && direction !== 'rz' && (direction === 'y') === !!start;
  const away = isFlipped ? -ANCHOR_DISTANCE : ANCHOR_DISTANCE;
  const anchor: Point =
    direction === 'y' ? [home[0], home[1] + away] : [home[0] + (direction === 'rz' ? 16 : away), home[1]];
  return {
    start: node,
    end: anchor,
    length: ANCHOR_DISTANCE,
    wall: wallAt(anchor, direction === 'y', 12 * Math.sign(away)),
  };
}

/** A small ring on the member, next to the end that is its first point. */
function hingeAt([end, ...rest]: Point[]): Point {
  const far = rest.find((point) => distance(point, end) > 8) ?? [end[0] + 1, end[1]];
  return between(end, far, 10 / distance(end, far));
}

/** A node's name, if the drawing gives it. */
export function nameOf({ nodes }: FrameModel, index: number, [x, y]: Point, look: string): Label | undefined {
  const { id, fix } = nodes[index];
  if (nodes.length > NAMED_NODES && !look.includes('watched') && !look.includes('faulty')) return undefined;
  return { text: id, at: [x - (fix?.length && !fix.includes('rz') ? 18 : 8) - 3 * id.length, y - 13] };
}

export function FrameFigure({ model, rest, nodes, members, openings, excitation, looks }: Props) {
  const indexOf = new Map(model.nodes.map(({ id }, i) => [id, i]));
  const among = (points: Point[]) => (id: string) => points[indexOf.get(id) ?? -1] as Point | undefined;
  const hinges = model.members.flatMap((member, i) =>
    !memberTypeOf(member).bends || members[i].length < 2
      ? []
      : [...(member.hinges ?? []), ...plasticEnds(member)].map((end) => ({
          at: hingeAt(end === 'from' ? members[i] : members[i].toReversed()),
          look: member.hinges?.includes(end) ? 'hinge' : 'hinge plastic',
        })),
  );

  return (
    <>
      <Members {...{ model, members }} lookOf={looks.member} />
      {linksOf(model).map((link, i) => {
        const ends = linkEnds(link, among(nodes), among(rest));
        if (!ends) return null;
        const { start, end, length, wall = '' } = ends;
        return (
          <LinkFigure
            key={i}
            {...{ link, start, end }}
            rest={length}
            radius={Math.min(5.5, 2 + length / 30)}
            opening={openings?.[i] ?? SKETCHED_OPENING}
            look={looks.link(i)}
            extra={wall}
          />
        );
      })}
      {model.members.map(
        ({ law }, i) =>
          law &&
          members[i].length > 1 && (
            <LawBadge key={i} law={law} at={beside(members[i][0], members[i][members[i].length - 1], 0)} />
          ),
      )}
      {hinges.map(({ at: [x, y], look }, i) => (
        <circle key={i} className={look} cx={x} cy={y} r="4" />
      ))}
      <FrameLoads {...{ model, nodes, members, excitation }} />
      {model.nodes.map((node, i) => {
        const { id, mass, fix } = node;
        const look = looks.point(id);
        const name = nameOf(model, i, nodes[i], look);
        return (
          <g key={i} className={look}>
            {fix && <path className="ground" d={supportPath(model, i, nodes[i])} />}
            {(name || !!mass || look !== '') && (
              <NodeMass node={node} at={nodes[i]} radius={name ? 7 : 3.5} />
            )}
            {name && (
              <text className="name" x={name.at[0]} y={name.at[1]}>
                {id}
              </text>
            )}
          </g>
        );
      })}
    </>
  );
}
