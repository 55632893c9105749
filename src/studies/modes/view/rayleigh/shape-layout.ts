/** Where a shape is drawn, in pixels. The scale is fixed by the caller, so that a dragged point stays under the pointer. */
import { memberTypeOf } from '../../../../engine/members/registry';
import { displaced, type FrameMesh } from '../../../../engine/structure/frame';
import type { FrameModel, Model } from '../../../../scenario/schema/model-schema';
import { fitCamera, memberShape, supportPath, toScreen } from '../../../../ui/drawing/frame/frame-geometry';
import { hatch, polyline, type Point } from '../../../../ui/drawing/glyphs';
import type { Size } from '../../../../ui/use-size';
import type { Handle } from '../../analysis/handles';

/** A line through more points than this looks no smoother. */
const DRAWN_POINTS = 400;

/** Up to so many points have their names beside them. */
const NAMED_POINTS = 14;

export interface ShapeLayout {
  ground: string;
  labels: { at: Point; text: string; className?: string }[];
  path(u: Float64Array): string;
  /** Where a handle is, and how far it moves for a displacement of 1. */
  place(handle: Handle, u: Float64Array): { at: Point; unit: Point };
}

function frameLayout(model: FrameModel, mesh: FrameMesh, size: Size, amplitude: number): ShapeLayout {
  const sway = Math.min(0.2 * size.width, 0.33 * size.height);
  const camera = fitCamera(model.nodes, { ...size, width: size.width - sway });
  const pixels = sway / amplitude;
  const magnification = pixels / camera.pixelsPerUnit;
  const screen = (point: Point) => toScreen(camera, size, point);
  const nodes = model.nodes.map(({ x, y }) => screen([x, y]));
  return {
    ground: nodes.map((at, i) => supportPath(model, i, at)).join(''),
    labels:
      nodes.length > NAMED_POINTS
        ? []
        : nodes.map(([x, y], i) => ({ at: [x - 16, y - 12], text: model.nodes[i].id })),
    path: (u) =>
      model.members
        .map((member, i) =>
          polyline(
            memberShape(mesh.members[i], memberTypeOf(member).bends, u, magnification, false).map(screen),
          ),
        )
        .join(''),
    place: ({ place: { station, along } = { station: mesh.nodes[0], along: 'x' } }, u) => ({
      at: screen(displaced(station, u, magnification)),
      unit: along === 'x' ? [pixels, 0] : [0, -pixels],
    }),
  };
}

/** As a textbook sketches a mode: a building's floors from the ground up, and other masses from left to right. */
function profileLayout(
  dofs: readonly string[],
  isUpright: boolean,
  size: Size,
  amplitude: number,
): ShapeLayout {
  const { width, height } = size;
  const foot: Point = [width / 2, height - 20];
  const home = (i: number): Point =>
    isUpright
      ? [foot[0], foot[1] - ((i + 1) * (foot[1] - 18)) / dofs.length]
      : [(width * (i + 1)) / (dofs.length + 1), height / 2 - 8];
  const unit: Point = isUpright ? [(0.27 * width) / amplitude, 0] : [0, (-0.3 * height) / amplitude];
  const at = (i: number, u: Float64Array): Point => [
    home(i)[0] + u[i] * unit[0],
    home(i)[1] + u[i] * unit[1],
  ];
  const stride = Math.ceil(dofs.length / DRAWN_POINTS);
  const drawn = [...dofs.keys()].filter((i) => i % stride === 0);
  return {
    ground: isUpright ? hatch([foot[0] - 40, foot[1]], [foot[0] + 40, foot[1]]) : '',
    labels: (dofs.length > NAMED_POINTS ? [] : dofs).map((text, i) =>
      isUpright
        ? { text, at: [10, home(i)[1]], className: 'aside' }
        : { text, at: [home(i)[0], height - 10] },
    ),
    path: (u) => polyline([...(isUpright ? [foot] : []), ...drawn.map((i) => at(i, u))]),
    place: ({ dof }, u) => ({ at: at(dof, u), unit }),
  };
}

/** `amplitude` is the displacement that is drawn at the usual size. */
export function shapeLayout(
  model: Model,
  { dofs, mesh }: { dofs: readonly string[]; mesh?: FrameMesh },
  size: Size,
  amplitude: number,
): ShapeLayout {
  if (model.kind === 'frame' && mesh) return frameLayout(model, mesh, size, amplitude);
  return profileLayout(dofs, model.kind === 'springs' && model.drawAs === 'building', size, amplitude);
}
