import { StepBack, StepForward } from 'lucide-react';
import { useMemo } from 'react';
import type { DrawnForces } from '../analysis/drawn-forces';
import type { StaticDetail } from '../analysis/static-problem';
import { REACTION_NAMES } from '../../../engine/structure/numbering';
import { maxAbs } from '../../../math/linalg/vector';
import { curvesOf } from '../../../engine/structure/diagram';
import type { Runnable } from '../../../scenario/examples/shorthand';
import { GROUND } from '../../../scenario/model';
import { formatNumber } from '../../../scenario/numbers';
import { unitsOf } from '../../../scenario/units';
import { useClock } from '../../../state/playback';
import { Panel } from '../../../ui/charts/ChartCard';
import { Legend } from '../../../ui/charts/Legend';
import { Button } from '../../../ui/controls/Button';
import { PlayButton } from '../../../ui/controls/PlayButton';
import { Slider } from '../../../ui/controls/sliders/Slider';
import { linearScale } from '../../../ui/controls/sliders/slider-scale';
import { diagramLegend, DiagramSelect } from '../../../ui/drawing/diagram/DiagramSelect';
import { steadyExcitation } from '../../../ui/drawing/loads/excitation';
import { ModelDrawing } from '../../../ui/drawing/ModelDrawing';
import { watchedLooks } from '../../../ui/drawing/scene';
import { Stage } from '../../../ui/drawing/Stage';
import type { Stepping } from './stepping';

/** The drawing is fitted to about so many of the poses. */
const FITTED_POSES = 60;

interface Props {
  scenario: Runnable;
  detail: StaticDetail & { forces?: DrawnForces };
  stepping: Stepping;
  watched: string;
  /** The load at a state, from −1 to 1. */
  loadAt: (index: number) => number;
  captionAt: (index: number) => string;
  ghostAt: (index: number) => Float64Array | undefined;
}

/** The structure in each of its states, with the controls that move through them. */
export function PosePanel({ scenario, detail, stepping, watched, ...at }: Props) {
  const { model, loads, supportMotions } = scenario;
  const { dofs, mesh, poses: all, forces } = detail;
  const { last, indexAt, goTo } = stepping;
  const index = useClock(indexAt);
  const fit = useMemo(() => {
    const stride = Math.ceil(all.length / FITTED_POSES);
    const poses = all.filter((_, i) => i % stride === 0 || i === all.length - 1);
    return { poses, peaks: all[0].map((_, dof) => maxAbs(poses.map((u) => u[dof]))) };
  }, [all]);
  const excitationAt = useMemo(() => {
    const settlements = supportMotions?.filter(({ quantity }) => quantity === 'displacement');
    return steadyExcitation({ model, loads, supportMotions: settlements });
  }, [model, loads, supportMotions]);
  const units = unitsOf(scenario);
  const diagram = forces?.diagram;
  const reactions = forces?.reactions.map(({ values, ...support }) => ({ ...support, value: values[index] }));
  // All the links to the ground share one reaction, which has no place of its own.
  const ofGround = reactions?.flatMap(({ owner, direction, value }) => {
    const unit = direction === 'rz' ? `${units.force}·${units.length}` : units.force;
    return owner === GROUND ? `${REACTION_NAMES[direction]} = ${formatNumber(value)} ${unit}` : [];
  });
  const scene = {
    ...fit,
    dofs,
    pose: all[index],
    ghost: at.ghostAt(index),
    ...excitationAt(at.loadAt(index)),
    units,
    reactions,
    diagram: diagram && { ...diagram, curves: curvesOf(diagram, diagram.states[index]) },
    looks: watchedLooks(model, [watched]),
  };
  return (
    <Panel id="structure" title="Structure" tools={<span className="soft clock">{at.captionAt(index)}</span>}>
      {mesh && forces && (
        <div className="row">
          <DiagramSelect />
          {diagram && <Legend entries={diagramLegend(diagram.force)} />}
        </div>
      )}
      <Stage label="The deformed structure" shrinks={!!mesh}>
        {(size) => (
          <>
            <ModelDrawing model={model} mesh={mesh} scene={{ size, ...scene }} />
            {!!ofGround?.length && (
              <text className="aside of-support" x="10" y={size.height - 10}>
                Reaction of the ground: {ofGround.join(', ')}
              </text>
            )}
          </>
        )}
      </Stage>
      <div className="row step-row">
        <PlayButton look="primary" />
        <Button look="quiet" icon={StepBack} label="One step back" onClick={() => goTo(index - 1)} />
        <Button look="quiet" icon={StepForward} label="One step forward" onClick={() => goTo(index + 1)} />
        <Slider label="Position" value={index} scale={linearScale(0, last || 1, 1)} onChange={goTo} />
      </div>
    </Panel>
  );
}
