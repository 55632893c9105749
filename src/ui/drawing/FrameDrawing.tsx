import { useMemo } from 'react';
import type { SparseVector } from '../../engine/linalg/vector';
import { readMotion, type FrameMesh } from '../../engine/structure/frame';
import type { FrameModel } from '../../scenario/model-schema';
import { ForceDiagram } from './ForceDiagram';
import { displaced, fitCamera, memberShape, toScreen } from './frame-geometry';
import { FrameFigure } from './FrameFigure';
import { polyline, type Point } from './glyphs';
import type { Scene } from './scene';

/** The largest movement of any point, given the largest displacement of each DOF. */
function largestMovement(mesh: FrameMesh, reach: Float64Array): number {
  const size = (motion: SparseVector) => Math.abs(readMotion(motion, reach));
  let largest = mesh.nodes.reduce((most, { motion }) => Math.max(most, size(motion.x), size(motion.y)), 0);
  for (const stations of mesh.members) {
    const bow = Math.hypot(stations[1].x - stations[0].x, stations[1].y - stations[0].y) / 4;
    for (const { motion } of stations)
      largest = Math.max(largest, size(motion.x), size(motion.y), bow * size(motion.rz));
  }
  return largest;
}

export function FrameDrawing({ model, mesh, scene }: { model: FrameModel; mesh: FrameMesh; scene: Scene }) {
  const { size, reach, pose, ghost, loads, looks, diagram } = scene;
  const camera = useMemo(() => fitCamera(model.nodes, size), [model, size]);
  const movement = useMemo(() => largestMovement(mesh, reach), [mesh, reach]);
  // A diagram is read against the frame at rest.
  const magnification = diagram
    ? 0
    : (0.11 * Math.min(size.width, size.height)) / camera.pixelsPerUnit / (movement || 1);
  const place = (point: Point) => toScreen(camera, size, point);
  const shapes = (u: Float64Array) =>
    model.members.map(({ type }, i) =>
      memberShape(mesh.members[i], type !== 'truss', u, magnification).map(place),
    );
  const chords = mesh.members.map((stations) =>
    [stations[0], stations[stations.length - 1]].map(({ x, y }) => place([x, y])),
  );

  return (
    <>
      <path className="rest" d={chords.map(polyline).join('')} />
      {pose && diagram && (
        <ForceDiagram
          {...{ model, mesh, place, pose, diagram }}
          height={0.14 * Math.min(size.width, size.height)}
        />
      )}
      {pose && (
        <FrameFigure
          {...{ model, loads, looks }}
          rest={mesh.nodes.map(({ x, y }) => place([x, y]))}
          nodes={mesh.nodes.map((station) => place(displaced(station, pose, magnification)))}
          members={shapes(pose)}
        />
      )}
      {ghost && !diagram && <path className="ghost" d={shapes(ghost).map(polyline).join('')} />}
    </>
  );
}
