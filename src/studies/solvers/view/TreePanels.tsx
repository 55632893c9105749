import { useCallback, useMemo } from 'react';
import { Panel } from '../../../ui/charts/ChartCard';
import type { Palette } from '../../../ui/charts/palette';
import { boundaryOf, relationsOf, selectedFront } from './fronts';
import { Key } from './Key';
import type { PanelsProps } from './panel-props';
import { PatternStage } from './PatternStage';
import { SketchStage } from './SketchStage';
import { COLORED_LEVELS, formatCount, levelColor } from './solver-style';
import { TreeDiagram } from './TreeDiagram';
import { setViewPart, useViewPart } from '../../../state/store';

export function TreePanels({ result, detail: { tree, sketch, patterns } }: PanelsProps) {
  const selected = selectedFront(tree, useViewPart('equations').front ?? 0);
  const relations = useMemo(() => relationsOf(tree), [tree]);
  const onSelect = (front: number) => setViewPart('equations', { front: tree.parent.length - 1 - front });

  // A node's DOFs may lie in several fronts, and it is shown in the last.
  const frontOfNode = useMemo(() => {
    const last = new Int32Array(sketch.points.length / 2);
    sketch.nodeOf.forEach((node, row) => (last[node] = Math.max(last[node], relations.frontOf[row])));
    return last;
  }, [sketch, relations]);
  const [below, first, end] = [
    relations.firstBelow[selected],
    tree.start[selected],
    tree.start[selected + 1],
  ];
  const inks = useCallback(
    (palette: Palette) => {
      const nodeAt = (place: number) => sketch.nodeOf[tree.order[place]];
      const reached = new Set(boundaryOf(tree, selected).map(nodeAt));
      const within = new Set(tree.order.subarray(below, end).map((row) => sketch.nodeOf[row]));
      return (node: number) => {
        const front = frontOfNode[node];
        const depth = relations.depth[front];
        const level = relations.children.has(front) ? depth : Infinity;
        const isColored = front === selected || level < COLORED_LEVELS;
        const isDotted = reached.has(node);
        const opacity = within.has(node) ? 1 : isDotted ? 0.6 : 0.2;
        return { color: palette(isColored ? levelColor(level) : 'line'), opacity, isDotted };
      };
    },
    [sketch, tree, relations, frontOfNode, selected, below, end],
  );

  const levels = [...relations.children.keys()].reduce(
    (most, front) => (front < 0 ? most : Math.max(most, relations.depth[front] + 1)),
    0,
  );
  const key = Array.from({ length: Math.min(levels, COLORED_LEVELS) }, (_, depth) => ({
    name: depth === 0 ? 'Level 1' : String(depth + 1),
    color: levelColor(depth),
  }));
  const { count, widest } = result.fronts;
  const [from, own, to] = [below, first, end].map((place) => place / result.equations);
  return (
    <>
      <div className="panels tree-main">
        <Panel id="separators" title="Separators" tools={<Key entries={key} />}>
          <SketchStage
            label="The separators, by level"
            {...{ sketch, inks }}
            onPick={(node) => onSelect(frontOfNode[node])}
          />
        </Panel>
        <Panel id="the-front-s-columns-of-l" title="The front’s columns of L" className="pattern-card">
          <PatternStage
            label="The factor, with the selected front’s columns marked"
            pattern={patterns.dissection}
          >
            <rect className="subtree" x={from} y={from} width={to - from} height={to - from} />
            <rect className="front" x={own} y={own} width={to - own} height={1 - own} />
          </PatternStage>
        </Panel>
      </div>
      <div className="panels">
        <Panel
          id="elimination-tree"
          title="Elimination tree"
          hint={`The DOFs of each front. Fronts: ${formatCount(count)}; the largest is ${widest} × ${widest}.`}
        >
          <TreeDiagram {...{ tree, relations, selected, onSelect }} />
        </Panel>
      </div>
    </>
  );
}
