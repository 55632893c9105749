/** The frames of a run's animation. */
import type { Problem } from '../../engine/integrators/march';
import type { Motion } from '../../engine/integrators/motion';
import type { PosedProblem } from '../problem';

/** The numbers that one run's animation may take; a longer run keeps every second or third step. */
const MOTION_BUDGET = 250_000;

export function createMotionRecord(
  posed: PosedProblem,
  problem: Problem,
  { dt, steps, withMotion }: { dt: number; steps: number; withMotion: boolean },
) {
  const { system, basis } = problem;
  const width = system.M.size;
  const stride = Math.ceil(steps / Math.max(100, MOTION_BUDGET / width));
  const interval = stride * dt;
  const countUpTo = (step: number) => (withMotion ? Math.floor(step / stride) + 1 : 0);
  const frames = new Float64Array(countUpTo(steps) * width);

  function record(k: number, u: Float64Array): void {
    if (withMotion && k % stride === 0) frames.set(u, (k / stride) * width);
  }

  function finish(completed: number): Motion {
    const count = countUpTo(completed);
    const carried = (withMotion ? posed.carriedIn(problem) : []).map(({ shape, at }) => ({
      shape,
      weights: Float64Array.from({ length: count }, (_, i) => at(i * interval, 0)),
    }));
    const kept = completed < steps ? frames.slice(0, count * width) : frames;
    return { interval, width, basis, carried, frames: kept };
  }
  return { record, finish };
}
