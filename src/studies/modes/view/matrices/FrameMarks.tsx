/** What is drawn over a frame at rest. */
import { FREEDOMS } from '../../../../engine/structure/assembly';
import type { FrameMesh, Station } from '../../../../engine/structure/frame';
import { between, distance } from '../../../../math/polygon';
import type { FrameModel } from '../../../../scenario/schema/model-schema';
import { landmarks } from '../../../../ui/drawing/frame/contact-geometry';
import { fitCamera, toScreen } from '../../../../ui/drawing/frame/frame-geometry';
import { arrow, beside, polyline, turningArrow, type Point } from '../../../../ui/drawing/glyphs';
import type { Size } from '../../../../ui/use-size';
import type { MatricesResult } from '../../analysis/matrices';

/** More arrows or dots than these would hide the frame. */
export const [MOST_ARROWS, MOST_DOTS] = [24, 80];

const ARROWS = {
  x: ([x, y]: Point) => arrow([x + 7, y], [x + 34, y]),
  y: ([x, y]: Point) => arrow([x, y - 7], [x, y - 30]),
  rz: (at: Point) => turningArrow(at, 14, 4),
};

type Place = (station: Station) => Point;

function keptArrows(mesh: FrameMesh, { dofs, condensed }: MatricesResult, place: Place): string {
  if (!condensed || condensed.dofs.length > MOST_ARROWS) return '';
  const undrawn = new Set(condensed.dofs);
  return [...mesh.nodes, ...mesh.members.flat()]
    .flatMap((station) =>
      FREEDOMS.flatMap((freedom) => {
        const motion = station.motion[freedom];
        const isKept = motion.length === 1 && motion[0][1] === 1 && undrawn.delete(dofs[motion[0][0]]);
        return isKept ? ARROWS[freedom](place(station)) : [];
      }),
    )
    .join('');
}

/** Beside the element and a little inside its ends, clear of the nodes' names and the supports. */
function EndNumbers({ ends: [start, end] }: { ends: Point[] }) {
  const share = Math.min(0.15, 18 / distance(start, end));
  return [share, 1 - share].map((along, i) => {
    const [x, y] = beside(between(start, end, along - 0.1), between(start, end, along + 0.1), -12);
    return (
      <text key={i} className="end-number" {...{ x, y }}>
        {i + 1}
      </text>
    );
  });
}

interface Props {
  model: FrameModel;
  mesh: FrameMesh;
  result: MatricesResult;
  size: Size;
}

/** Arrows on the kept DOFs, or the points between the elements and the picked one with its ends 1 and 2. */
export function FrameMarks({ model, mesh, result, size }: Props) {
  const { detail, elementCount = Infinity } = result;
  const camera = fitCamera(landmarks(model), size);
  const place: Place = ({ x, y }) => toScreen(camera, size, [x, y]);
  const inner = elementCount <= MOST_DOTS ? mesh.members.flatMap((stations) => stations.slice(1, -1)) : [];
  const ends = detail?.ends?.map(place);
  const isOfMember = (detail?.part ?? Infinity) < model.members.length;
  return (
    <>
      <path className="load" d={keptArrows(mesh, result, place)} />
      {ends && isOfMember && <path className="member picked" d={polyline(ends)} />}
      {inner.map(place).map(([x, y], i) => (
        <circle key={i} className="mass" cx={x} cy={y} r="2" />
      ))}
      {ends && <EndNumbers ends={ends} />}
    </>
  );
}
