/** A force diagram through a run: frames for the animation, and the envelope of every step. */
import type { Problem } from '../../engine/integrators/march';
import { valueAt } from '../../engine/loads/history';
import { pointLoad } from '../../engine/loads/member-loads';
import { arrivalsOf, placeAt } from '../../engine/loads/moving';
import type { NonlinearStepping } from '../../engine/nonlinear/stepping';
import type { State } from '../../engine/structure/system';
import type { SectionForce } from '../../scenario/quantities';
import type { Crossing, DiagramHistory } from '../../engine/structure/diagram';
import { sectionNames, sectionsOf } from '../quantities/diagram-sections';
import type { PlacedLoad } from '../loads';
import type { PosedProblem } from '../problem';
import { createStepReader } from './quantity-record';
import { chooseFrames, frameTime, type TimeGrid } from '../../engine/integrators/time-grid';

/** The numbers that the frames may take; a longer run keeps every second or third step. */
const FRAME_BUDGET = 1e6;

/** Readings in a run: a few tenths of a second. */
const READING_BUDGET = 1.5e6;

/** In normal coordinates, so many of them cost as much as one more reading. */
const COORDINATES_A_READING = 50;

function crossingsAt(placed: readonly PlacedLoad[], force: SectionForce, t: number): Crossing[] {
  return placed.flatMap((load) => {
    if (!('route' in load)) return [];
    const { route, members, history } = load;
    const place = placeAt(route, arrivalsOf(route), t);
    if (!place) return [];
    const { member } = route.legs[place.leg];
    const size = route.size * valueAt(history, t);
    const [{ along, across }] = pointLoad(member, route.direction, size, place.at).forcesOn(0, 1);
    const step = { N: -along, V: across, M: across * member.length }[force];
    return { member: members[place.leg], at: place.at, step };
  });
}

export function createDiagramRecord(
  posed: PosedProblem,
  problem: Problem,
  stepping: NonlinearStepping | undefined,
  request: TimeGrid & { diagram?: SectionForce },
) {
  const { diagram: force, steps } = request;
  const { placed } = posed;
  const { model, structure } = posed.dynamics;
  if (!force || model.kind !== 'frame') return undefined;
  const cost = 1 + (problem.basis?.length ?? 0) / COORDINATES_A_READING;
  const sections = sectionsOf(model, structure, placed, force, READING_BUDGET / (cost * steps));
  const { readers, moveTo } = createStepReader(
    posed,
    problem,
    stepping,
    sectionNames(model, sections),
    request,
  );
  const width = readers.length;
  const { timing, countUpTo, frameOf } = chooseFrames(request, Math.max(100, FRAME_BUDGET / (width || 1)));
  const frames = new Float64Array(countUpTo(steps) * width);
  const [least, most] = [Infinity, -Infinity].map((start) => new Float64Array(width).fill(start));

  function record(k: number, state: State): void {
    moveTo(k, state);
    const offset = frameOf(k) * width;
    for (let i = 0; i < width; i++) {
      const value = readers[i].read();
      if (value < least[i]) least[i] = value;
      if (value > most[i]) most[i] = value;
      if (offset >= 0) frames[offset + i] = value;
    }
  }

  const finish = (completed: number): DiagramHistory => ({
    ...sections,
    frames: completed < steps ? frames.slice(0, countUpTo(completed) * width) : frames,
    ...timing,
    crossings: placed.some((load) => 'route' in load)
      ? Array.from({ length: countUpTo(completed) }, (_, i) =>
          crossingsAt(placed, force, frameTime(timing, i)),
        )
      : undefined,
    least,
    most,
  });
  return { record, finish };
}
