/** The motion of the whole mesh, for an animation. DOFs are u and v at each node of the right half. */
import { complex, complexVector } from '../../../math/complex/complex';
import { spread } from '../../../engine/soil/domain/equations';
import { freeField } from '../../../engine/soil/domain/free-field';
import { coarseLength, framesOf } from '../../../engine/soil/domain/histories';
import { historyOf, probe, respond } from '../../../engine/soil/domain/response';
import { addMultiple } from '../../../math/complex/vectors';
import { SECTION_LIMITS, type Boundary } from '../../../scenario/schema/section-limits';
import type { SectionProblem } from './section-problem';
import { SIDES, type Solution } from './solve-section';

/** Relative to the rock, for a unit acceleration of the free field's surface. It is solved, not interpolated. */
export function steadyShape(
  { section, oscillator }: SectionProblem,
  { solve }: Solution,
  boundary: Boundary,
  frequency: number,
) {
  const { mesh, rows, size } = section;
  const omega = 2 * Math.PI * frequency;
  const sample = solve(omega, SIDES[boundary](rows, omega));
  const { amounts, mass } = respond(probe(mesh, sample, oscillator?.height), omega, oscillator);
  /** What the structure adds to the free field. */
  const added = complexVector(size);
  amounts.forEach((amount, k) => addMultiple(added, amount, sample.fields[k]));
  const total = spread(freeField(rows, omega), size);
  addMultiple(total, complex(1), added);
  /** The stretch of the structure's spring. */
  const drift = mass?.drift ?? complex(0);
  return { frequency, total, added, drift };
}

export type SteadyShape = ReturnType<typeof steadyShape>;

/** Frames that would be too many end early. */
export function earthquakeFrames(
  { section, shaking, solved }: SectionProblem,
  { responses }: Solution,
  boundary: Boundary,
) {
  const { surface } = shaking;
  const { step, values } = solved.acceleration;
  const stride = surface.length / coarseLength(responses[boundary], shaking);
  const count = Math.min(
    Math.ceil(values.length / stride),
    Math.floor(SECTION_LIMITS.frameValues / section.size),
  );
  const drifts = responses[boundary].states.map(({ mass }) => mass?.drift ?? complex(0));
  return {
    step: step * stride,
    /** All DOFs at t = 0, then at the next step, and so on. */
    frames: framesOf(section, responses[boundary], shaking, count),
    drift: historyOf(surface, drifts)
      .filter((_, i) => i % stride === 0)
      .slice(0, count),
  };
}

export type Frames = ReturnType<typeof earthquakeFrames>;
