import { useMemo } from 'react';
import { poseAt } from '../../../engine/integrators/motion';
import { maxAbs } from '../../../math/linalg/vector';
import { formatNumber } from '../../../scenario/numbers';
import { unitsOf } from '../../../scenario/units';
import { useClock } from '../../../state/playback';
import { useStore } from '../../../state/store';
import { finitePoses, posesOf } from '../../../ui/drawing/finite-poses';
import { excitationInTime } from '../../../ui/drawing/loads/excitation';
import { ModelDrawing } from '../../../ui/drawing/ModelDrawing';
import { watchedLooks, type Scene } from '../../../ui/drawing/scene';
import { Stage } from '../../../ui/drawing/Stage';
import type { Size } from '../../../ui/use-size';
import { Handling } from './handling/Handling';
import { heldPose, usualReach } from './handling/pull';
import { usePull } from './handling/use-pull';
import type { Response } from './response';
import { diagramInTime } from './run-diagram';

/** A structure that has moved this many times further than it should is out of the frame. */
const OUT_OF_FRAME = 12;

/** Poses from all over the run, and the largest displacement of each DOF, even if no run is complete. */
function extentOf(response: Response, index: number) {
  const { recorded, verdict } = response.methods[index];
  // A stable nonlinear run may still go where the reference does not.
  const own = recorded?.run.effort && verdict.tone === 'stable' ? posesOf(recorded) : [];
  const poses = [...finitePoses(response), ...own];
  return { poses, peaks: response.peaks.map((peak, i) => maxAbs([peak, ...poses.map((u) => u[i])])) };
}

function hintOf({ scenario: { model } }: Response): string {
  const isBuilding = model.kind === 'springs' && model.drawAs === 'building';
  return `Pull a ${model.kind === 'frame' ? 'node' : isBuilding ? 'floor' : 'mass'} and let go.`;
}

interface Props {
  response: Response;
  index: number;
  isStale: boolean;
}

export function Animation({ response, index, isStale }: Props) {
  const { scenario, methods, styles, reference, dofs, mesh, watched } = response;
  const { recorded, verdict } = methods[index];
  const time = useClock();
  const { model, loads, ground, supportMotions } = scenario;
  const { duration } = scenario.time;
  const excitationAt = useMemo(
    () => excitationInTime({ model, loads, ground, supportMotions }, duration),
    [model, loads, ground, supportMotions, duration],
  );
  const excitation = excitationAt(time);

  const { pull, fit, hasPulled, hold, letGo } = usePull(response, isStale);
  const { poses: own, peaks } = useMemo(() => extentOf(response, index), [response, index]);
  const [kept, isPulled] = [fit?.poses, !!pull];
  // A frame that is drawn true to scale may swing beyond the view that it was pulled in.
  const poses = useMemo(() => (kept ? (isPulled ? kept : [...kept, ...own]) : own), [kept, isPulled, own]);
  const isAtRest = maxAbs(peaks) === 0 && !excitation.ground?.travel;

  const status = recorded?.run.status;
  const moved = (pull && heldPose(response, pull)) ?? (recorded && poseAt(recorded.motion, time));
  const isUnstable = status === 'ok' ? verdict.tone === 'unstable' : status === 'diverged';
  const hasLeft = isUnstable && !pull && !(moved && maxAbs(moved) <= OUT_OF_FRAME * maxAbs(peaks));
  const end = recorded?.run.time.at(-1) ?? Infinity;
  const alarm = hasLeft
    ? 'It has diverged out of the frame.'
    : status !== 'ok' && time > end && `The run stopped at t = ${formatNumber(end)} s.`;

  const withEnvelope = useStore(({ view }) => !!view.envelope);
  const history = recorded?.diagram;
  const diagramAt = useMemo(
    () => history && diagramInTime(history, withEnvelope, isUnstable),
    [history, withEnvelope, isUnstable],
  );

  const sceneOf = (size: Size): Scene => ({
    ...excitation,
    ...{ size, dofs, peaks, poses, isPulled },
    reach: fit?.reach ?? (isAtRest ? usualReach(response) : undefined),
    pose: hasLeft ? undefined : (moved ?? new Float64Array(dofs.length)),
    ghost: reference && !pull ? poseAt(reference.motion, time) : undefined,
    looks: watchedLooks(model, watched),
    units: unitsOf(scenario),
    diagram: diagramAt?.(time),
    overlay: (layout) => (
      <>
        {!hasPulled && !history && !alarm && (
          <text className="aside note" x="10" y="10">
            {hintOf(response)}
          </text>
        )}
        <Handling
          {...{ response, layout, size, pull }}
          onHold={(next) => hold(next, { reach: layout.reach, poses })}
          onLetGo={letGo}
        />
      </>
    ),
  });

  return (
    <Stage label="The structure in motion" shrinks={!!mesh} tint={styles[index].color}>
      {(size) => (
        <>
          <ModelDrawing model={model} mesh={mesh} scene={sceneOf(size)} />
          {alarm && (
            <text className="alarm" x="50%" y={history && !hasLeft ? 28 : 14}>
              {alarm}
            </text>
          )}
        </>
      )}
    </Stage>
  );
}
