/** Starting values at half of what the last run reached, so that a new law or contact shows at once. */
import type { ResponseDetail } from '../../../model/runs/response-detail';
import { maxAbs } from '../../../math/linalg/vector';
import { endMoment } from '../../../engine/structure/member-forces';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { roundCoordinate } from '../../../scenario/numbers';
import { startingValue } from '../../../scenario/edits/laws';
import { isLarge } from '../../../scenario/model';
import type { FrameModel, FrameNode, FrameSection, Link } from '../../../scenario/schema/model-schema';
import type { Contact } from '../../../scenario/schema/nonlinear-schema';
import { frameStretch, networkStretch } from '../../../scenario/stretches';
import { scaleOf } from '../../../scenario/units';
import { finitePoses } from '../../drawing/finite-poses';

/** A scenario with its last result, which may be missing or an edit behind. */
export interface Solved {
  scenario: Runnable;
  detail?: ResponseDetail;
}

/** Without a run to go by: in metres, in radians, and as a strain. */
const USUAL = { stretch: 0.01, rotation: 0.005, strain: 0.001 };

/** A peak below this share of the usual size is round-off. */
const NEGLIGIBLE = 1e-6;

function halfPeak({ detail }: Solved, measure: (u: Float64Array) => number, usual: number): number {
  const peak = maxAbs(detail ? finitePoses(detail).map(measure) : []);
  return peak > NEGLIGIBLE * usual ? peak / 2 : usual;
}

/** Of a link, or of a bar if its length is given. */
export function startingStretch(solved: Solved, link: Link, length?: number): number {
  const { model } = solved.scenario;
  const mesh = solved.detail?.mesh;
  const usual = link.direction === 'rz' ? USUAL.rotation : USUAL.stretch / scaleOf(solved.scenario).metres;
  return halfPeak(
    solved,
    (u) =>
      model.kind === 'springs'
        ? networkStretch(model, link, u)
        : model.kind === 'frame' && mesh
          ? frameStretch(model, mesh, link, u)
          : 0,
    length ? USUAL.strain * length : usual,
  );
}

export function startingMoment(
  solved: Solved,
  index: number,
  section: FrameSection,
  end: 'from' | 'to',
): number {
  const stations = solved.detail?.mesh?.members.at(index);
  const momentAt = (u: Float64Array) =>
    stations ? endMoment(stations, section, u, end, isLarge(solved.scenario.model)) : 0;
  // The section modulus of a rectangle is √(A I / 3).
  const firstYield = USUAL.strain * section.E * Math.sqrt((section.A * section.I) / 3);
  return startingValue(halfPeak(solved, momentAt, firstYield));
}

/** A wall or a floor in the way of a node's largest movement, on its outer side if it moves that way too. */
export function startingLine({ scenario, detail }: Solved, node: FrameNode): Contact['with'] {
  const { model } = scenario;
  const nodes = model.kind === 'frame' ? model.nodes : [];
  const poses = detail ? finitePoses(detail) : [];
  const usual = USUAL.stretch / scaleOf(scenario).metres;
  const [alongX, alongY] = (['x', 'y'] as const).map((axis) => {
    const dof = detail?.dofs.indexOf(`${node.id}.${axis}`) ?? -1;
    const path = dof < 0 ? [] : poses.map((u) => u[dof]);
    const outward = nodes.reduce((sum, other) => sum + node[axis] - other[axis], 0) > 0 ? 1 : -1;
    const [out, back] = [outward, -outward].map((sign) => Math.max(0, ...path.map((u) => sign * u)));
    const far = out > back / 4 ? outward * out : -outward * back;
    return Math.abs(far) > NEGLIGIBLE * usual ? far : 0;
  });
  const clearance = (far: number) => Math.sign(far) * startingValue(Math.abs(far) / 2);
  const { x, y, fix = [] } = node;
  return Math.abs(alongX) > Math.abs(alongY) || fix.includes('y')
    ? { kind: 'line', x: roundCoordinate(x + (clearance(alongX) || usual)), y, angle: 90 }
    : { kind: 'line', x, y: roundCoordinate(y + (clearance(alongY) || -usual)), angle: 0 };
}

/** The node that a new contact is for: the last one that can move. */
export const startingNode = ({ nodes }: FrameModel) =>
  nodes.findLast(({ fix = [] }) => !fix.includes('x') || !fix.includes('y'));
