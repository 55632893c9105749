import { useMemo, type CSSProperties } from 'react';
import { lengthOf, type Segment } from '../../../math/polygon';
import { clamp } from '../../../math/scalars';
import type { SparseVector } from '../../../math/linalg/vector';
import { displaced, readMotion, type FrameMesh, type Station } from '../../../engine/structure/frame';
import { memberTypeOf } from '../../../engine/members/registry';
import { contactsOf, isLarge, linksOf } from '../../../scenario/model';
import type { FrameModel } from '../../../scenario/schema/model-schema';
import { frameStretch, openingOf } from '../../../scenario/stretches';
import { landmarks, penetrationTest } from './contact-geometry';
import { ContactFigure } from './ContactFigure';
import { FrameForces } from '../diagram/FrameForces';
import { fitCamera, memberShape, toScreen } from './frame-geometry';
import { FrameFigure, nameOf } from './FrameFigure';
import { polyline, type Point } from '../glyphs';
import { OnGround } from '../OnGround';
import { scaleFor, type Scene } from '../scene';
import { frameSpots } from './spots-of-frame';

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

interface Fit extends Pick<Scene, 'size' | 'peaks' | 'poses' | 'reach'> {
  /** The ground's largest displacement. */
  travel: number;
  /** Room for numbers round the frame, in pixels. */
  margin: number;
}

function viewOf(model: FrameModel, mesh: FrameMesh, { size, peaks, poses, margin, ...given }: Fit) {
  const still = landmarks(model);
  const room = { width: size.width - 2 * margin, height: size.height - 2 * margin };
  const camera = fitCamera(still, room);
  const least = Math.min(size.width, size.height);
  const scale = scaleFor(given, largestMovement(mesh, peaks), 0.11 * least);
  const magnification = scale.pixelsPerUnit / camera.pixelsPerUnit;
  const isTrue = poses && (contactsOf(model).length > 0 || (isLarge(model) && magnification < TINY));
  if (!isTrue) return { camera, scale, magnification, turnsFar: false };
  const stations = [...mesh.nodes, ...mesh.members.flat()];
  const visited = poses.flatMap((u) => stations.map((at) => displaced(at, u, 1)).map(([x, y]) => ({ x, y })));
  const whole = fitCamera([...still, ...visited], room);
  return {
    camera: whole,
    scale: { ...scale, pixelsPerUnit: whole.pixelsPerUnit, range: least },
    magnification: 1,
    turnsFar: isLarge(model),
  };
}

/** Thins the strokes and dots of a frame whose many members are so short on screen that they would merge. */
function weightOf(chords: Segment[]): number {
  return chords.length > 40 ? clamp(lengthOf(chords) / chords.length / 36, 0.15, 1) : 1;
}

export default function FrameDrawing({
  model,
  mesh,
  scene,
}: {
  model: FrameModel;
  mesh: FrameMesh;
  scene: Scene;
}) {
  const { size, peaks, reach, pose, ghost, looks, diagram, reactions } = scene;
  // A diagram is read against the frame at rest.
  const poses = diagram ? undefined : scene.poses;
  const isStill = !!diagram && !scene.isPulled;
  const [travel, margin] = [scene.ground?.travel ?? 0, reactions ? 14 : diagram ? 4 : 0];
  const view = useMemo(
    () => viewOf(model, mesh, { size, peaks, poses, reach, travel, margin }),
    [model, mesh, size, peaks, poses, reach, travel, margin],
  );
  const penetrations = useMemo(() => penetrationTest(model, mesh), [model, mesh]);
  const { camera, scale, turnsFar } = view;
  const magnification = isStill ? 0 : view.magnification;
  const place = (point: Point) => toScreen(camera, size, point);
  const shapes = (u: Float64Array) =>
    model.members.map((member, i) =>
      memberShape(mesh.members[i], memberTypeOf(member).bends, u, magnification, turnsFar).map(place),
    );
  const restOf = ({ x, y }: Station) => place([x, y]);
  const chords = mesh.members.map((stations): Segment => [
    restOf(stations[0]),
    restOf(stations[stations.length - 1]),
  ]);
  const rest = mesh.nodes.map(restOf);
  const nodes = pose ? mesh.nodes.map((station) => place(displaced(station, pose, magnification))) : rest;
  const members = pose ? shapes(pose) : chords;
  const isBeam = model.nodes.every(({ y }) => y === model.nodes[0].y);
  const headroom = isBeam ? 0.28 * size.height : 0.14 * Math.min(size.width, size.height);
  const meanLength = lengthOf(chords) / (chords.length || 1);

  return (
    <OnGround {...{ scene, scale, isStill }} spots={() => frameSpots(model, rest, nodes, members)}>
      <g style={{ '--weight': weightOf(chords) } as CSSProperties}>
        <path className="rest" d={chords.map(polyline).join('')} />
        {pose && (
          <FrameForces
            {...{ model, scene, chords, nodes }}
            height={Math.min(headroom, 0.33 * meanLength)}
            names={() =>
              model.nodes.flatMap(({ id }, i) => nameOf(model, i, nodes[i], looks.point(id)) ?? [])
            }
          >
            <ContactFigure {...{ model, camera, size, nodes, members }} penetrating={penetrations(pose)} />
            <FrameFigure
              {...{ model, looks, rest, nodes, members }}
              excitation={scene}
              openings={linksOf(model).map(
                (link) =>
                  scale.pixelsPerUnit * openingOf(link, (gap) => frameStretch(model, mesh, gap, pose)),
              )}
            />
          </FrameForces>
        )}
        {ghost && !diagram && <path className="ghost" d={shapes(ghost).map(polyline).join('')} />}
      </g>
    </OnGround>
  );
}
