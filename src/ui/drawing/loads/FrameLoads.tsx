import { FREEDOMS } from '../../../engine/structure/assembly';
import { splitDof } from '../../../scenario/dofs';
import type { FrameModel } from '../../../scenario/schema/model-schema';
import { directionOf, type Point } from '../glyphs';
import type { Excitation } from './excitation';
import { linePath, nodalPath, pointPath, strainFigure, supportMotionPath } from './load-paths';

interface Props {
  model: FrameModel;
  /** Where the nodes and the points along each member are, in pixels. */
  nodes: Point[];
  members: Point[][];
  excitation: Excitation;
}

export function FrameLoads({ model, nodes, members, excitation }: Props) {
  const { loads, memberLoads = [], supportMotions = [] } = excitation;
  const [forces, lines, motions]: string[][] = [[], [], []];
  const strains = [];
  const waysFrom = (id: string) =>
    model.members.flatMap(({ from, to }, i) => {
      if ((from !== id && to !== id) || members[i].length < 2) return [];
      const [end, next] = from === id ? members[i] : members[i].slice(-2).reverse();
      return [directionOf(end, next)];
    });
  model.nodes.forEach(({ id }, i) => {
    const sizes = loads.size > 0 ? FREEDOMS.map((freedom) => loads.get(`${id}.${freedom}`) ?? 0) : [];
    if (sizes.some(Boolean)) forces.push(nodalPath(nodes[i], sizes, waysFrom(id)));
  });
  for (const load of memberLoads) {
    const points = members[load.member];
    if (points.length < 2) continue;
    if (load.kind === 'distributed') lines.push(linePath(points, load));
    else if (load.kind !== 'strain') forces.push(pointPath(points, load));
    else if (load.size !== 0) strains.push(strainFigure(points, load));
  }
  for (const motion of supportMotions) {
    const { owner, freedom } = splitDof(model, motion.at);
    const point = nodes.find((_, i) => model.nodes[i].id === owner);
    if (point) motions.push(supportMotionPath(point, freedom, motion));
  }
  const thin = [...lines, ...strains.map(({ path }) => path)];
  return (
    <>
      {thin.length > 0 && <path className="load spread" d={thin.join('')} />}
      {forces.length + motions.length > 0 && <path className="load" d={[...forces, ...motions].join('')} />}
      {strains.map(({ at: [x, y] }, i) => (
        <text key={i} className="alarm" x={x} y={y}>
          ε₀
        </text>
      ))}
    </>
  );
}
