import { useMemo } from 'react';
import { poseAt } from '../../../engine/integrators/motion';
import { maxAbs } from '../../../math/linalg/vector';
import { valueAt } from '../../../engine/loads/history';
import type { Runnable } from '../../../scenario/examples/example';
import { toHistory } from '../../../scenario/history';
import { formatNumber } from '../../../scenario/numbers';
import { unitsOf } from '../../../scenario/units';
import { useClock } from '../../../state/playback';
import { useStore } from '../../../state/store';
import { arrow } from '../../../ui/drawing/glyphs';
import { ModelDrawing } from '../../../ui/drawing/ModelDrawing';
import { watchedLooks, type Diagram } from '../../../ui/drawing/scene';
import { posesOf, finitePoses } from '../../../ui/drawing/finite-poses';
import { Stage } from '../../../ui/drawing/Stage';
import type { Response } from './response';
import { peakOfHistory } from '../../../engine/spectra/response-spectrum';
import { nodalLoads } from '../../../scenario/model';

/** A structure that has moved this many times further than it should is out of the frame. */
const OUT_OF_FRAME = 12;

/** Returns the loads and the ground's acceleration at a time, each against its largest. */
function excitationOf({ loads = [], ground, time: { duration } }: Runnable) {
  const applied = nodalLoads(loads).map((load) => ({ ...load, history: toHistory(load.history, duration) }));
  const largest = maxAbs(applied.map(({ scale, history }) => scale * peakOfHistory(history, duration))) || 1;
  const shaking = ground && toHistory(ground.history, duration);
  const size = shaking ? Math.sign(ground.scale ?? 1) / (peakOfHistory(shaking, duration) || 1) : 0;
  return (time: number) => {
    const forces = new Map<string, number>();
    for (const { at, scale, history } of applied)
      forces.set(at, (forces.get(at) ?? 0) + (scale * valueAt(history, time)) / largest);
    return { loads: forces, shake: shaking && size * valueAt(shaking, time) };
  };
}

/** Poses from all over the run, and the largest displacement of each DOF, even if no run is complete. */
function extentOf(response: Response, index: number) {
  const { recorded, verdict } = response.methods[index];
  // A stable nonlinear run may still go where the reference does not.
  const own = recorded?.run.effort && verdict.tone === 'stable' ? posesOf(recorded) : [];
  const poses = [...finitePoses(response), ...own];
  return { poses, peaks: response.peaks.map((peak, i) => maxAbs([peak, ...poses.map((u) => u[i])])) };
}

export function Animation({ response, index }: { response: Response; index: number }) {
  const { scenario, methods, styles, reference, dofs, mesh, watched } = response;
  const time = useClock();
  const excitation = useMemo(() => excitationOf(scenario), [scenario]);
  const { loads, shake } = excitation(time);
  const { recorded, verdict } = methods[index];
  const { poses, peaks } = useMemo(() => extentOf(response, index), [response, index]);
  const status = recorded?.run.status;
  const moved = recorded && poseAt(recorded.motion, time);
  const isUnstable = status === 'ok' ? verdict.tone === 'unstable' : status === 'diverged';
  const hasLeft = isUnstable && !(moved && maxAbs(moved) <= OUT_OF_FRAME * maxAbs(peaks));
  const end = recorded?.run.time.at(-1) ?? Infinity;
  const hasStopped = status !== 'ok' && time > end;
  const pose = hasLeft ? undefined : (moved ?? new Float64Array(dofs.length));
  const ghost = reference && poseAt(reference.motion, time);
  const force = useStore(({ view }) => view.diagram);
  const diagram = useMemo((): Diagram | undefined => {
    if (force === 'none' || !mesh || poses.length === 0) return undefined;
    const units = unitsOf(scenario);
    return {
      force,
      unit: force === 'moment' ? `${units.force}·${units.length}` : units.force,
      samples: poses,
    };
  }, [force, mesh, poses, scenario]);
  const looks = watchedLooks(scenario.model, watched);
  const isVertical = scenario.ground?.direction === 'y';

  return (
    <Stage label="The structure in motion" shrinks={!!mesh} tint={styles[index].color}>
      {(size) => {
        const [x, y] = [size.width / 2 + 20, size.height - 16];
        return (
          <>
            <ModelDrawing
              model={scenario.model}
              mesh={mesh}
              scene={{ size, dofs, peaks, poses, pose, ghost, loads, looks, diagram }}
            />
            {(hasLeft || hasStopped) && (
              <text className="alarm" x="50%" y={diagram && !hasLeft ? 28 : 14}>
                {hasLeft
                  ? 'It has diverged out of the frame.'
                  : `The run stopped at t = ${formatNumber(end)} s.`}
              </text>
            )}
            {shake !== undefined && (
              <>
                <text className="aside" x="10" y={y}>
                  Ground acceleration
                </text>
                <path
                  className="load"
                  d={arrow([x, y], isVertical ? [x, y - 15 * shake] : [x + 40 * shake, y])}
                />
              </>
            )}
          </>
        );
      }}
    </Stage>
  );
}
