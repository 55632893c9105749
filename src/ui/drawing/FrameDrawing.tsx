import { useMemo } from 'react';
import { sparseDot, type SparseVector } from '../../engine/linalg/vector';
import type { FrameMesh } from '../../engine/structure/frame';
import { FREEDOMS } from '../../scenario/dofs';
import type { FrameModel } from '../../scenario/model-schema';
import { displaced, fitCamera, memberShape, supportPath, toScreen } from './frame-geometry';
import { arrow, polyline, turningArrow, type Point } from './glyphs';
import type { Scene } from './scene';

/** More nodes than this are not named in the drawing, unless they are watched. */
const NAMED_NODES = 16;

/** The largest movement of any point, given the largest displacement of each DOF. */
function largestMovement(mesh: FrameMesh, reach: Float64Array): number {
  const size = (motion: SparseVector) => Math.abs(sparseDot(motion, reach));
  let largest = Math.max(
    0,
    ...mesh.nodes.slice(0, 1000).map(({ motion }) => size(motion.x) + size(motion.y)),
  );
  for (const stations of mesh.members) {
    const bow = Math.hypot(stations[1].x - stations[0].x, stations[1].y - stations[0].y) / 4;
    for (const { motion } of stations)
      largest = Math.max(largest, size(motion.x), size(motion.y), bow * size(motion.rz));
  }
  return largest;
}

const memberClass = ({ type, explicit }: FrameModel['members'][number]) =>
  `member ${type === 'truss' ? 'thin' : ''} ${explicit ? 'explicit' : ''}`;

function loadPath([x, y]: Point, [alongX, alongY, turning]: number[]): string {
  const start: Point = [x + 6 * Math.sign(alongX), y - 6 * Math.sign(alongY)];
  return (
    arrow(start, [start[0] + 36 * alongX, start[1] - 36 * alongY]) + turningArrow([x, y], 16, 4 * turning)
  );
}

export function FrameDrawing({ model, mesh, scene }: { model: FrameModel; mesh: FrameMesh; scene: Scene }) {
  const { size, reach, pose, ghost, loads, watched } = scene;
  const camera = useMemo(() => fitCamera(model.nodes, size), [model, size]);
  const movement = useMemo(() => largestMovement(mesh, reach), [mesh, reach]);
  const magnification = (0.11 * Math.min(size.width, size.height)) / camera.pixelsPerUnit / (movement || 1);
  const place = (point: Point) => toScreen(camera, size, point);
  const members = (u: Float64Array, kind?: string) =>
    model.members
      .map((member, i) =>
        kind && kind !== memberClass(member)
          ? ''
          : polyline(memberShape(mesh.members[i], member.type !== 'truss', u, magnification).map(place)),
      )
      .join('');
  const atRest = mesh.members.map((stations) =>
    polyline([stations[0], stations[stations.length - 1]].map(({ x, y }) => place([x, y]))),
  );

  return (
    <>
      <path className="rest" d={atRest.join('')} />
      {pose &&
        [...new Set(model.members.map(memberClass))].map((kind) => (
          <path key={kind} className={kind} d={members(pose, kind)} />
        ))}
      {model.nodes.map(({ id, mass, fix }, i) => {
        const [x, y] = place(displaced(mesh.nodes[i], pose ?? reach, pose ? magnification : 0));
        const names = FREEDOMS.map((freedom) => `${id}.${freedom}`);
        const isWatched = names.some((name) => watched.includes(name));
        const isNamed = isWatched || model.nodes.length <= NAMED_NODES;
        return (
          <g key={id} className={isWatched ? 'watched' : undefined}>
            {fix && <path className="ground" d={supportPath(model, i, [x, y])} />}
            {(isNamed || !!mass) && (
              <circle className="mass" cx={x} cy={y} r={mass && isNamed ? 7 : isWatched ? 4.5 : 3} />
            )}
            {isNamed && (
              <text x={x - 11} y={y - 13}>
                {id}
              </text>
            )}
            {names.some((name) => loads.has(name)) && (
              <path
                className="load"
                d={loadPath(
                  [x, y],
                  names.map((name) => loads.get(name) ?? 0),
                )}
              />
            )}
          </g>
        );
      })}
      {ghost && <path className="ghost" d={members(ghost)} />}
    </>
  );
}
