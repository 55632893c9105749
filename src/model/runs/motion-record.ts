/** The frames of a run's animation. */
import type { Problem } from '../../engine/integrators/march';
import type { Motion } from '../../engine/integrators/motion';
import type { PosedProblem } from '../problem';
import { chooseFrames, frameTime, type TimeGrid } from '../../engine/integrators/time-grid';

/** The numbers that one run's animation may take; a longer run keeps every second or third step. */
const MOTION_BUDGET = 250_000;

export function createMotionRecord(
  posed: PosedProblem,
  problem: Problem,
  request: TimeGrid & { withMotion: boolean },
) {
  const { steps, withMotion } = request;
  const { system, basis } = problem;
  const width = system.M.size;
  const chosen = chooseFrames(request, Math.max(100, MOTION_BUDGET / width));
  const { timing, frameOf } = chosen;
  const countUpTo = (step: number) => (withMotion ? chosen.countUpTo(step) : 0);
  const frames = new Float64Array(countUpTo(steps) * width);

  function record(k: number, u: Float64Array): void {
    const frame = withMotion ? frameOf(k) : -1;
    if (frame >= 0) frames.set(u, frame * width);
  }

  function finish(completed: number): Motion {
    const count = countUpTo(completed);
    const carried = (withMotion ? posed.carriedIn(problem) : []).map(({ shape, at }) => ({
      shape,
      weights: Float64Array.from({ length: count }, (_, i) => at(frameTime(timing, i), 0)),
    }));
    const kept = completed < steps ? frames.slice(0, count * width) : frames;
    return { ...timing, width, basis, carried, frames: kept };
  }
  return { record, finish };
}
