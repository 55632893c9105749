import type { CSSProperties } from 'react';
import type { Runnable } from '../../scenario/examples/shorthand';
import { linksOf } from '../../scenario/model';
import type { FrameModel } from '../../scenario/schema/model-schema';
import { fitCamera, supportPath, toScreen } from '../../ui/drawing/frame/frame-geometry';
import { Members } from '../../ui/drawing/frame/Members';
import { NodeMass } from '../../ui/drawing/frame/NodeMass';
import { coil, type Point } from '../../ui/drawing/glyphs';
import { sketchedExcitation, type Excitation } from '../../ui/drawing/loads/excitation';
import { FrameLoads } from '../../ui/drawing/loads/FrameLoads';
import { GroundMotion } from '../../ui/drawing/loads/GroundMotion';
import { ModelDrawing } from '../../ui/drawing/ModelDrawing';
import { watchedLooks, type Scene } from '../../ui/drawing/scene';
import { ColumnPicture, MeshPicture, SectionPicture, SIZE, SlopePicture } from './GroundPictures';
import '../../ui/drawing/drawing.css';
import type { Block } from '../../engine/soil/sample-block';

/** From the nodes and members alone, since a frame's mesh comes from the solver. */
function FrameOutline({ model, excitation }: { model: FrameModel; excitation: Excitation }) {
  const camera = fitCamera(model.nodes, SIZE);
  const points = new Map(model.nodes.map(({ id, x, y }) => [id, toScreen(camera, SIZE, [x, y])]));
  const at = (id: string): Point => points.get(id) ?? [0, 0];
  const nodes = model.nodes.map(({ id }) => at(id));
  const members = model.members.map(({ from, to }) => [at(from), at(to)]);
  const springs = linksOf(model).filter(({ from, to }) => points.has(from) && points.has(to));
  const weight = Math.min(1.25, 5 / Math.sqrt(model.nodes.length));
  const spring = (p: Point, q: Point) => coil(p, q, Math.hypot(q[0] - p[0], q[1] - p[1]), 6);
  return (
    <g style={{ '--weight': weight } as CSSProperties}>
      <path className="ground" d={model.nodes.map(({ id }, i) => supportPath(model, i, at(id))).join('')} />
      <path className="link" d={springs.map(({ from, to }) => spring(at(from), at(to))).join('')} />
      <Members model={model} members={members} />
      {model.nodes.map(
        (node, i) => !!node.mass && <NodeMass key={i} node={node} at={nodes[i]} radius={6.4} />,
      )}
      <FrameLoads {...{ model, nodes, members, excitation }} />
      <GroundMotion ground={excitation.ground} size={SIZE} />
    </g>
  );
}

function sceneAtRest(scenario: Runnable): Scene {
  const { model, watch = [] } = scenario;
  const dofs = model.kind === 'springs' ? model.masses.map(({ id }) => id) : [];
  const rest = new Float64Array(dofs.length);
  return {
    size: SIZE,
    dofs,
    peaks: rest,
    pose: rest,
    ...sketchedExcitation(scenario),
    looks: watchedLooks(model, watch),
  };
}

function Picture({ scenario }: { scenario: Runnable }) {
  const { analysis, model, site, section = {}, slope } = scenario;
  if (slope) return <SlopePicture slope={slope} />;
  if (site && analysis.kind === 'soil-structure') return <SectionPicture {...{ site, section }} />;
  if (site) return <ColumnPicture site={site} />;
  const { columns, rows } = (analysis.mesh as Partial<Block> | undefined) ?? {};
  if (columns && rows) return <MeshPicture {...{ columns, rows }} />;
  if (model.kind === 'frame') return <FrameOutline model={model} excitation={sketchedExcitation(scenario)} />;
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
