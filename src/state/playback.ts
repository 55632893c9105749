/** The time that the drawing and the charts' cursors show. It has its own store, as it changes every frame. */
import { useEffect } from 'react';
import { create } from 'zustand';
import { clamp } from '../math/scalars';
import type { Runnable } from '../scenario/examples/shorthand';
import type { View } from '../catalogue/view';
import { setView, useFocus, useScenario, useStore } from './store';
import { stepNearest, timeOf, type TimeGrid } from '../engine/integrators/time-grid';
import { stepOf } from '../scenario/method-steps';

export const useClock = create<number>(() => 0);

/** At normal speed a run plays in real time, unless that would take less or more than these seconds. */
const [SHORTEST_PLAY, LONGEST_PLAY] = [8, 40];

const playSeconds = (duration: number) => clamp(duration, SHORTEST_PLAY, LONGEST_PLAY);

/** The clock always runs over the scenario's duration. A motion of another length is spread over that. */
let shownMotion: Runnable['time'] | undefined;

/** While the caller is on show, playback takes its pace and its steps from a motion that is not the structure's. */
export function usePace(duration: number, step: number): void {
  useEffect(() => {
    shownMotion = { duration, step };
    return () => (shownMotion = undefined);
  }, [duration, step]);
}

const SWING_SECONDS = 1.6;

/** The phase of a harmonic motion on show. Paused, it is at its full extent. */
export function useSwingPhase(): number {
  const duration = useStore(({ scenario }) => scenario.time.duration);
  const isPaused = useStore(({ view }) => view.pausedAt !== undefined);
  const time = useClock();
  return isPaused ? 0 : (2 * Math.PI * Math.round(playSeconds(duration) / SWING_SECONDS) * time) / duration;
}

export function pauseAt(time: number): void {
  setView({ pausedAt: clamp(time, 0, useStore.getState().scenario.time.duration) });
}

export function togglePlay(): void {
  if (useStore.getState().view.pausedAt === undefined) stepBy(0);
  else setView({ pausedAt: undefined });
}

/** The steps that the method in focus has chosen, once its run is known. */
const useUnevenSteps = create<TimeGrid['uneven']>(() => undefined);

export const showUnevenSteps = (uneven: TimeGrid['uneven']) => useUnevenSteps.setState(uneven, true);

function gridOf({ methods, time }: Runnable, focus: number, uneven: TimeGrid['uneven']): TimeGrid {
  const method = methods[Math.min(focus, methods.length - 1)];
  const dt = stepOf(method, time);
  return method.adaptive && uneven
    ? { dt, steps: uneven.time.length - 1, uneven }
    : { dt, steps: Math.round(time.duration / dt) };
}

/** The steps of the method in focus. */
export const useTimeGrid = () => gridOf(useScenario(), useFocus(), useUnevenSteps());

/** Pauses at a step, so many from the nearest one. */
export function stepBy(count: number): void {
  const { scenario, view } = useStore.getState();
  const grid = shownMotion
    ? {
        dt: shownMotion.step * (scenario.time.duration / shownMotion.duration),
        steps: Math.round(shownMotion.duration / shownMotion.step),
      }
    : gridOf(scenario, view.focus, useUnevenSteps.getState());
  setView({ pausedAt: timeOf(grid, clamp(stepNearest(grid, useClock.getState()) + count, 0, grid.steps)) });
}

const prefersStillness = () => matchMedia('(prefers-reduced-motion: reduce)').matches;

/** A scenario that has just been opened plays from its start, unless it says otherwise or the user does. */
export function rewind(view: View): View {
  useClock.setState(view.pausedAt ?? 0, true);
  return prefersStillness() ? { ...view, pausedAt: view.pausedAt ?? 0 } : view;
}

/** A paused page asks for no frames. */
export function startClock(): void {
  let last: number | undefined;
  function tick(now: number): void {
    const { view, scenario } = useStore.getState();
    if (view.pausedAt !== undefined) return (last = undefined);
    const { duration } = scenario.time;
    const rate = (view.speed * duration) / playSeconds(shownMotion?.duration ?? duration);
    const time = useClock.getState() + (rate * clamp(now - (last ?? now), 0, 100)) / 1000;
    last = now;
    useClock.setState(time > duration ? 0 : time, true);
    requestAnimationFrame(tick);
  }
  function follow({ view }: { view: View }): void {
    if (view.pausedAt !== undefined) return useClock.setState(view.pausedAt, true);
    if (last !== undefined) return;
    last = performance.now();
    requestAnimationFrame(tick);
  }
  follow(useStore.getState());
  useStore.subscribe(follow);
}
