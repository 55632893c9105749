/** How far the gap of a link is open, in the model's units. It is closed below zero. */
import { axesOf, readMotion, type FrameMesh } from '../../engine/structure/frame';
import { isLarge, type FrameModel, type Link, type SpringsModel } from '../../scenario/model-schema';
import { displaced } from './frame-geometry';

export function networkOpening({ masses }: SpringsModel, { from, to, law }: Link, u: Float64Array): number {
  if (law?.kind !== 'gap') return 0;
  const [start, end] = [from, to].map((end) => u[masses.findIndex(({ id }) => id === end)] ?? 0);
  return law.gap + end - start;
}

export function frameOpening(model: FrameModel, mesh: FrameMesh, link: Link, u: Float64Array): number {
  const { from, to, law, direction = 'axial' } = link;
  if (law?.kind !== 'gap') return 0;
  const [start, end] = [from, to].map((end) => mesh.nodes.find((_, i) => model.nodes[i].id === end));
  if (direction !== 'axial') {
    const [first, second] = [start, end].map((at) => (at ? readMotion(at.motion[direction], u) : 0));
    return law.gap + second - first;
  }
  if (!start || !end) return 0;
  const { length, along } = axesOf(start, end);
  if (!isLarge(model)) return law.gap + readMotion(along(end), u) - readMotion(along(start), u);
  const [p, q] = [start, end].map((station) => displaced(station, u, 1));
  return law.gap + Math.hypot(q[0] - p[0], q[1] - p[1]) - length;
}
