import type { Runnable } from '../../scenario/examples/example';
import { splitDof } from '../../scenario/dofs';
import { linksOf, nodalLoads } from '../../scenario/model';
import type { FrameModel } from '../../scenario/schema/model-schema';
import { fitCamera, supportPath, toScreen } from '../../ui/drawing/frame/frame-geometry';
import { arrow, coil, polyline, turningArrow, type Point } from '../../ui/drawing/glyphs';
import { ModelDrawing } from '../../ui/drawing/ModelDrawing';
import { watchedLooks, type Scene } from '../../ui/drawing/scene';
import { ColumnPicture, MeshPicture, SectionPicture, SIZE, SlopePicture } from './GroundPictures';
import '../../ui/drawing/drawing.css';
import type { Block } from '../../engine/soil/sample-block';

const ARROW = 34;

function loadPath([x, y]: Point, dof: string, sign: number): string {
  if (dof.endsWith('.rz')) return turningArrow([x, y], 16, 4 * sign);
  return arrow([x, y], dof.endsWith('.x') ? [x + sign * ARROW, y] : [x, y - sign * ARROW]);
}

/** From the nodes and members alone, since a frame's mesh comes from the solver. */
function FrameOutline({ model, loads = [] }: { model: FrameModel; loads: Runnable['loads'] }) {
  const camera = fitCamera(model.nodes, SIZE);
  const points = new Map(model.nodes.map(({ id, x, y }) => [id, toScreen(camera, SIZE, [x, y])]));
  const at = (id: string): Point => points.get(id) ?? [0, 0];
  const springs = linksOf(model).filter(({ from, to }) => points.has(from) && points.has(to));
  const bob = Math.min(8, 32 / Math.sqrt(model.nodes.length));
  const spring = (p: Point, q: Point) => coil(p, q, Math.hypot(q[0] - p[0], q[1] - p[1]), 6);
  return (
    <>
      <path className="ground" d={model.nodes.map(({ id }, i) => supportPath(model, i, at(id))).join('')} />
      <path className="link" d={springs.map(({ from, to }) => spring(at(from), at(to))).join('')} />
      <path
        className="outline"
        style={{ strokeWidth: 0.625 * bob }}
        d={model.members.map(({ from, to }) => polyline([at(from), at(to)])).join('')}
      />
      {model.nodes.map(
        ({ id, mass }) => mass && <circle key={id} className="bob" cx={at(id)[0]} cy={at(id)[1]} r={bob} />,
      )}
      <path
        className="push"
        d={nodalLoads(loads)
          .map((load) => loadPath(at(splitDof(model, load.at).owner), load.at, Math.sign(load.scale)))
          .join('')}
      />
    </>
  );
}

function sceneAtRest({ model, loads = [], watch = [] }: Runnable): Scene {
  const dofs = model.kind === 'springs' ? model.masses.map(({ id }) => id) : [];
  const rest = new Float64Array(dofs.length);
  return {
    size: SIZE,
    dofs,
    peaks: rest,
    pose: rest,
    loads: new Map(nodalLoads(loads).map(({ at, scale }) => [at, Math.sign(scale)])),
    looks: watchedLooks(model, watch),
  };
}

function Picture({ scenario }: { scenario: Runnable }) {
  const { analysis, model, loads, site, section = {}, slope } = scenario;
  if (slope) return <SlopePicture slope={slope} />;
  if (site && analysis.kind === 'soil-structure') return <SectionPicture {...{ site, section }} />;
  if (site) return <ColumnPicture site={site} />;
  const { columns, rows } = (analysis.mesh as Partial<Block> | undefined) ?? {};
  if (columns && rows) return <MeshPicture {...{ columns, rows }} />;
  if (model.kind === 'frame') return <FrameOutline model={model} loads={loads} />;
  return <ModelDrawing model={model} scene={sceneAtRest(scenario)} />;
}

/** What the scenario is about: its ground, its mesh, or its structure at rest. It needs no analysis. */
export function Thumbnail({ scenario }: { scenario: Runnable }) {
  return (
    <span className="thumbnail">
      <svg className="drawing" viewBox={`0 0 ${SIZE.width} ${SIZE.height}`} aria-hidden>
        <Picture scenario={scenario} />
      </svg>
    </span>
  );
}
