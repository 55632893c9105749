import { useCallback, useMemo } from 'react';
import { useViewPartFields } from '../../../ui/view-fields';
import type { EquationsResult } from '../analysis/equations';
import { SOLVER_NAMES } from '../../../math/solvers/solver-kinds';
import { plural } from '../../../scenario/numbers';
import { ChartCard, Panel } from '../../../ui/charts/ChartCard';
import type { Figure } from '../../../ui/charts/figure';
import type { Palette } from '../../../ui/charts/palette';
import { Segments } from '../../../ui/controls/Fields';
import type { PanelsProps } from './panel-props';
import { SketchStage } from './SketchStage';
import { formatCount, SHADES, SOLVER_STROKES } from './solver-style';

const ABSCISSAS = [
  ['iterations', 'Iterations'],
  ['work', 'Work'],
] as const;

/** A residual that is smaller still, or exactly zero, is drawn at the foot of the axis. */
const FOOT = 1e-13;

function residualFigure(iterative: EquationsResult['iterative'], byWork: boolean): Figure {
  const curves = (['jacobi', 'amg'] as const).flatMap((kind) => {
    if (!iterative) return [];
    const { residual, cost } = iterative[kind];
    const x = residual.map((_, i) => (byWork ? (i * cost) / 1e6 : i));
    return {
      name: SOLVER_NAMES[kind],
      ...SOLVER_STROKES[kind],
      x,
      y: residual.map((left) => Math.max(left, FOOT)),
      dots: true,
    };
  });
  const end = Math.max(0, ...curves.map(({ x }) => x[x.length - 1])) || 1;
  return {
    x: { title: byWork ? 'Multiply–adds (millions)' : 'Iteration', range: [0, 1.03 * end] },
    y: { title: 'Residual / load', range: [FOOT, 10], log: true },
    curves,
  };
}

export function IterationPanels({ result, detail: { sketch, aggregates = [] } }: PanelsProps) {
  const field = useViewPartFields('equations');
  const [asked, against] = [field('level', 1), field('against', 'iterations')];
  const level = Math.min(asked.value, aggregates.length);
  const shown = aggregates.at(level - 1);
  const figure = useMemo(
    () => residualFigure(result.iterative, against.value === 'work'),
    [result, against.value],
  );
  const inks = useCallback(
    (palette: Palette) => {
      const shades = new Int32Array(sketch.points.length / 2).fill(-1);
      shown?.shade.forEach((shade, row) => (shades[sketch.nodeOf[row]] = shade));
      return (node: number) => ({
        color: palette(shades[node] < 0 ? 'line' : SHADES[(shades[node] + 1) % SHADES.length]),
        opacity: sketch.kind === 'grid' ? 0.7 : 1,
      });
    },
    [sketch, shown],
  );
  const levels = aggregates.map((_, i) => {
    const name = `Level ${i + 1}`;
    return [i + 1, aggregates.length > 4 ? String(i + 1) : name, name] as const;
  });
  return (
    <div className="panels">
      <ChartCard
        id="residual"
        title="Residual"
        className="residual"
        figure={figure}
        tools={<Segments label="Against" options={ABSCISSAS} {...against} />}
        legend
      />
      <Panel
        id="aggregates"
        title="Aggregates"
        className="aggregates"
        tools={levels.length > 1 && <Segments label="Level" options={levels} {...asked} value={level} />}
      >
        <SketchStage label="The aggregates of the multigrid" {...{ sketch, inks }} />
        {shown && (
          <p className="soft">
            {shown.count > 0
              ? `Each patch moves as a rigid body on the next level: ${plural(shown.count, 'aggregate')}.`
              : 'The nodes are too weakly joined to form aggregates, and smoothing does it all.'}{' '}
            Equations from level to level:{' '}
            {[result, ...aggregates].map(({ equations }) => formatCount(equations)).join(' → ')}.
          </p>
        )}
      </Panel>
    </div>
  );
}
