import { useMemo, type CSSProperties } from 'react';
import { distance } from '../../../math/polygon';
import { clamp } from '../../../math/scalars';
import type { SparseVector } from '../../../math/linalg/vector';
import { displaced, readMotion, type FrameMesh } from '../../../engine/structure/frame';
import { memberTypeOf } from '../../../engine/members/registry';
import { contactsOf, isLarge, linksOf } from '../../../scenario/model';
import type { FrameModel } from '../../../scenario/schema/model-schema';
import { frameStretch, openingOf } from '../../../scenario/stretches';
import { landmarks, penetrationTest } from './contact-geometry';
import { ContactFigure } from './ContactFigure';
import { ForceDiagram } from './ForceDiagram';
import { fitCamera, memberShape, toScreen } from './frame-geometry';
import { FrameFigure } from './FrameFigure';
import { polyline, type Point } from '../glyphs';
import type { Scene } from '../scene';

/** Large displacements that would be magnified more than this are too small to see at their true size. */
const TINY = 8;

/** The largest movement of any point, given the largest displacement of each DOF. */
function largestMovement(mesh: FrameMesh, peaks: Float64Array): number {
  const size = (motion: SparseVector) => Math.abs(readMotion(motion, peaks));
  let largest = mesh.nodes.reduce((most, { motion }) => Math.max(most, size(motion.x), size(motion.y)), 0);
  for (const stations of mesh.members) {
    const bow = Math.hypot(stations[1].x - stations[0].x, stations[1].y - stations[0].y) / 4;
    for (const { motion } of stations)
      largest = Math.max(largest, size(motion.x), size(motion.y), bow * size(motion.rz));
  }
  return largest;
}

function viewOf(
  model: FrameModel,
  mesh: FrameMesh,
  { size, peaks, poses }: Pick<Scene, 'size' | 'peaks' | 'poses'>,
) {
  const still = landmarks(model);
  const camera = fitCamera(still, size);
  const magnification =
    (0.11 * Math.min(size.width, size.height)) / camera.pixelsPerUnit / (largestMovement(mesh, peaks) || 1);
  const isTrue = poses && (contactsOf(model).length > 0 || (isLarge(model) && magnification < TINY));
  if (!isTrue) return { camera, magnification, turnsFar: false };
  const stations = [...mesh.nodes, ...mesh.members.flat()];
  const visited = poses.flatMap((u) => stations.map((at) => displaced(at, u, 1)).map(([x, y]) => ({ x, y })));
  return { camera: fitCamera([...still, ...visited], size), magnification: 1, turnsFar: isLarge(model) };
}

/** Thins the strokes and dots of a frame whose many members are so short on screen that they would merge. */
function weightOf(chords: Point[][]): number {
  const total = chords.reduce((sum, [p, q]) => sum + distance(p, q), 0);
  return chords.length > 40 ? clamp(total / chords.length / 36, 0.15, 1) : 1;
}

export function FrameDrawing({ model, mesh, scene }: { model: FrameModel; mesh: FrameMesh; scene: Scene }) {
  const { size, peaks, pose, ghost, loads, looks, diagram } = scene;
  // A diagram is read against the frame at rest.
  const poses = diagram ? undefined : scene.poses;
  const view = useMemo(() => viewOf(model, mesh, { size, peaks, poses }), [model, mesh, size, peaks, poses]);
  const penetrations = useMemo(() => penetrationTest(model, mesh), [model, mesh]);
  const { camera, turnsFar } = view;
  const magnification = diagram ? 0 : view.magnification;
  const place = (point: Point) => toScreen(camera, size, point);
  const shapes = (u: Float64Array) =>
    model.members.map((member, i) =>
      memberShape(mesh.members[i], memberTypeOf(member).bends, u, magnification, turnsFar).map(place),
    );
  const chords = mesh.members.map((stations) =>
    [stations[0], stations[stations.length - 1]].map(({ x, y }) => place([x, y])),
  );
  const moved = pose && {
    nodes: mesh.nodes.map((station) => place(displaced(station, pose, magnification))),
    members: shapes(pose),
  };

  return (
    <g style={{ '--weight': weightOf(chords) } as CSSProperties}>
      <path className="rest" d={chords.map(polyline).join('')} />
      {pose && diagram && (
        <ForceDiagram
          {...{ model, mesh, place, pose, diagram }}
          height={0.14 * Math.min(size.width, size.height)}
        />
      )}
      {pose && moved && (
        <>
          <ContactFigure {...{ model, camera, size, ...moved }} penetrating={penetrations(pose)} />
          <FrameFigure
            {...{ model, loads, looks, ...moved }}
            rest={mesh.nodes.map(({ x, y }) => place([x, y]))}
            openings={linksOf(model).map(
              (link) =>
                view.magnification *
                camera.pixelsPerUnit *
                openingOf(link, (gap) => frameStretch(model, mesh, gap, pose)),
            )}
          />
        </>
      )}
      {ghost && !diagram && <path className="ghost" d={shapes(ghost).map(polyline).join('')} />}
    </g>
  );
}
