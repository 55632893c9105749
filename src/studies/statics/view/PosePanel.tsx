import { StepBack, StepForward } from 'lucide-react';
import { useMemo } from 'react';
import type { StaticDetail } from '../analysis/static-problem';
import { maxAbs } from '../../../math/linalg/vector';
import type { Runnable } from '../../../scenario/examples/example';
import { useClock } from '../../../state/playback';
import { Panel } from '../../../ui/charts/ChartCard';
import { Button } from '../../../ui/controls/Button';
import { PlayButton } from '../../../ui/controls/PlayButton';
import { Slider } from '../../../ui/controls/sliders/Slider';
import { linearScale } from '../../../ui/controls/sliders/slider-scale';
import { ModelDrawing } from '../../../ui/drawing/ModelDrawing';
import { watchedLooks } from '../../../ui/drawing/scene';
import { Stage } from '../../../ui/drawing/Stage';
import type { Stepping } from './stepping';
import { nodalLoads } from '../../../scenario/model';

/** The drawing is fitted to about so many of the poses. */
const FITTED_POSES = 60;

interface Props {
  scenario: Runnable;
  detail: StaticDetail;
  stepping: Stepping;
  watched: string;
  /** The load at a state, from −1 to 1. */
  loadAt: (index: number) => number;
  captionAt: (index: number) => string;
  ghostAt: (index: number) => Float64Array | undefined;
}

/** The structure in each of its states, with the controls that move through them. */
export function PosePanel({ scenario, detail, stepping, watched, ...at }: Props) {
  const { model, loads = [] } = scenario;
  const { dofs, mesh, poses: all } = detail;
  const { last, indexAt, goTo } = stepping;
  const index = useClock(indexAt);
  const fit = useMemo(() => {
    const stride = Math.ceil(all.length / FITTED_POSES);
    const poses = all.filter((_, i) => i % stride === 0 || i === all.length - 1);
    return { poses, peaks: all[0].map((_, dof) => maxAbs(poses.map((u) => u[dof]))) };
  }, [all]);
  const largest = maxAbs(loads.map(({ scale }) => scale));
  const scene = {
    ...fit,
    dofs,
    pose: all[index],
    ghost: at.ghostAt(index),
    loads: new Map(nodalLoads(loads).map((load) => [load.at, (at.loadAt(index) * load.scale) / largest])),
    looks: watchedLooks(model, [watched]),
  };
  return (
    <Panel
      className="first"
      id="structure"
      title="Structure"
      tools={<span className="soft clock">{at.captionAt(index)}</span>}
    >
      <Stage label="The deformed structure" shrinks={!!mesh}>
        {(size) => <ModelDrawing model={model} mesh={mesh} scene={{ size, ...scene }} />}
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
