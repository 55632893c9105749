import type { ReactNode } from 'react';
import type { Segment } from '../../../math/polygon';
import { formatNumber } from '../../../scenario/numbers';
import type { FrameModel } from '../../../scenario/schema/model-schema';
import type { Point } from '../glyphs';
import type { Scene } from '../scene';
import { diagramFigure } from './diagram-figure';
import { captionOf, placeLabels, type Label } from './labels';
import { reactionFigure } from './reaction-figure';

interface Props {
  model: FrameModel;
  scene: Scene;
  /** The members at rest, and the nodes as they are drawn, in pixels. */
  chords: Segment[];
  nodes: Point[];
  /** Of the largest force, in pixels. */
  height: number;
  /** The texts of the frame. */
  names: () => Label[];
  /** The frame, which lies over the diagram and under the numbers. */
  children: ReactNode;
}

/** A frame's force diagram and its reactions, with their values. */
export function FrameForces({ model, scene, chords, nodes, height, names, children }: Props) {
  const { diagram, reactions, units, size } = scene;
  const figure = diagram && diagramFigure(diagram, chords, height);
  const supports = reactions && units && reactionFigure(model, nodes, reactions, units);
  const unit = units && (diagram?.force === 'M' ? `${units.force}·${units.length}` : units.force);
  const caption =
    figure &&
    `Largest ${diagram.envelope ? 'in the run' : 'now'}: ${formatNumber(figure.largest)} ${unit ?? ''}`;
  const taken = figure || supports ? [...names(), captionOf(caption ?? '')] : [];
  const lines = supports ? [...chords, ...supports.shafts] : chords;
  const atSupports = placeLabels(supports?.labels ?? [], taken, lines, size);
  const values = placeLabels(figure?.labels ?? [], [...taken, ...atSupports], lines, size);
  const written = (labels: Label[], look: string) =>
    labels.map(({ text, isUpright, at: [x, y] }, i) => (
      <text
        key={i}
        className={look}
        transform={`translate(${x.toFixed(1)} ${y.toFixed(1)})${isUpright ? ' rotate(-90)' : ''}`}
      >
        {text}
      </text>
    ));
  return (
    <>
      {figure && (
        <>
          <path className="diagram" d={figure.positive} />
          <path className={diagram.force === 'M' ? 'diagram' : 'diagram negative'} d={figure.negative} />
          <path className="instant" d={figure.outline} />
        </>
      )}
      <g className={diagram && (diagram.envelope ? 'unloaded' : 'lightly-loaded')}>{children}</g>
      {supports && <path className="reaction" d={supports.path} />}
      {written(atSupports, 'value of-support')}
      {written(values, 'value')}
      {caption && (
        <text className="aside" x="10" y="10">
          {caption}
        </text>
      )}
    </>
  );
}
